import { isSteel } from '../../model/buildable';
import { patch, rewrite } from '../../model/edits/lists';
import { InputError } from '../../model/input-error';
import { materialsInUse, presetMaterial } from '../../model/materials';
import type { Material, Project } from '../../model/schema';
import { formatQuantity, ownDisplay, type Quantity } from '../../model/units';
import { placeOf } from '../../model/validate/place';

function amount({ units }: Project, value: number, quantity: Quantity): string {
  return formatQuantity(value, quantity, ownDisplay(units));
}

function completing(project: Project, change: (material: Material) => Partial<Material>): Project {
  const used = materialsInUse(project);
  return patch(project, {
    materials: rewrite(project.materials, (each) => (used.includes(each) ? patch(each, change(each)) : each)),
  });
}

export function withUnitWeights(project: Project, notes: Set<string>): Project {
  const { unitWeight = 0 } = presetMaterial('s355', project.units);
  return completing(project, (material) => {
    if (material.unitWeight !== undefined || !isSteel(project, material)) return {};
    notes.add(
      `"${material.id}" had no unit weight. It has the modulus of steel, and was given ${amount(project, unitWeight, 'unitWeight')}.`,
    );
    return { unitWeight };
  });
}

/** The lower allowable stress can only understate the yield strength. Refuses what is not steel, or has neither. */
export function withYieldStrengths(project: Project, notes: Set<string>): Project {
  return completing(project, (material) => {
    const refuse = (field: keyof Material, cause: string): InputError =>
      InputError.at(placeOf(project, ['materials', project.materials.indexOf(material), field]), cause);
    if (!isSteel(project, material)) {
      const cause = `${amount(project, material.E, 'modulus')} is not the modulus of steel, which the sections and the codes are for: leave out those two steps`;
      throw refuse('E', cause);
    }
    if (material.yield !== undefined) return {};
    const { tension = Infinity, compression = Infinity } = material;
    const strength = Math.min(tension, compression);
    if (strength === Infinity) throw refuse('yield', 'is missing, and a code check needs it');
    notes.add(
      `"${material.id}" had no yield strength. Its allowable stress, ${amount(project, strength, 'stress')}, stands for it.`,
    );
    return { yield: strength };
  });
}
