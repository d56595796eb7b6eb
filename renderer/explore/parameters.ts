import { loadSizeQuantity } from '../../src/model/edits/convert-results';
import { isRotation } from '../../src/model/freedoms';
import type { Study } from '../../src/model/schema';
import { tidy, type Quantity } from '../../src/model/units';
import { varyStudy } from '../studies/study-edits';
import type { Range } from '../ui/range';
import { hasNominalDesign, scaledUncertainty } from '../uncertainty/variations';

type Path = readonly (string | number)[];

/** A number in a study that can be swept. */
export interface Parameter {
  key: string;
  label: string;
  quantity: Quantity;
  range: Range;
  path: Path;
  value: number;
}

const SCALE = 'uncertainty';
const POSITIVE: Range = { above: 0 };
const FROM_ZERO: Range = { min: 0 };
const SHARE: Range = { min: 0, below: 1 };

function follow(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** Those that the study sets. */
export function parametersOf(study: Study): Parameter[] {
  const displacements = study.limits?.displacement ?? [];
  const rows: [string, Quantity, Range, Path][] = [
    ['Buckling factor', 'ratio', POSITIVE, ['limits', 'stability']],
    ...displacements.map(({ node, direction }, index): (typeof rows)[number] => [
      displacements.length === 1
        ? 'Displacement limit'
        : `Displacement limit ${index + 1}${node === '*' ? '' : `, at ${node}`}`,
      isRotation(direction) ? 'rotation' : 'displacement',
      POSITIVE,
      ['limits', 'displacement', index, 'max'],
    ]),
    ['Frequency limit', 'frequency', POSITIVE, ['limits', 'frequency']],
    ['Volume limit', 'volume', POSITIVE, ['limits', 'volume']],
    ['Compliance limit', 'energy', POSITIVE, ['limits', 'compliance']],
    ['Uncertain load', loadSizeQuantity(study), FROM_ZERO, ['uncertainty', 'loads', 'size']],
    ['Area tolerance', 'percent', SHARE, ['uncertainty', 'areas', 'size']],
    ['Modulus tolerance', 'percent', SHARE, ['uncertainty', 'modulus', 'size']],
    ['Joint tolerance', 'displacement', FROM_ZERO, ['uncertainty', 'positions', 'size']],
    ['Joint cost', 'length', FROM_ZERO, ['jointCost']],
    ['Least area', 'area', FROM_ZERO, ['limits', 'area', 'min']],
    ['Greatest area', 'area', POSITIVE, ['limits', 'area', 'max']],
  ];
  return rows.flatMap(([label, quantity, range, path]) => {
    const value = follow(study, path);
    const isSought = study.goal === 'max-robustness' && path[1] === 'loads';
    return typeof value === 'number' && !isSought
      ? [{ key: path.join('.'), label, quantity, range, path, value }]
      : [];
  });
}

/** All of the study's uncertainty at once, as a share of what it states. No area or modulus may shrink to nothing. */
export function uncertaintyScale(study: Study): Parameter[] {
  if (!hasNominalDesign(study)) return [];
  const { areas, modulus } = study.uncertainty ?? {};
  const range = { min: 0, below: 1 / Math.max(areas?.size ?? 0, modulus?.size ?? 0) };
  return [{ key: SCALE, label: 'Uncertainty size', quantity: 'percent', range, path: [], value: 1 }];
}

export function withParameter(study: Study, { key, path }: Parameter, value: number): Study {
  if (key === SCALE) return scaledUncertainty(study, value);
  return varyStudy(study, (draft) =>
    Object.assign(follow(draft, path.slice(0, -1)) as object, { [path[path.length - 1]]: value }),
  );
}

/** A first range to sweep, around the present value. Stability seldom costs much until it is several times 1. */
export function firstRange({ key, value, range }: Parameter): [from: number, to: number] {
  if (key === SCALE) return [0, Math.min(2, (1 + (range.below ?? Infinity)) / 2)];
  if (key === 'limits.stability') return [value, Math.max(2 * value, value + 8)];
  return [value / 2, Math.min(2.5 * value, (value + (range.below ?? Infinity)) / 2)];
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, step) => tidy(from + ((to - from) * step) / (count - 1)));
}
