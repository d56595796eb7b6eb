import type { Programme } from '../../optimize/programme';
import type { SizingProblem } from '../sizing-problem/sizing-problem';
import type { LimitKind } from '../task';
import type { Trial } from './search';

/** A limit this close to its bound binds, and so does an area this close to its least. */
const BINDING = 1e-3;

type Limited = Pick<Trial, 'x' | 'structure' | 'multipliers'> & {
  problem: Pick<SizingProblem, 'task' | 'rows' | 'variables'> & Pick<Programme, 'evaluate'>;
};

/**
 * For each member, the limit that keeps it from being smaller: its own resistance if that is used up, else its
 * minimum area, else the kind of limit whose multipliers pull hardest on it. A group has one answer. The goal
 * itself counts as a limit where it is stiffness or frequency. Vanished members have none.
 */
export function governingLimits(
  { problem, x, structure, multipliers }: Limited,
  programme: Pick<Programme, 'evaluate'> = problem,
): (LimitKind | undefined)[] {
  const { task, rows } = problem;
  const at = programme.evaluate(x);
  if (!at) return [];
  const goalKind = task.goal === 'max-frequency' ? 'frequency' : 'compliance';
  const weights =
    multipliers.length === rows.length ? multipliers : at.constraints.map((g) => Number(g > -BINDING));
  const pullsOfKinds = (): { kind: LimitKind; slopes: Float64Array }[] => [
    ...[...new Set(rows.map(({ kind }) => kind))].map((kind) => ({
      kind: kind === 'goal' ? goalKind : kind,
      slopes: at.weightedGradient(
        0,
        weights.map((weight, row) => (rows[row].kind === kind ? weight : 0)),
      ),
    })),
    { kind: goalKind, slopes: at.weightedGradient(1) },
  ];
  let pulls: ReturnType<typeof pullsOfKinds> | undefined;

  const own = new Map<number, number>();
  for (let row = 0; row < rows.length; row++) {
    if (!(at.constraints[row] > -BINDING)) continue;
    const { kind, member } = rows[row];
    if (member === undefined || kind === 'order') continue;
    const worst = own.get(member);
    if (worst === undefined || at.constraints[row] > at.constraints[worst]) own.set(member, row);
  }
  const indexOf = new Map(problem.variables.flatMap((v, i) => (v.kind === 'area' ? [[v.variable, i]] : [])));

  const governing: (LimitKind | undefined)[] = structure.members.map(() => undefined);
  task.variables.forEach(({ members, min, max }, variable) => {
    if (max === 0) return;
    const i = indexOf.get(variable);
    const [row] = members
      .map((member) => own.get(member))
      .filter((each) => each !== undefined)
      .sort((a, b) => at.constraints[b] - at.constraints[a]);
    let kind: LimitKind = 'area';
    if (i !== undefined && row !== undefined) kind = rows[row].kind as LimitKind;
    else if (i !== undefined && structure.members[members[0]].area > min * (1 + BINDING)) {
      const strongest = (pulls ??= pullsOfKinds()).reduce((a, b) => (b.slopes[i] < a.slopes[i] ? b : a));
      if (strongest.slopes[i] < 0) kind = strongest.kind;
    }
    for (const member of members) governing[member] = kind;
  });
  return governing;
}
