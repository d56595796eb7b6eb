import { profileOf } from '../../../solver/mechanics/codes/profile';
import { memberLength } from '../../../solver/mechanics/geometry';
import { eulerLoad } from '../../../solver/mechanics/euler-load';
import { convert, formatDigits } from '../../model/units';
import type { CompiledStudy } from '../compile';
import { ownCases } from './limits';
import type { Response } from './response';
import { sentence } from './wording';

/** From this buckling factor on, first-order forces will do (EN 1993-1-1, 5.2.1). */
const STIFF = 10;
/** Room for the error of a subdivided beam's buckling factor. */
const SAME_FACTOR = 0.98;
/** In MPa and mm: the strongest steel of EN 1993-1-1, and the thickness from which its Table 3.1 lowers f_y. */
const [STRONGEST, THICKEST] = [460.5, 40.01];

/** How the warning opens that the whole buckles before its members do, which their buckling lengths rule out. */
export const SWAY_WARNING = 'The structure buckles as a whole';

/** The load factor at which the first member reaches the Euler load of its buckling length. */
function assumedFactor({ task }: CompiledStudy, { structure, cases }: Response): number {
  return structure.members.reduce((least, member, index) => {
    if (member.area === 0) return least;
    const force = Math.max(
      0,
      ...ownCases(task).map((loading) => cases[loading].extremes(index).compressiveForce),
    );
    return Math.min(least, eulerLoad(member, memberLength(structure, member), structure.dimension) / force);
  }, Infinity);
}

/** Signs that a code check's assumptions do not hold. `stability` is the structure's least buckling factor. */
export function codeWarnings(compiled: CompiledStudy, response: Response, stability = Infinity): string[] {
  const { task, ids } = compiled;
  const { code } = task.limits;
  if (!code) return [];
  const warnings: string[] = [];
  if (stability < STIFF && stability < SAME_FACTOR * assumedFactor(compiled, response)) {
    warnings.push(
      `${SWAY_WARNING} at ${formatDigits(stability, 3)} times the load, sooner than the members’ buckling lengths assume. The code check leaves out the second-order forces of that mode, and is unsafe without them: brace it, lengthen the buckling lengths, or set a stability limit of ${STIFF}.`,
    );
  }
  if (code.standard !== 'EN1993-1-1') return warnings;
  const { members } = response.structure;
  const millimetre = convert(1, 'length', { length: 'mm', force: 'N' }, compiled.project.units);
  const present = [...members.keys()].filter((k) => members[k].area > 0);
  const thick = present.filter(
    (k) => profileOf(members[k].section, members[k].area).wall > THICKEST * millimetre,
  );
  const strong = present.filter((k) => (members[k].material.yield ?? 0) > STRONGEST * code.megapascal);
  return [
    ...warnings,
    ...sentence(
      'Member',
      ids.members,
      thick,
      'is over 40 mm thick: make sure that its yield strength is the one for that thickness',
    ),
    ...sentence(
      'Member',
      ids.members,
      strong,
      'is of a steel above S460, for which the further rules of EN 1993-1-12 are not applied',
    ),
  ];
}
