import { dot } from '../../../linalg/vector';
import { partOf, ProductSet, type Block } from '../../../optimize/robust/product-set';
import type { Scenario, ScenarioGradient } from '../../sizing-problem/scenario';
import type { Task, Uncertainty } from '../../task';
import { loadsAt } from '../loads/influence';

export type Source = keyof Uncertainty;

interface SourceBlock extends Block {
  source: Source;
  size: number;
  /** What each entry acts on: a pattern, a member, or 3·node + axis. */
  targets: readonly number[];
}

/** A study's uncertainty as a product of unit sets, and the scenario that each of its points stands for. */
export class ScenarioSpace {
  readonly set: ProductSet<SourceBlock>;

  /** Vanished members have no errors, nor have supported nodes and those that no member reaches. */
  constructor(private readonly task: Task) {
    const { structure, variables, uncertainty } = task;
    const members = variables.flatMap((each) => (each.max > 0 ? each.members : [])).sort((a, b) => a - b);
    const nodes = new Set(members.flatMap((k) => [structure.members[k].from, structure.members[k].to]));
    for (const { node } of structure.supports) nodes.delete(node);
    const targets: Record<Source, number[]> = {
      loads: [...(uncertainty.loads?.patterns.keys() ?? [])],
      areas: members,
      modulus: members,
      positions: [...nodes].flatMap((node) =>
        [0, 1, 2].slice(0, structure.dimension).map((axis) => 3 * node + axis),
      ),
    };
    this.set = new ProductSet(
      (Object.keys(targets) as Source[]).flatMap((source) => {
        const { set = 'box', size = 0 } = uncertainty[source] ?? {};
        const dimension = targets[source].length;
        return size > 0 && dimension > 0 ? { source, set, size, dimension, targets: targets[source] } : [];
      }),
    );
  }

  /** With `unchanged` = 0, the factors on areas and moduli are given as changes: the rate of the scenario along w. */
  scenarioAt(w: Float64Array, unchanged = 1): Scenario {
    const { structure, uncertainty } = this.task;
    const scenario: Scenario = {};
    for (const block of this.set.blocks) {
      const { source, size, targets } = block;
      const part = partOf(w, block);
      if (source === 'loads') {
        scenario.loads = uncertainty.loads && loadsAt(uncertainty.loads, part, size);
        continue;
      }
      const values =
        source === 'positions'
          ? new Float64Array(3 * structure.nodes.length)
          : new Float64Array(structure.members.length).fill(unchanged);
      targets.forEach((target, k) => (values[target] += size * part[k]));
      scenario[source] = values;
    }
    return scenario;
  }

  /** The chain rule from a scenario to w. */
  gradientOf(gradient: ScenarioGradient): Float64Array {
    const patterns = this.task.uncertainty.loads?.patterns ?? [];
    const work = (pattern: number): number =>
      patterns[pattern].reduce((sum, { node, force, moment }) => {
        const motion = gradient.loads.subarray(6 * node, 6 * node + 6);
        return sum + dot(force, motion) + dot(moment, motion.subarray(3));
      }, 0);
    return this.set.assemble(({ source, size, targets }) =>
      targets.map((target) => size * (source === 'loads' ? work(target) : gradient[source][target])),
    );
  }
}
