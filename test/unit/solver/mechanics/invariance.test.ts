import { describe, expect, test } from 'vitest';
import { Analysis } from '../../../../solver/mechanics/statics/analysis';
import { bucklingModes } from '../../../../solver/mechanics/modes/buckling';
import { localAxes } from '../../../../solver/mechanics/geometry';
import type { Loading, MemberLoad, Structure, Vector3 } from '../../../../solver/mechanics/structure';
import { plus3, scaled3 } from '../../../../solver/mechanics/vector3';
import { vibrationModes } from '../../../../solver/mechanics/modes/vibration';
import { expectClose, FRAMES, inOtherUnits, randomFrame, turn } from './support';

function summary({ structure, loading }: { structure: Structure; loading: Loading }) {
  const analysis = new Analysis(structure);
  const statics = analysis.solve(loading);
  expect(analysis.mechanism ?? statics.driven).toBeUndefined();
  expect(statics.imbalance).toBeLessThan(1e-10);
  return {
    compliance: statics.compliance,
    axial: [...statics.axial],
    stress: structure.members.flatMap((_, k) => [
      statics.extremes(k).tension,
      statics.extremes(k).compression,
    ]),
    buckling: bucklingModes(analysis, statics, 2).map(({ value }) => value),
    frequencies: vibrationModes(analysis, 'consistent', 2).map(({ value }) => value),
  };
}

function expectSame(actual: ReturnType<typeof summary>, expected: ReturnType<typeof summary>) {
  for (const key of Object.keys(expected) as (keyof typeof expected)[])
    expectClose(actual[key], expected[key], 1e-7);
}

describe.each(FRAMES)('frame $seed in $dimension dimensions', ({ seed, dimension }) => {
  const frame = randomFrame(seed, dimension);
  const { structure, loading } = frame;

  test('is the same with its nodes renumbered and its members drawn backwards', () => {
    const node = (k: number) => structure.nodes.length - 1 - k;
    const backwards = (load: MemberLoad): MemberLoad => {
      if (load.kind === 'point') return { ...load, at: 1 - load.at };
      if (load.kind === 'temperature') return load;
      return { ...load, span: [1 - load.span[1], 1 - load.span[0]], force: [load.force[1], load.force[0]] };
    };
    const other = {
      structure: {
        ...structure,
        nodes: structure.nodes.toReversed(),
        masses: structure.masses.toReversed(),
        supports: structure.supports.map((support) => ({ ...support, node: node(support.node) })),
        members: structure.members.map(({ from, to, releases, ...rest }) => ({
          ...rest,
          from: node(to),
          to: node(from),
          releases: releases && { from: releases.to, to: releases.from },
        })),
      },
      loading: {
        ...loading,
        nodal: loading.nodal.map((load) => ({ ...load, node: node(load.node) })),
        settlements: loading.settlements.map((entry) => ({ ...entry, node: node(entry.node) })),
        onMembers: loading.onMembers.map(backwards),
      },
    };
    expectSame(summary(other), summary(frame));
  });

  test('is the same in millimetres and newtons', () => {
    const { compliance, axial, stress, ...rest } = summary(inOtherUnits(structure, loading, 1000, 1000));
    const back = {
      compliance: compliance / 1e6,
      axial: axial.map((N) => N / 1e3),
      stress: stress.map((s) => s * 1e3),
    };
    expectSame({ ...rest, ...back }, summary(frame));
  });

  test('is the same when turned', () => {
    const turnedBy = (angle: number) => {
      const spin = (v: Vector3): Vector3 => {
        const [x, y, z] = turn(v, angle);
        return dimension === 2 ? [x, y, z] : turn([y, z, x], 2 * angle);
      };
      const spun = (load: MemberLoad): MemberLoad => {
        if (load.kind === 'point') return { ...load, force: spin(load.force), moment: spin(load.moment) };
        return load.kind === 'line' ? { ...load, force: [spin(load.force[0]), spin(load.force[1])] } : load;
      };
      const springs = [2e3, 2e3, 2e3, 500, 500, 500];
      return summary({
        structure: {
          ...structure,
          nodes: structure.nodes.map(spin),
          members: structure.members.map((member) => ({
            ...member,
            up: spin(localAxes(structure, member)[1]),
          })),
          supports: structure.supports.map((s) =>
            s.normal ? { node: s.node, fixed: [], normal: spin(s.normal), springs } : s,
          ),
        },
        loading: {
          nodal: loading.nodal.map(({ node, force, moment }) => ({
            node,
            force: spin(force),
            moment: spin(moment),
          })),
          onMembers: loading.onMembers.map(spun),
          settlements: [],
          selfWeight: { distributed: 0, lumped: 0 },
        },
      });
    };
    expectSame(turnedBy(0.3 * seed), turnedBy(0));
  });

  test('deflects along a beam as a node put there does', () => {
    const member = structure.members[3];
    const [from, to] = [structure.nodes[member.from], structure.nodes[member.to]];
    const node = structure.nodes.length;
    const members = [
      ...structure.members,
      { ...member, from: node, releases: { from: [], to: member.releases!.to } },
    ];
    members[3] = { ...member, to: node, releases: { from: member.releases!.from, to: [] } };
    const cut = {
      ...structure,
      nodes: [...structure.nodes, plus3(scaled3(from, 0.65), to, 0.35)],
      masses: [...structure.masses, 0],
      members,
    };
    const carried = { ...loading, selfWeight: { distributed: 1, lumped: 0 } };
    const atPoint = loading.onMembers.find((load) => load.member === 3) as MemberLoad & { kind: 'point' };
    const split = new Analysis(cut).solve({
      ...carried,
      nodal: [...loading.nodal, { node, force: atPoint.force, moment: atPoint.moment }],
      onMembers: loading.onMembers.filter((load) => load !== atPoint),
    });
    const uncut = new Analysis(structure).solve(carried).beam(3);
    const after = uncut.stations.lastIndexOf(0.35);
    expectClose(uncut.deflection[after], split.displacements.subarray(6 * node, 6 * node + 3), 1e-8);
    const rest = split.beam(members.length - 1);
    const forces = ['axial', 'shearY', 'shearZ', 'torsion', 'momentY', 'momentZ'] as const;
    expectClose(
      forces.map((key) => uncut[key][after]),
      forces.map((key) => rest[key][0]),
      1e-8,
    );
  });
});
