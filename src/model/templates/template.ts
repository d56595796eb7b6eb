import { changeUnits } from '../edits/change-units';
import { emptyProject } from '../empty-project';
import { InputError } from '../input-error';
import type { Project, Units } from '../schema';
import { formatQuantity, systemOf, type Quantity } from '../units';

/** The units of parameter values. */
export const TEMPLATE_UNITS: Units = { length: 'm', force: 'kN' };

interface NumberParameter {
  type: 'number';
  label: string;
  quantity: Quantity;
  default: number;
  min: number;
  max: number;
  integer?: boolean;
}

interface ChoiceParameter {
  type: 'choice';
  label: string;
  choices: readonly { value: string; label: string }[];
  default: string;
}

export type Parameter = { key: string } & (NumberParameter | ChoiceParameter);
export type TemplateValues = Record<string, number | string>;

export interface Template {
  id: string;
  label: string;
  summary: string;
  parameters: readonly Parameter[];
  /** A value that is left out takes its default. */
  build(values: TemplateValues, units?: Units): Project;
}

export function length(label: string, initial: number, min = 0.1): NumberParameter {
  return { type: 'number', label, quantity: 'length', default: initial, min, max: 500 };
}

export function count(label: string, initial: number, min: number, max: number): NumberParameter {
  return { type: 'number', label, quantity: 'ratio', default: initial, min, max, integer: true };
}

export function load(label: string, quantity: Quantity, initial: number): NumberParameter {
  return { type: 'number', label, quantity, default: initial, min: 0.001, max: 1e6 };
}

/** The first choice is the default. */
export function choice(label: string, labels: Record<string, string>): ChoiceParameter {
  const choices = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return { type: 'choice', label, choices, default: choices[0].value };
}

export function defaultValues({ parameters }: Pick<Template, 'parameters'>): TemplateValues {
  return Object.fromEntries(parameters.map((parameter) => [parameter.key, parameter.default]));
}

function requireValue(parameter: Parameter, value: number | string, units: Units): void {
  if (parameter.type === 'choice') {
    if (parameter.choices.some((option) => option.value === value)) return;
    throw InputError.at(
      parameter.label,
      `must be one of ${parameter.choices.map(({ label }) => label).join(', ')}`,
    );
  }
  const { min, max, integer, quantity } = parameter;
  if (typeof value === 'number' && value >= min && value <= max && (!integer || Number.isInteger(value)))
    return;
  const [low, high] = [min, max].map((limit) =>
    formatQuantity(limit, quantity, { file: TEMPLATE_UNITS, system: systemOf(units) }),
  );
  throw InputError.at(parameter.label, `must be ${integer ? 'a whole number ' : ''}from ${low} to ${high}`);
}

type Declared = Record<string, NumberParameter | ChoiceParameter>;

interface Definition<Inputs extends Declared> extends Pick<Template, 'id' | 'label' | 'summary'> {
  dimension: 2 | 3;
  parameters: Inputs;
  /** In TEMPLATE_UNITS, and made of the material `steel`. */
  parts(values: { [Key in keyof Inputs]: Inputs[Key]['default'] }, steel: string): Partial<Project>;
}

export function defineTemplate<Inputs extends Declared>({
  dimension,
  parts,
  ...definition
}: Definition<Inputs>): Template {
  const parameters = Object.entries(definition.parameters).map(([key, parameter]) => ({ key, ...parameter }));
  return {
    ...definition,
    parameters,
    build(given, units = TEMPLATE_UNITS) {
      const values = { ...defaultValues({ parameters }), ...given };
      for (const parameter of parameters) requireValue(parameter, values[parameter.key], units);
      const { materials } = emptyProject(dimension, units);
      const made = parts(values as Parameters<typeof parts>[0], materials[0].id);
      return {
        ...changeUnits(
          { ...emptyProject(dimension, TEMPLATE_UNITS), name: definition.label, ...made },
          units,
        ),
        materials,
      };
    },
  };
}
