import { hollowArea } from '../../../solver/mechanics/sections';
import type { Member, Structure, Support } from '../../../solver/mechanics/structure';
import { allNodes } from '../../model/nodes';
import type * as model from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import { convert, METRES_AND_NEWTONS, STANDARD_GRAVITY } from '../../model/units';
import type { Numbering } from './numbering';
import type { Properties } from './properties';
import { freedomIndex, spatial } from './vectors';

function compileMember(member: model.Member, numbering: Numbering, properties: Properties): Member {
  const section = properties.section(member.section);
  const { releases, up } = member;
  return {
    from: numbering.node(member.from),
    to: numbering.node(member.to),
    type: member.type ?? 'bar',
    material: properties.material(member.material),
    section,
    area: section.shape === 'hollow' ? hollowArea(section) : (member.area ?? NaN),
    bucklingFactor: member.bucklingFactor ?? 1,
    up: up && spatial(up),
    releases: releases && {
      from: (releases.from ?? []).map(freedomIndex),
      to: (releases.to ?? []).map(freedomIndex),
    },
  };
}

/** Entries for one node act together: their restraints unite and their springs add up. */
function compileSupports(supports: readonly model.Support[], numbering: Numbering): Support[] {
  const byNode = new Map<number, Support>();
  for (const { node: id, fix, springs = {}, normal } of supports) {
    const node = numbering.node(id);
    const earlier = byNode.get(node);
    const stiffnesses = FREEDOMS.map(
      (name, index) => (springs[name] ?? 0) + (earlier?.springs?.[index] ?? 0),
    );
    byNode.set(node, {
      node,
      fixed: [...new Set([...(earlier?.fixed ?? []), ...fix.map(freedomIndex)])].sort(),
      springs: stiffnesses.some((stiffness) => stiffness > 0) ? stiffnesses : undefined,
      normal: normal ? spatial(normal, 1 / Math.hypot(...normal)) : earlier?.normal,
    });
  }
  return [...byNode.values()];
}

export function compileStructure(
  project: model.Project,
  numbering: Numbering,
  properties: Properties,
): Structure {
  const nodes = allNodes(project);
  const gravity = convert(STANDARD_GRAVITY, 'length', METRES_AND_NEWTONS, project.units);
  return {
    dimension: project.dimension,
    nodes: nodes.map(({ at }) => spatial(at)),
    masses: nodes.map(({ mass = 0 }) => mass / gravity),
    members: project.members.map((member) => compileMember(member, numbering, properties)),
    supports: compileSupports(project.supports, numbering),
    gravity,
  };
}
