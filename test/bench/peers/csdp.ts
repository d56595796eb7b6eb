/**
 * The stable layout on all bars, for CSDP: min cᵀy with Σ yᵢ·Fᵢ − F₀ ⪰ 0. Each bar has a fully stressed area in
 * tension and one in compression. CSDP's form has no equations, so |Bq − f| ≤ t, and t bears an exact penalty.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { barOf, readLattice } from './lattice';

/** Above the 1-norm of the multipliers of equilibrium, which makes the penalty exact. */
const PENALTY = 1e4;

/** Writes `layout.dat-s` and CSDP's settings into a folder. Returns the volume of a unit of its objective. */
export function poseForCsdp(file: string, stability: number, gap: number, folder: string) {
  const lattice = readLattice(file);
  const { rows, load } = lattice;
  const unknowns = lattice.pairs.length;
  const costs: number[] = [];
  const entries: string[] = [];
  const add = (unknown: number, block: number, i: number, j: number, value: number) => {
    if (value !== 0) entries.push(`${unknown} ${block} ${i + 1} ${j + 1} ${value}`);
  };
  const addLinear = (unknown: number, row: number, value: number) => add(unknown, 2, row, row, value);
  const addBalance = (unknown: number, row: number, value: number) => {
    addLinear(unknown, unknowns + row, value);
    addLinear(unknown, unknowns + rows + row, -value);
  };

  load.forEach((value, row) => addBalance(0, row, value));
  for (let bar = 0; bar < unknowns / 2; bar++) {
    const { length, axis, ends } = barOf(lattice, bar);
    for (const sense of [1, -1]) {
      const unknown = costs.push(length);
      const turning = sense * stability * lattice.yieldStrain;
      addLinear(unknown, unknown - 1, 1);
      for (const a of ends) {
        addBalance(unknown, a.row, sense * a.sign * axis[a.k]);
        for (const b of ends.filter(({ row }) => row >= a.row)) {
          const along = axis[a.k] * axis[b.k];
          const stiffness = along + turning * (Number(a.k === b.k) - along);
          add(unknown, 1, a.row, b.row, (a.sign * b.sign * stiffness) / length);
        }
      }
    }
  }
  costs.push(PENALTY);
  for (let row = 0; row < 2 * rows; row++) addLinear(costs.length, unknowns + row, 1);

  const header = [costs.length, 2, `${rows} ${-(unknowns + 2 * rows)}`, costs.join(' ')];
  writeFileSync(join(folder, 'layout.dat-s'), `${[...header, ...entries].join('\n')}\n`);
  // CSDP divides its gap by 1 + |primal| + |dual|: about twice the objective.
  writeFileSync(join(folder, 'param.csdp'), `axtol=1e-7\natytol=1e-7\nobjtol=${gap / 2}\n`);
  return lattice.volumeScale;
}
