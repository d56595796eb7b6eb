import { distanceBetween } from '../../../linalg/vector';
import type { Evaluation } from '../../programme';
import { scenarioProgramme } from '../scenario-programme';
import { leadingRows, type UncertainProgramme } from '../uncertain-programme';
import { worstScenarios, type Effort } from '../worst-scenarios';

/** Constraints further than this below the highest keep no scenario. */
const IDLE = 0.3;
/** Each constraint keeps its latest few scenarios that are this far apart. */
const [DEPTH, DISTINCT] = [2, 0.1];

/** The worst scenarios that a search has met lately, which stand in for the whole set between explorations. */
export class KeptScenarios {
  /** The nominal one first. */
  list: Float64Array[];
  private readonly byRow = new Map<number, Float64Array[]>();

  constructor(readonly programme: UncertainProgramme) {
    this.list = [programme.set.centre()];
  }

  /** False if the functions do not exist in some scenario. */
  explore(x: Float64Array, effort: Effort = {}): boolean {
    const known = [...this.list, ...(effort.known ?? [])];
    const peaks = worstScenarios(this.programme, x, { floor: -IDLE, ...effort, known });
    if (!peaks) return false;
    const level = Math.min(
      0,
      peaks.reduce((most, { value }) => Math.max(most, value), -Infinity),
    );
    const nominal = this.programme.evaluate(x, this.list[0]) as Evaluation;
    for (const row of leadingRows(nominal).filter((each) => peaks[each].value > level - IDLE)) {
      const { w } = peaks[row];
      const others = this.byRow.get(row)?.filter((other) => distanceBetween(other, w) > DISTINCT) ?? [];
      this.byRow.set(row, [w, ...others].slice(0, DEPTH));
    }
    this.list = [this.list[0]];
    for (const w of [...this.byRow.values()].flat()) {
      if (this.list.every((other) => distanceBetween(other, w) > 1e-9)) this.list.push(w);
    }
    return true;
  }

  /** Every constraint in every kept scenario, one scenario after another. */
  evaluate(x: Float64Array): Evaluation | undefined {
    const rows = [...(this.programme.evaluate(x, this.list[0])?.constraints.keys() ?? [])];
    return scenarioProgramme(
      this.programme,
      this.list.map((w) => ({ w, rows })),
    ).evaluate(x);
  }
}
