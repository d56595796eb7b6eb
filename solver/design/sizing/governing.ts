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
export function governingLimits({ problem, x, structure, multipliers }: Limited): (LimitKind | undefined)[] {
  const { task, rows } = problem;
  const at = problem.evaluate(x);
  if (!at) return [];
  const goalKind = task.goal === 'max-frequency' ? 'frequency' : 'compliance';
  const weights =
    multipliers.length === rows.length ? multipliers : at.constraints.map((g) => Number(g > -BINDING));
  const pulls = [...new Set(rows.map(({ kind }) => kind))].map((kind) => ({
    kind: kind === 'goal' ? goalKind : kind,
    slopes: at.weightedGradient(
      0,
      weights.map((weight, row) => (rows[row].kind === kind ? weight : 0)),
    ),
  }));
  pulls.push({ kind: goalKind, slopes: at.weightedGradient(1) });

  const own = new Map<number, number>();
  rows.forEach(({ kind, member }, row) => {
    if (member === undefined || kind === 'order') return;
    const worst = own.get(member);
    if (at.constraints[row] > (worst === undefined ? -BINDING : at.constraints[worst])) own.set(member, row);
  });
  const indexOf = new Map(problem.variables.flatMap((v, i) => (v.kind === 'area' ? [[v.variable, i]] : [])));

  const governing: (LimitKind | undefined)[] = structure.members.map(() => undefined);
  task.variables.forEach(({ members, min, max }, variable) => {
    if (max === 0) return;
    const i = indexOf.get(variable);
    const [row] = members
      .flatMap((member) => own.get(member) ?? [])
      .sort((a, b) => at.constraints[b] - at.constraints[a]);
    let kind: LimitKind = 'area';
    if (i !== undefined && row !== undefined) kind = rows[row].kind as LimitKind;
    else if (i !== undefined && structure.members[members[0]].area > min * (1 + BINDING)) {
      const strongest = pulls.reduce((a, b) => (b.slopes[i] < a.slopes[i] ? b : a));
      if (strongest.slopes[i] < 0) kind = strongest.kind as LimitKind;
    }
    for (const member of members) governing[member] = kind;
  });
  return governing;
}
