import type { Loading, MemberLoad, NodalLoad, Settlement } from '../../../solver/mechanics/structure';
import type { LoadCase, Project } from '../../model/schema';
import { shareAreaLoad } from '../../model/loads/share-area-load';
import type { Numbering } from './numbering';
import { freedomIndex, nodalLoad, spatial, spatialMoment } from './vectors';

interface Term {
  loadCase: LoadCase;
  factor: number;
}

/** The load cases that act in a case or combination, with their factors. */
export function termsOf({ loadCases, combinations }: Project, id: string): Term[] {
  const combination = combinations.find((entry) => entry.id === id);
  const factors = new Map(combination ? Object.entries(combination.factors) : [[id, 1]]);
  return loadCases
    .map((loadCase) => ({ loadCase, factor: factors.get(loadCase.id) ?? 0 }))
    .filter(({ factor }) => factor !== 0);
}

function nodalLoads(project: Project, { loadCase, factor }: Term, numbering: Numbering): NodalLoad[] {
  const shared = loadCase.area?.flatMap((load) => shareAreaLoad(project, load)) ?? [];
  return [...(loadCase.nodal ?? []), ...shared].map((load) =>
    nodalLoad(load, numbering.node(load.node), factor),
  );
}

function memberLoads({ loadCase, factor }: Term, numbering: Numbering): MemberLoad[] {
  const { distributed = [], point = [], temperature = [], lumped = false } = loadCase;
  return [
    ...distributed.map(({ member, force, endForce = force, span = [0, 1] }): MemberLoad => ({
      kind: 'line',
      member: numbering.member(member),
      span,
      force: [spatial(force, factor), spatial(endForce, factor)],
      lumped,
    })),
    ...point.map(({ member, at, force, moment }): MemberLoad => ({
      kind: 'point',
      member: numbering.member(member),
      at,
      force: spatial(force, factor),
      moment: spatialMoment(moment, factor),
      lumped,
    })),
    ...temperature.map(({ member, change }): MemberLoad => ({
      kind: 'temperature',
      member: numbering.member(member),
      change: factor * change,
    })),
  ];
}

function settlements({ loadCase, factor }: Term, numbering: Numbering): Settlement[] {
  return (loadCase.settlements ?? []).flatMap(({ node, displacement }) =>
    Object.entries(displacement)
      .filter(([, value]) => value)
      .map(([name, value]) => ({
        node: numbering.node(node),
        freedom: freedomIndex(name),
        displacement: factor * value,
      })),
  );
}

export function compileLoading(project: Project, id: string, numbering: Numbering): Loading {
  const terms = termsOf(project, id);
  const selfWeight = { distributed: 0, lumped: 0 };
  for (const { loadCase, factor } of terms) {
    if (loadCase.selfWeight) selfWeight[loadCase.lumped ? 'lumped' : 'distributed'] += factor;
  }
  return {
    nodal: terms.flatMap((term) => nodalLoads(project, term, numbering)),
    onMembers: terms.flatMap((term) => memberLoads(term, numbering)),
    settlements: terms.flatMap((term) => settlements(term, numbering)),
    selfWeight,
  };
}
