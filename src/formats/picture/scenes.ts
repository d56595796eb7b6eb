// What a picture shows, in the model's own coordinates.
import { localAxes } from '../../../solver/mechanics/geometry';
import { nodesById } from '../../model/nodes';
import { peakOf } from '../../model/numbers';
import { peakAxial } from '../../model/results/reading';
import type { CaseResult, LoadCase, Member, Project, Shape, Vector } from '../../model/schema';
import { formatDigits, type Wording } from '../../model/units';
import { add, between, norm, scale } from '../../model/vector';
import { exportedStructure } from '../exporting/exported-structure';
import { INK } from './ink';
import { boundsOf } from './views';

export interface Pen {
  colour: string;
  width: number;
}

export interface Stroke extends Pen {
  path: Vector[];
  label?: string;
}

export interface Scene {
  strokes: Stroke[];
  /** Drawn first, as thin lines. */
  ghosts?: Vector[][];
  washes?: Vector[][];
  loads?: readonly LoadCase[];
  tags?: { at: Vector; words: string }[];
  namesNodes?: boolean;
  legend: (Pen & { words: string })[];
}

/** A force below this share of the largest is round-off. */
const IDLE = 1e-7;
/** The largest movement or ordinate is drawn as about this share of the model's size. */
const REACH = 0.06;

function endsOf(project: Project, { from, to }: Member): Vector[] {
  return [from, to].map((id) => nodesById(project).get(id)?.at ?? []);
}

function largest(values: readonly number[]): number {
  return Math.abs(peakOf(values));
}

function sizeOf(project: Project): number {
  return boundsOf(project.members.flatMap((member) => endsOf(project, member))).size;
}

/** As the diameter of a rod, for a share of the largest area or force. Crowded pictures get finer lines. */
function widthOf({ members }: Project, share: number): number {
  const widest = Math.max(1.2, Math.min(4.5, 40 / Math.sqrt(members.length)));
  return Math.max(0.3, widest * Math.sqrt(share));
}

/** From a pale tint at 0 to the full colour at 1. */
function tinted(colour: string, share: number): string {
  const parts = [1, 3, 5].map(
    (k) => 255 - (255 - parseInt(colour.slice(k, k + 2), 16)) * (0.5 + 0.5 * Math.sqrt(share)),
  );
  return `rgb(${parts.map(Math.round).join(',')})`;
}

/** Members by name, as thick as their areas make them. */
export function modelScene(project: Project, units: Wording): Scene {
  const areas = exportedStructure(project).structure.members.map(({ area }) => area || 0);
  const most = largest(areas);
  const least = areas.reduce((low, area) => (area > 0 ? Math.min(low, area) : low), most);
  const pen = (area: number): Pen => ({
    colour: most && !area ? INK.faint : INK.member,
    width: 0.75 * widthOf(project, area / most || 0.1),
  });
  return {
    strokes: project.members.map((member, index) => ({
      path: endsOf(project, member),
      label: member.id,
      ...pen(areas[index]),
    })),
    namesNodes: true,
    legend: [...new Set(most ? [least, most] : [])].map((area) => ({
      ...pen(area),
      words: `Area ${units.format(area, 'area')}`,
    })),
  };
}

/** The structure in thin lines, under its loads. */
export function loadScene(project: Project, loads: readonly LoadCase[]): Scene {
  const strokes = project.members.map((member) => ({
    path: endsOf(project, member),
    colour: INK.muted,
    width: widthOf(project, 0.04),
  }));
  return { strokes, loads, legend: [] };
}

/** Colour and thickness by the axial force of largest magnitude, along the member and over the cases. */
export function forceScene(project: Project, cases: readonly CaseResult[], units: Wording): Scene {
  const forces = project.members.map(({ id }) => peakOf(cases.map((result) => peakAxial(result, id) ?? 0)));
  const most = largest(forces);
  const isIdle = (force: number): boolean => Math.abs(force) <= IDLE * most;
  const pen = (force: number): Pen => {
    const share = isIdle(force) ? 0 : Math.abs(force) / most;
    return {
      colour: share ? tinted(force > 0 ? INK.tension : INK.compression, share) : INK.faint,
      width: share ? widthOf(project, share) : 0.6,
    };
  };
  const keys = [-1, 1].flatMap((sign) => {
    const top = sign * largest(forces.filter((force) => sign * force > 0));
    const words = `${sign > 0 ? 'Tension' : 'Compression'} ${units.format(top, 'force')}`;
    const lesser = top / 4;
    return isIdle(top)
      ? []
      : [
          { ...pen(top), words },
          { ...pen(lesser), words: units.format(lesser, 'force') },
        ];
  });
  return {
    strokes: project.members.map((member, index) => ({
      path: endsOf(project, member),
      label: isIdle(forces[index]) ? undefined : units.number(forces[index], 'force', 3),
      ...pen(forces[index]),
    })),
    legend: forces.some(isIdle) ? [...keys, { ...pen(0), words: 'No force' }] : keys,
  };
}

/** Bending moments, drawn on the side in tension, each beam's largest with its figure. */
export function momentScene(project: Project, { beams = {} }: CaseResult, units: Wording): Scene | undefined {
  const most = largest(Object.values(beams).flatMap(({ momentZ, momentY = [] }) => [...momentZ, ...momentY]));
  const size = sizeOf(project);
  if (most <= IDLE * size * largest(Object.values(beams).flatMap(({ axial }) => axial))) return undefined;
  const { structure } = exportedStructure(project);
  const diagrams = project.members.flatMap((member, index) => {
    if (!Object.hasOwn(beams, member.id)) return [];
    const { stations, momentZ, momentY = [] } = beams[member.id];
    const [from, to] = endsOf(project, member);
    const [, y, z] = localAxes(structure, structure.members[index]);
    const planes = [
      { moments: momentZ, side: scale([...y], -1) },
      { moments: momentY, side: [...z] },
    ];
    return planes
      .filter(({ moments }) => largest(moments) > 1e-3 * most)
      .map(({ moments, side }) => {
        const tips = moments.map((moment, k) =>
          add(between(from, to, stations[k]), scale(side, (REACH * size * moment) / most)),
        );
        const peak = peakOf(moments);
        return { outline: [from, ...tips, to], at: tips[moments.indexOf(peak)], peak: Math.abs(peak) };
      });
  });
  return {
    ...loadScene(project, []),
    washes: diagrams.map(({ outline }) => outline),
    tags: diagrams
      .toSorted((a, b) => b.peak - a.peak)
      .map(({ at, peak }) => ({ at, words: units.number(peak, 'moment', 3) })),
    legend: [
      { colour: INK.compression, width: 0.6, words: `Largest moment ${units.format(most, 'moment')}` },
    ],
  };
}

/** A mode or, with `units`, a true movement. `stations` places each beam's points where they are not evenly spaced. */
function movedScene(
  project: Project,
  { nodes, beams = {} }: Shape,
  units?: Wording,
  stations?: (id: string) => number[],
): Scene {
  const translation = (motion: number[] = []): Vector =>
    [0, 1, 2].map((axis) => (axis < project.dimension ? (motion[axis] ?? 0) : 0));
  const most = largest(
    [...Object.values(nodes), ...Object.values(beams).flat()].map((motion) => norm(translation(motion))),
  );
  const fitting = Number(((REACH * sizeOf(project)) / most).toPrecision(1));
  const factor = most === 0 ? 1 : units ? Math.max(1, fitting) : fitting;
  const pen = { colour: INK.compression, width: widthOf(project, 0.08) };
  const strokes = project.members.map((member) => {
    const [from, to] = endsOf(project, member);
    const isBeam = Object.hasOwn(beams, member.id);
    const motions = isBeam ? beams[member.id] : [nodes[member.from], nodes[member.to]];
    const places = (isBeam && stations?.(member.id)) || motions.map((_, k) => k / (motions.length - 1));
    return {
      ...pen,
      path: motions.map((motion, k) => add(between(from, to, places[k]), scale(translation(motion), factor))),
    };
  });
  const words = units
    ? `Displacements × ${formatDigits(factor)}; the largest is ${units.format(most, 'displacement')}`
    : 'Shape, to no scale';
  return {
    strokes,
    ghosts: project.members.map((member) => endsOf(project, member)),
    legend: [{ ...pen, words }],
  };
}

export function modeScene(project: Project, shape: Shape): Scene {
  return movedScene(project, shape);
}

export function deflectedScene(
  project: Project,
  { displacements, beams = {} }: CaseResult,
  units: Wording,
): Scene {
  const curves = Object.fromEntries(Object.entries(beams).map(([id, { deflection }]) => [id, deflection]));
  return movedScene(project, { nodes: displacements, beams: curves }, units, (id) => beams[id].stations);
}
