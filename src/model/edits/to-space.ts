import { gridNodeId, gridPlaceOf } from '../nodes';
import type {
  Axis,
  Box,
  Freedom,
  LoadCase,
  NodalLoad,
  PointLoad,
  Project,
  Study,
  Support,
  Vector,
} from '../schema';
import { FREEDOMS } from '../schema/basics';
import { distance } from '../vector';
import { patch } from './lists';
import { followNodes } from './references';

// Up turns from y to z, so the plane's anticlockwise (x towards y) becomes a turn about −y.

function lift([x, y]: Vector): Vector {
  return [x, 0, y];
}

function liftFreedom<Name extends Freedom | '*'>(name: Name): Name | 'z' | 'ry' {
  if (name === 'y') return 'z';
  return name === 'rz' ? 'ry' : name;
}

function liftValues(values: Support['springs'] = {}, turnSign = 1): NonNullable<Support['springs']> {
  return patch({}, { x: values.x, z: values.y, ry: values.rz && turnSign * values.rz });
}

function liftForce<Load extends NodalLoad | PointLoad>(load: Load): Load {
  const moment = typeof load.moment === 'number' ? { moment: [0, 0 - load.moment, 0] } : {};
  return { ...load, force: lift(load.force), ...moment };
}

/** A support also holds its node in the plane, and a clamp holds every rotation. */
function liftSupport(support: Support): Support {
  const { fix, springs, normal } = support;
  const held: Freedom[] = [
    'y',
    ...fix.map(liftFreedom),
    ...(fix.includes('rz') ? (['rx', 'rz'] as const) : []),
  ];
  return patch(support, {
    fix: FREEDOMS.filter((freedom) => held.includes(freedom)),
    springs: springs && liftValues(springs),
    normal: normal && lift(normal),
  });
}

function liftVoid({ min, max }: Box): Box {
  const depth = distance(min, max);
  return { min: lift(min).with(1, -depth), max: lift(max).with(1, depth) };
}

function liftLoadCase(loadCase: LoadCase): LoadCase {
  const { nodal, point, distributed, area, settlements } = loadCase;
  return patch(loadCase, {
    nodal: nodal?.map(liftForce),
    point: point?.map(liftForce),
    distributed: distributed?.map((load) =>
      patch(load, { force: lift(load.force), endForce: load.endForce && lift(load.endForce) }),
    ),
    area: area?.map((load) => ({ ...load, force: lift(load.force) })),
    settlements: settlements?.map((load) => ({ ...load, displacement: liftValues(load.displacement, -1) })),
  });
}

function liftStudy(study: Study): Study {
  const { limits, uncertainty, move } = study;
  const loads = uncertainty?.loads;
  return patch(study, {
    limits:
      limits &&
      patch(limits, {
        displacement: limits.displacement?.map((limit) => ({
          ...limit,
          direction: liftFreedom(limit.direction),
        })),
      }),
    uncertainty:
      loads && loads.patterns !== 'all'
        ? {
            ...uncertainty,
            loads: { ...loads, patterns: loads.patterns.map((pattern) => pattern.map(liftForce)) },
          }
        : uncertainty,
    move: move?.map((entry) => ({
      ...entry,
      directions: entry.directions.map((axis): Axis => (axis === 'y' ? 'z' : axis)),
    })),
  });
}

/** A 2D model stood upright in the x–z plane of a 3D one, without its results. */
export function toSpace(project: Project): Project {
  const { nodes, grids, members, candidates, supports, loadCases, studies } = project;
  const lifted = patch(project, {
    dimension: 3,
    nodes: nodes.map((node) => ({ ...node, at: lift(node.at) })),
    grids: grids.map(({ id, min, max, divisions }) => ({
      id,
      min: lift(min),
      max: lift(max),
      divisions: lift(divisions),
    })),
    // In 2D, Iz resists bending in the plane whatever `up` says; so it does with the default `up` in 3D.
    members: members.map((member) => patch(member, { up: undefined })),
    candidates: candidates && patch(candidates, { voids: candidates.voids?.map(liftVoid) }),
    supports: supports.map(liftSupport),
    loadCases: loadCases.map(liftLoadCase),
    studies: studies.map(liftStudy),
    results: [],
  });
  return followNodes(lifted, (id) => {
    const place = gridPlaceOf(grids, id);
    return place ? gridNodeId(place.grid.id, lift(place.index)) : id;
  });
}
