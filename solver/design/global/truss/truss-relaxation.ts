import { maxNorm } from '../../../linalg/vector';
import { LinearProgramme, type LinearResult } from '../../../optimize/global/linear-programme';
import type { OpenRegion, Region } from '../../../optimize/global/tree';
import type { Task } from '../../task';
import type { Incumbent } from '../incumbent';
import { isDue, type Relaxation } from '../relaxation';
import { boundByStiffness, type Columns, columnsOf, narrow, propagate, rootBox, type TrussBox } from './box';
import { byExistence, byRange, undecided } from './branching';
import { TrussRows } from './rows';
import { TrussModel } from './truss-model';

const MOST_ROUNDS = 5;
/** Another round of range reduction follows one that closed this share of the region's gap. */
const WORTHWHILE = 0.2;
/** An end of a range is not worth a programme once some point has come within this share of the range of it. */
const REACHED = 0.02;
/** Reduced ranges, and the goal's limit, are widened by this. */
const MARGIN = 1e-7;
/** After this many failed programmes in a row, a region is closed with the bound that it has. */
const MOST_FAILURES = 6;
/** Stresses that nothing bounds are searched up to this many times the reference design's. */
const STRESS_BOX = 100;

type Programme = Pick<LinearProgramme, 'work' | 'pose' | 'minimise' | 'forget' | 'dispose'>;

/** Stolpe's linear relaxation of the lightest truss, with energy rows, range reduction and branching on existence. */
export class TrussRelaxation implements Relaxation<TrussBox> {
  readonly root: TrussBox;
  private readonly columns: Columns[];
  private readonly rows: TrussRows;
  private readonly cost: Float64Array;
  private readonly stressBox: number;
  /** How often each set of bars has been met. */
  private readonly visits = new Map<string, number>();
  private readonly freeParts = new Map<string, Float64Array[]>();

  constructor(
    private readonly model: TrussModel,
    private readonly programme: Programme,
  ) {
    this.columns = columnsOf(model);
    this.root = rootBox(model, this.columns);
    this.rows = new TrussRows(model, this.columns, this.root.tangents.slice());
    this.stressBox = STRESS_BOX * Math.max(1, maxNorm(this.root.tangents));
    this.cost = new Float64Array(this.root.lower.length);
    this.cost.set(model.costs);
  }

  static async create(task: Task, reference: readonly number[]): Promise<TrussRelaxation> {
    return new TrussRelaxation(new TrussModel(task, reference), await LinearProgramme.create());
  }

  get work(): number {
    return this.programme.work;
  }

  forget(): void {
    this.programme.forget();
    this.visits.clear();
  }

  dispose(): void {
    this.programme.dispose();
  }

  divide(
    { box, bound }: OpenRegion<TrussBox>,
    incumbent: Incumbent,
    isOver: () => boolean,
  ): Region<TrussBox>[] {
    const { model, columns } = this;
    const isDecided = undecided(box).length === 0;
    let x: Float64Array | undefined;
    for (let round = 0; ; round++) {
      const solved = this.solve(box, incumbent);
      if (solved.ending === 'infeasible') return [];
      if (solved.ending !== 'solved') break;
      const gain = solved.bound * model.units.goal - bound;
      const gap = incumbent.goal - bound;
      bound += Math.max(0, gain);
      x = solved.x;
      this.moveTangents(box, x);
      if (round === 0 && bound < incumbent.cutoff) this.lookForDesign(box, x, incumbent);
      if (bound >= incumbent.cutoff) return [{ bound }];
      if (isOver()) return [{ bound, box }];
      const isWorthwhile = round === 0 || gain >= WORTHWHILE * gap || this.unbounded(box).length > 0;
      if (!isDecided || round === MOST_ROUNDS || !isWorthwhile) break;
      if (!this.reduceRanges(box, x, isOver)) return [];
    }

    // A programme that failed proves nothing: its region is split blindly, and keeps its bound.
    box.failures = x ? 0 : box.failures + 1;
    if (box.failures > MOST_FAILURES) return [{ bound }];
    x ??= box.lower.map((least, column) => (least + box.upper[column]) / 2);
    if (!isDecided) return byExistence(model, box, x).map((part) => ({ bound, box: part }));
    const unbounded = this.unbounded(box);
    for (const column of unbounded) narrow(box, column, -this.stressBox, this.stressBox);
    const parts = unbounded.length > 0 ? [box] : byRange(model, columns, box, x);
    if (parts.length === 0 && box.failures > 0) return [{ bound, box }];
    const unresolved = unbounded.length > 0 || parts.length === 0 ? [{ bound }] : [];
    return [...unresolved, ...parts.map((part) => ({ bound, box: part }))];
  }

  private solve(box: TrussBox, incumbent: Incumbent): LinearResult {
    const { model, columns, programme } = this;
    const most = incumbent.goal / model.units.goal + MARGIN;
    propagate(model, columns, box, most);
    if (box.lower.some((least, column) => least > box.upper[column])) return { ending: 'infeasible' };
    programme.pose(this.rows.on(box, most, this.heldMotions(box)), box);
    return programme.minimise(this.cost);
  }

  private heldMotions(box: TrussBox): Float64Array[] {
    if (this.model.task.limits.displacement.length === 0 || undecided(box).length > 0) return [];
    const key = box.exists.join();
    const parts = this.freeParts.get(key) ?? this.model.freeParts((variable) => box.exists[variable]);
    this.freeParts.set(key, parts);
    return parts;
  }

  /** The columns of one kind that belong to bars that exist. */
  private ofBars({ exists }: TrussBox, kind: 'stress' | 'force'): number[] {
    return this.columns.flatMap((first) =>
      this.model.bars.flatMap(({ variable }, m) => (exists[variable] ? first[kind] + m : [])),
    );
  }

  private unbounded(box: TrussBox): number[] {
    return this.ofBars(box, 'stress').filter((column) => box.upper[column] - box.lower[column] === Infinity);
  }

  private moveTangents({ tangents }: TrussBox, x: Float64Array): void {
    for (const { stress, force } of this.columns) {
      this.model.bars.forEach(({ variable }, m) => {
        if (x[variable] > 1e-6) tangents[stress + m] = x[force + m] / x[variable];
      });
    }
  }

  /** A local search on the bars that the point uses. At the root, it ends the search if the programme is exact. */
  private lookForDesign({ exists }: TrussBox, x: Float64Array, incumbent: Incumbent): void {
    const isGone = (variable: number): boolean => !exists[variable] && x[variable] < 1e-6;
    const key = exists.map((_, variable) => Number(isGone(variable))).join('');
    const count = (this.visits.get(key) ?? 0) + 1;
    this.visits.set(key, count);
    if (!isDue(count)) return;
    const areas = exists.map((_, variable) => x[variable] * this.model.units.area);
    incumbent.descendFrom(areas, isGone);
  }

  /** Minimises and maximises each factor of a product over the posed programme. False if the box is empty. */
  private reduceRanges(box: TrussBox, x: Float64Array, isOver: () => boolean): boolean {
    const { model, columns, programme } = this;
    const areas = [...box.exists.keys()].filter((variable) => box.exists[variable]);
    const works = columns.flatMap(({ unitWork, work }) =>
      work > unitWork ? areas.map((v) => unitWork + v) : [],
    );
    const factors = [...areas, ...this.ofBars(box, 'stress'), ...this.ofBars(box, 'force'), ...works];
    const [least, most] = [x.slice(), x.slice()];
    const cost = new Float64Array(x.length);
    for (const sign of [1, -1]) {
      for (const column of factors) {
        const [lower, upper] = [box.lower[column], box.upper[column]];
        const room = sign > 0 ? least[column] - lower : upper - most[column];
        if ((room < Infinity && room <= REACHED * (upper - lower) + MARGIN) || isOver()) continue;
        cost.fill(0)[column] = sign;
        const solved = programme.minimise(cost);
        if (solved.ending === 'infeasible') return false;
        if (solved.ending !== 'solved') continue;
        if (sign > 0) narrow(box, column, solved.bound - MARGIN, Infinity);
        else narrow(box, column, -Infinity, MARGIN - solved.bound);
        for (const each of factors) {
          least[each] = Math.min(least[each], solved.x[each]);
          most[each] = Math.max(most[each], solved.x[each]);
        }
      }
    }
    if (this.unbounded(box).length > 0) boundByStiffness(model, columns, box);
    return true;
  }
}
