import { across, dot3, scaled3, unit3, vectorAt } from '../../mechanics/vector3';
import type { LinearProgramme } from '../../optimize/global/linear-programme';
import { Sum, Tableau } from './columns';
import { Orbits, type Mirror } from './mirrors';
import { Shifts, type Reach } from './shifts';
import type { Site } from './site';
import { chordOf, lengthOf, NEW, starsOf, type Bar, type Truss } from './truss';

/** The charge for leaving the whole load out of balance, and for moving a joint across the design, in design costs. */
const [IMBALANCE, DRAG] = [20, 3e-4];

/** A truss sized for strength. Costs are in units of load × size ÷ strength. */
export interface Sized extends Truss {
  /** By case and bar, as shares of the load. */
  forces: number[][];
  material: number;
  /** With the charge for what is out of balance. */
  cost: number;
  /** As a share of the load. */
  imbalance: number;
}

interface Terms {
  /** A further cost on each bar, per unit of its area. */
  charge?(bar: Bar): number;
  /** Lets the joints move, with equilibrium linearised about these forces. */
  move?: { forces: Sized['forces']; reach: Reach };
}

/**
 * The plastic design of a given truss: minimise Σ l·a with B q = f and −σc·a ≤ q ≤ σt·a. Forces may be left out of
 * balance at a price, so that a truss that needs its joints moved still has a cost, and shows which way they should go.
 */
export class PlasticDesign {
  /** About the cost of the design. */
  reference = 10;
  /** Roughly microseconds, but counted and not timed, so that a search repeats exactly. */
  work = 0;
  private readonly strength: number;
  private shape = '';

  constructor(
    readonly site: Site,
    readonly mirrors: readonly Mirror[],
    readonly programme: LinearProgramme,
  ) {
    const { tension, compression } = site.kindOf({ member: NEW });
    this.strength = Math.max(tension, compression);
  }

  orbitsOf(truss: Truss): Orbits {
    return new Orbits(this.mirrors, truss);
  }

  solve(truss: Truss, { charge, move }: Terms = {}): Sized | undefined {
    const { site, programme } = this;
    const { bars } = truss;
    const unitArea = site.load / this.strength;
    const tableau = new Tableau();
    const orbits = this.orbitsOf(truss);
    const stars = starsOf(bars);
    const prices = bars.map(
      (bar) => (site.kindOf(bar).price * (lengthOf(truss, bar) + site.task.jointCost)) / site.size,
    );
    const areas = this.areaColumns(tableau, bars, orbits, unitArea);
    bars.forEach((bar, i) => (tableau.cost[areas[i]] += prices[i] + (charge?.(bar) ?? 0) * unitArea));

    const drag = DRAG * this.reference;
    const shifts =
      move && new Shifts(site, truss, tableau, { joints: [...stars.keys()], orbits, ...move, drag });
    const axes = bars.map((bar) => unit3(chordOf(truss, bar)));
    bars.forEach((bar, i) => {
      const rate = (site.kindOf(bar).price * bar.area) / unitArea;
      shifts?.apart(bar, axes[i], (column, factor) => (tableau.cost[column] += rate * factor));
    });

    const slacks: number[] = [];
    const indexOf = new Map(bars.map((bar, i) => [bar, i]));
    const pulls = site.cases.map(({ loads, selfWeight }, k) => {
      // q = pull − push, in neighbouring columns.
      const pull = bars.map((bar, i) => {
        const { tension, compression } = site.kindOf(bar);
        const [column, push] = [tableau.column(0), tableau.column(0)];
        tableau.rows.atMost(
          [column, this.strength / tension, push, this.strength / compression, areas[i], -1],
          0,
        );
        return column;
      });
      for (const [joint, star] of stars) {
        const { node } = truss.joints[joint];
        for (const direction of site.freeDirections(truss.joints[joint])) {
          const sum = new Sum();
          for (const bar of star) {
            const i = indexOf.get(bar) as number;
            const [side, length] = [bar.from === joint ? 1 : -1, lengthOf(truss, bar)];
            const cosine = side * dot3(axes[i], direction);
            sum.add(pull[i], cosine).add(pull[i] + 1, -cosine);
            const weight = (selfWeight * site.kindOf(bar).unitWeight * length) / (2 * this.strength);
            sum.add(areas[i], -weight * direction[site.dimension - 1]);
            // The bar turns by (I − nnᵀ)·Δ/l, and takes its force round with it.
            const turn = (side * (move?.forces[k][i] ?? 0) * site.size) / length;
            if (turn !== 0)
              shifts?.apart(bar, scaled3(across(direction, axes[i]), turn), (column, f) =>
                sum.add(column, f),
              );
          }
          for (const sign of [1, -1]) {
            slacks.push(tableau.column(IMBALANCE * this.reference));
            sum.add(slacks[slacks.length - 1], sign);
          }
          tableau.rows.equal(
            sum.terms,
            node === NEW ? 0 : -dot3(vectorAt(loads, 6 * node), direction) / site.load,
          );
        }
      }
      return pull;
    });

    const shape = `${tableau.cost.length} ${tableau.rows.lower.length}`;
    if (shape !== this.shape || !move) programme.forget();
    this.shape = shape;
    this.work += 1500 + 0.12 * tableau.rows.lower.length ** 2;
    programme.pose(tableau.rows, tableau.ranges);
    const found = programme.minimise(Float64Array.from(tableau.cost));
    if (found.ending !== 'solved') return undefined;
    const { x } = found;
    const moved = { joints: shifts?.jointsAt(x) ?? truss.joints, bars };
    const imbalance = slacks.reduce((sum, column) => sum + x[column], 0);
    const material = bars.reduce(
      (sum, bar, i) =>
        sum +
        x[areas[i]] *
          (prices[i] + (site.kindOf(bar).price * (lengthOf(moved, bar) - lengthOf(truss, bar))) / site.size),
      0,
    );
    return {
      joints: moved.joints,
      bars: bars.map((bar, i) => ({ ...bar, area: Math.max(0, x[areas[i]]) * unitArea })),
      forces: pulls.map((pull) => pull.map((column) => x[column] - x[column + 1])),
      material,
      cost: material + IMBALANCE * this.reference * imbalance,
      imbalance,
    };
  }

  /** A group shares a column, and so do a bar and its mirror images. */
  private areaColumns(tableau: Tableau, bars: readonly Bar[], orbits: Orbits, unitArea: number): number[] {
    const columns = new Map<string, number>();
    return bars.map((bar) => {
      const { group, min, max } = this.site.kindOf(bar);
      const key = group === undefined ? `${orbits.keyOf(bar)} ${min} ${max}` : `${group}`;
      if (!columns.has(key)) columns.set(key, tableau.column(0, min / unitArea, max / unitArea));
      return columns.get(key) as number;
    });
  }
}
