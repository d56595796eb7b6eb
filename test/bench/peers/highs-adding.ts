/** Member adding on HiGHS's interior-point method, without crossover. Arguments: project file, relative gap. */
import loadHighs from 'highs';
import { barOf, readLattice } from './lattice';

/** Of the bars present, the share that a round may add. */
const GROWTH = 0.35;

const highs = await loadHighs();
const started = performance.now();
const lattice = readLattice(process.argv[2]);
const gap = Number(process.argv[3]);
const { pairs, places, at, rowOf, rows, load, dimension } = lattice;
const count = pairs.length / 2;
const coordinates = Float64Array.from(at.flat());

const isIn = new Uint8Array(count);
const columns = { costs: [] as number[], starts: [0], indices: [] as number[], values: [] as number[] };

function add(bar: number) {
  const { length, axis, ends } = barOf(lattice, bar);
  for (const sense of [1, -1]) {
    for (const end of ends.filter(({ k }) => axis[k] !== 0)) {
      columns.indices.push(end.row);
      columns.values.push(sense * end.sign * axis[end.k]);
    }
    columns.starts.push(columns.indices.length);
    columns.costs.push(length);
  }
  isIn[bar] = 1;
}

function solve(tolerance: number) {
  const { costs, ...entries } = columns;
  const size = { numRows: rows, numCols: costs.length };
  const programme = {
    ...size,
    colCost: costs,
    colLower: costs.map(() => 0),
    colUpper: costs.map(() => highs.infinity),
    rowLower: load,
    rowUpper: load,
    matrix: { format: 'csc' as const, ...size, ...entries },
  };
  return highs.withModel(programme, (model) => {
    model.options.set({
      output_flag: false,
      solver: 'ipm',
      presolve: 'off',
      run_crossover: 'off',
      ipm_optimality_tolerance: tolerance,
    });
    model.run();
    return { objective: model.getObjectiveValue(), duals: model.getSolution().rowDual };
  });
}

/** The largest virtual strain of any candidate, and those absent whose strain exceeds 1, the most useful first. */
function price(duals: ArrayLike<number>) {
  const motion = Float64Array.from(rowOf, (row) => (row < 0 ? 0 : duals[row]));
  const violated: { bar: number; rank: number }[] = [];
  let largest = 0;
  for (let bar = 0; bar < count; bar++) {
    const a = dimension * pairs[2 * bar];
    const b = dimension * pairs[2 * bar + 1];
    let work = 0;
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      const span = coordinates[a + k] - coordinates[b + k];
      work += span * (motion[a + k] - motion[b + k]);
      square += span * span;
    }
    const strain = Math.abs(work) / square;
    largest = Math.max(largest, strain);
    if (strain > 1 && !isIn[bar]) violated.push({ bar, rank: (strain - 1) / Math.sqrt(square) });
  }
  return { largest, violated: violated.sort((p, q) => q.rank - p.rank) };
}

for (let bar = 0; bar < count; bar++) {
  const other = places[pairs[2 * bar + 1]];
  if (places[pairs[2 * bar]].every((index, k) => Math.abs(index - other[k]) <= 1)) add(bar);
}
// Looser tolerances in the early rounds save no time: they cost a round more.
for (;;) {
  const { objective, duals } = solve(gap / 10);
  const { largest, violated } = price(duals);
  const bound = load.reduce((sum, value, row) => sum + value * duals[row], 0) / largest;
  if (objective - bound <= gap * objective || violated.length === 0) {
    const seconds = (performance.now() - started) / 1000;
    console.log(JSON.stringify({ answer: objective * lattice.volumeScale, seconds }));
    break;
  }
  for (const { bar } of violated.slice(0, (GROWTH * columns.costs.length) / 2)) add(bar);
}
