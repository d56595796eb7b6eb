import { isRotation } from '../freedoms';
import { convertMaterial } from '../materials';
import type { Freedom, LoadCase, Project, Section, Units } from '../schema';
import type { Quantity } from '../units';
import { carryResults } from './convert-results';
import { convertStudy } from './convert-study';
import { FORCES, mapValues, Scaling } from './scaling';

type ByFreedom = Partial<Record<Freedom, number>>;

const BOX = { min: 'length', max: 'length' } as const;

function byFreedom(scale: Scaling, along: Quantity, about: Quantity): (values: ByFreedom) => ByFreedom {
  return (values) =>
    mapValues<number>(values, (value, freedom) => scale.all(value, isRotation(freedom) ? about : along));
}

function convertSection(section: Section, scale: Scaling): Section {
  if (section.shape === 'fixed') return scale.fields(section, { Iz: 'inertia', Iy: 'inertia', J: 'inertia' });
  if (section.shape !== 'law') return section;
  // I = c₁·A + c₂·A² + c₃·A³
  const [c1, c2, c3] = section.inertia;
  return { ...section, inertia: [scale.all(c1, 'area'), c2, scale.all(c3, 'perArea')] };
}

function convertLoadCase(loadCase: LoadCase, scale: Scaling): LoadCase {
  return scale.fields(loadCase, {
    nodal: (loads) => scale.each(loads, FORCES),
    point: (loads) => scale.each(loads, FORCES),
    distributed: (loads) => scale.each(loads, { force: 'lineLoad', endForce: 'lineLoad' }),
    area: (loads) => scale.each(loads, { force: 'pressure' }),
    settlements: (loads) => scale.each(loads, { displacement: byFreedom(scale, 'length', 'rotation') }),
  });
}

/** The same structure, loads, studies and results, written in other units. */
export function changeUnits(project: Project, units: Units): Project {
  if (units.length === project.units.length && units.force === project.units.force) return project;
  const scale = new Scaling(project.units, units);
  const converted = scale.fields(project, {
    units: () => units,
    materials: (materials) => materials.map((material) => convertMaterial(material, project.units, units)),
    sections: (sections) => sections.map((section) => convertSection(section, scale)),
    catalogues: 'length',
    nodes: (nodes) => scale.each(nodes, { at: 'length', mass: 'weight' }),
    grids: (grids) => scale.each(grids, BOX),
    members: (members) => scale.each(members, { area: 'area', minArea: 'area', maxArea: 'area' }),
    candidates: (candidates) => scale.fields(candidates, { maxLength: 'length', voids: 'length' }),
    supports: (supports) =>
      scale.each(supports, { springs: byFreedom(scale, 'stiffness', 'rotationalStiffness') }),
    loadCases: (cases) => cases.map((loadCase) => convertLoadCase(loadCase, scale)),
    studies: (studies) => studies.map((study) => convertStudy(study, scale)),
  });
  return { ...converted, results: carryResults(project, converted) };
}
