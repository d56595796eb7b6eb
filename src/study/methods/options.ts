import type { Settings } from '../../../solver/design/task';
import { InputError } from '../../model/input-error';
import type { MethodOption } from '../../model/studies/plan';
import { suggestion } from '../../model/validate/place';
import { placeInStudy, type CompiledStudy } from '../compile';
import type { Method } from './method';
import { METHODS } from './table';

const COMMON_KEYS = ['timeLimit', 'gap', 'seed'];

function faultOf(option: MethodOption, value: unknown): string | undefined {
  if (option.type === 'switch') return typeof value === 'boolean' ? undefined : 'must be true or false';
  if (option.type === 'choice') {
    const values = Object.keys(option.choices);
    return values.includes(value as string) ? undefined : `must be one of ${values.join(', ')}`;
  }
  const { min = -Infinity, max = Infinity, integer } = option;
  if (typeof value !== 'number') return 'must be a number';
  if (integer && !Number.isInteger(value)) return 'must be a whole number';
  if (value < min) return `must be at least ${min}`;
  return value > max ? `must be at most ${max}` : undefined;
}

/** A method's options with their defaults, and the keys given that belong to other methods. */
export function resolveOptions(
  compiled: CompiledStudy,
  method: Method,
): { options: Settings['options']; unused: string[] } {
  const own = method.options ?? [];
  const known = [...COMMON_KEYS, ...METHODS.flatMap(({ options = [] }) => options.map(({ key }) => key))];
  const options = Object.fromEntries<Settings['options'][string]>(
    own.map((option) => [option.key, option.default]),
  );
  const unused: string[] = [];
  for (const [key, value] of Object.entries(compiled.task.settings.options)) {
    const option = own.find((entry) => entry.key === key);
    const fault = known.includes(key)
      ? option && faultOf(option, value)
      : `unknown option${suggestion(key, known)}`;
    if (fault) throw InputError.at(placeInStudy(compiled, 'options', key), fault);
    if (option) options[key] = value;
    else unused.push(key);
  }
  return { options, unused };
}
