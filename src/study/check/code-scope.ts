import type { CodeCheck } from '../../model/schema';
import type { CompiledStudy } from '../compile';
import type { Response } from './response';

const those = (...entries: (string | false | undefined)[]): string[] =>
  entries.filter((entry) => typeof entry === 'string');

/** What a code check takes for granted and what it leaves out, as far as each concerns this structure. */
export function codeScope(
  { task }: CompiledStudy,
  { structure }: Response,
): Pick<CodeCheck, 'assumptions' | 'notChecked'> {
  const members = structure.members.filter(({ area }) => area > 0);
  const hasBeams = members.some(({ type }) => type === 'beam');
  const hasBars = members.some(({ type }) => type === 'bar');
  const isEuropean = task.limits.code?.standard === 'EN1993-1-1';
  const hasTubes = members.some(({ section }) => section.shape === 'tube');
  const hasDesignWalls = members.some(
    ({ section }) => section.shape === 'hollow' && !section.catalogue && /^\s*HSS/i.test(section.name ?? ''),
  );
  const isFirstOrder = task.theory !== 'large-displacement';
  return {
    assumptions: those(
      'The study’s cases are design loads: no load factor is added.',
      isFirstOrder
        ? 'Forces are first-order, with no sway imperfection or notional load. In a frame that sways they are too low: add those loads, and give its columns their sway buckling lengths.'
        : 'Forces are those of the deformed structure, with no sway imperfection or notional load.',
      'A member’s buckling length is its length between nodes times its buckling factor, about both axes. A member drawn in several pieces needs the factor of the whole.',
      structure.dimension === 2 && 'Every node is held out of the plane of the model.',
      'The yield strength is the material’s, whatever the thickness.',
      hasBeams &&
        'The largest axial force, moments, shear and torque along a beam are taken to act at one section, which is conservative.',
      hasBeams &&
        isEuropean &&
        'Axial force and moments add linearly on a section, without the plastic gain of 6.2.9, which is conservative. Round tubes take the Annex B factors of rectangular ones, and solid beams stay elastic.',
      hasTubes && isEuropean && 'A tube given by its ratio is taken as cold-formed, which is conservative.',
      hasDesignWalls &&
        'HSS properties and weight follow from the design wall, 0.93 of the nominal. Tables and invoices weigh about 7% more.',
    ),
    notChecked: those(
      'Connections: welds, bolts, gussets, eccentricity, and the failure of tube walls at joints, which often governs a hollow-section truss.',
      'Rupture of a net section at holes, threads or slots.',
      isFirstOrder &&
        hasBeams &&
        (isEuropean
          ? 'Second-order effects of sway (5.2.2).'
          : 'Second-order effects of sway (B₂, Chapter C).'),
      task.limits.stability === undefined &&
        'Buckling of the structure as a whole: the study sets no stability limit.',
      hasBars && 'Bending of pin-jointed bars, under their own weight or any load across them.',
      hasBeams && 'Walls under concentrated loads.',
      !isEuropean && 'The advised slenderness limits of 200 in compression and 300 in tension.',
      task.limits.displacement.length === 0 && 'Deflection: the study sets no displacement limit.',
      'Fatigue, fire, earthquake, brittle fracture, corrosion and erection.',
    ),
  };
}
