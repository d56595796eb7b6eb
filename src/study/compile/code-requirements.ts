import { Resistance } from '../../../solver/mechanics/codes';
import { axialDemand } from '../../../solver/mechanics/codes/demand';
import { whyUncovered } from '../../../solver/mechanics/codes/profile';
import type { DesignCode } from '../../../solver/mechanics/codes/standard';
import type { Member } from '../../../solver/mechanics/structure';
import type { Material } from '../../model/schema';
import type { Context } from './requirements';

/** The moduli, in MPa, between which a material passes for steel. */
const STEEL = [180e3, 220e3];

/** Whether a tube fails under the slightest compression, which no area can mend. */
function isTooThin(code: DesignCode, { section, material }: Pick<Member, 'section' | 'material'>): boolean {
  if (section.shape !== 'tube' || !material.yield) return false;
  const stub: Member = { from: 0, to: 1, type: 'bar', section, material, area: 1, bucklingFactor: 1 };
  return new Resistance(code, stub, 1).utilisation(axialDemand(0, 1e-6 * material.yield)) > 1;
}

/** Refuses by name all that the study's design code does not cover. */
export function requireCodeScope(
  { project, study, task, path, report }: Context,
  materials: readonly Material[],
): void {
  const { code } = task.limits;
  if (!code) return;
  if (Object.values(task.uncertainty).some(Boolean)) {
    report(
      [...path, 'limits', 'code'],
      'a design code limit cannot be combined with uncertainty: solve without the code limit, then use Make buildable, which checks the members under the worst loads',
    );
  }
  for (const factor of ['gammaM0', 'gammaM1'] as const) {
    if (code.standard === 'AISC360' && (study.limits?.code?.[factor] ?? 1) !== 1)
      report(
        [...path, 'limits', 'code', factor],
        'belongs to EN 1993-1-1: AISC 360 sets its own resistance factors',
      );
  }
  for (const material of materials) {
    const modulus = material.E / code.megapascal;
    if (modulus < STEEL[0] || modulus > STEEL[1])
      report(
        ['materials', project.materials.indexOf(material), 'E'],
        'is not that of steel, and the design codes cover steel alone',
      );
  }
  if (task.catalogue) return;
  const advice = 'a code check needs a hollow section, a solid round or a solid square';
  const first = task.structure.members.findIndex(whyUncovered);
  if (first >= 0) report(['members', first], `${whyUncovered(task.structure.members[first])}; ${advice}`);
  const ofCandidates = task.candidates && whyUncovered({ section: task.candidates.section, type: 'bar' });
  if (ofCandidates) report(['candidates'], `${ofCandidates}; ${advice}`);
  if (task.goal === 'analyse') return;
  const { candidates, structure } = task;
  const thin = 'has a tube too thin-walled for this standard at any size: lower its ratio';
  const firstThin = structure.members.findIndex((member) => isTooThin(code, member));
  if (firstThin >= 0) report(['members', firstThin], thin);
  if (candidates && isTooThin(code, candidates)) report(['candidates'], thin);
}
