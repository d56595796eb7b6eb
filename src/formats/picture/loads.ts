import { momentVector } from '../../model/loads/kinds';
import { nodesById } from '../../model/nodes';
import type { LoadCase, NodalLoad, Project, Vector } from '../../model/schema';
import type { Wording } from '../../model/units';
import { add, between, dot, norm, scale, subtract } from '../../model/vector';
import { CORNERS, type Canvas } from './canvas';
import { dot as disc, INK, line, polygon, step, type Point } from './ink';
import { arrow, turningArrow } from './symbols';
import { towardEye } from './views';

/** In points: the arrows of the largest force and of the largest line load, and the gap between a line load's. */
const LONGEST = 26;
const LONGEST_ON_LINE = 16;
const SPACING = 11;
/** The cosine from which an arrow counts as lying along a member. */
const ALONG = 0.85;
const UP: Point = [0, -1];

type Push = Omit<NodalLoad, 'node'> & {
  at: Vector;
  /** The far ends of the members that meet there. */ neighbours?: Vector[];
};

function drawPush(
  canvas: Canvas,
  { at, force, moment, neighbours = [] }: Push,
  largest: number,
  units: Wording,
): void {
  const point = canvas.place(at);
  const heading = canvas.heading(force);
  if (heading) {
    const length = LONGEST * (0.45 + (0.55 * norm(force)) / largest);
    const cosines = neighbours.map((end) =>
      dot([...(canvas.heading(subtract(end, at)) ?? [0, 0])], [...heading]),
    );
    // An arrow that would push along a member pulls from the other side, if that is clearer.
    const pulls = -Math.min(...cosines) > Math.max(ALONG, ...cosines);
    const away = step([0, 0], heading, pulls ? 1 : -1);
    canvas.draw(arrow(step(point, away, pulls ? length + 2 : 2), heading, length));
    const end = step(point, away, length + 3);
    canvas.label(
      units.format(norm(force), 'force'),
      away[1] ** 2 < 0.1 ? [[step(step(end, away, -4), UP, 3), UP]] : [[end, away]],
      INK.load,
    );
  } else if (norm(force) > 0) {
    canvas.draw(disc(point, 3.2, 'none', INK.load));
  }
  const turn = momentVector(moment);
  if (norm(turn) === 0) return;
  canvas.draw(turningArrow(point, dot(turn, towardEye(canvas.view)) >= 0));
  canvas.label(
    units.format(norm(turn), 'moment'),
    CORNERS.map((way) => [step(point, way, 9), way]),
    INK.load,
  );
}

function drawLineLoad(
  canvas: Canvas,
  ends: Vector[],
  forces: Vector[],
  largest: number,
  units: Wording,
): void {
  const [from, to] = ends.map((at) => canvas.place(at));
  const count = Math.max(1, Math.round(Math.hypot(to[0] - from[0], to[1] - from[1]) / SPACING));
  const tails = Array.from({ length: count + 1 }, (_, k): Point => {
    const force = between(forces[0], forces[1], k / count);
    const tip = canvas.place(between(ends[0], ends[1], k / count));
    const heading = canvas.heading(force);
    if (!heading) return tip;
    const length =
      LONGEST_ON_LINE *
      Math.sqrt(Math.max(...forces.map(norm)) / largest) *
      (norm(force) / Math.max(...forces.map(norm)));
    canvas.draw(arrow(step(tip, heading, -2), heading, length, INK.load, 0.55));
    return step(tip, heading, -2 - length);
  });
  const back = canvas.heading(scale(add(forces[0], forces[1]), -1));
  if (!back) return;
  canvas.draw(line(tails, INK.load, 0.55));
  const [first, last] = forces.map(norm);
  const words = `${first === last ? '' : `${units.number(first, 'lineLoad')} to `}${units.format(last, 'lineLoad')}`;
  canvas.label(
    words,
    [0.5, 0.75, 0.25].map((share) => [step(tails[Math.floor(share * count)], back, 3), back]),
    INK.load,
  );
}

/** Forces that act at one node in the same sense are drawn as their sum. */
function summed(loads: readonly NodalLoad[]): NodalLoad[] {
  const sums = new Map<string, NodalLoad>();
  for (const { node, force, moment } of loads) {
    const key = JSON.stringify([node, force.map(Math.sign)]);
    const earlier = sums.get(key);
    sums.set(key, {
      node,
      force: add(force, earlier?.force ?? []),
      moment: add(momentVector(moment), momentVector(earlier?.moment)),
    });
  }
  return [...sums.values()];
}

export function drawLoads(
  canvas: Canvas,
  project: Project,
  cases: readonly LoadCase[],
  units: Wording,
): void {
  if (cases.length === 0) return;
  const nodes = nodesById(project);
  const members = new Map(project.members.map((member) => [member.id, member]));
  const at = (node = ''): Vector => nodes.get(node)?.at ?? [];
  const along = (id: string, fraction: number): Vector =>
    between(at(members.get(id)?.from), at(members.get(id)?.to), fraction);

  const neighbours = new Map<string, Vector[]>();
  for (const { from, to } of project.members)
    for (const [node, other] of [
      [from, to],
      [to, from],
    ])
      if (!neighbours.get(node)?.push(at(other))) neighbours.set(node, [at(other)]);

  const pushes = cases.flatMap(({ nodal = [], point = [] }): Push[] => [
    ...summed(nodal).map((load) => ({ ...load, at: at(load.node), neighbours: neighbours.get(load.node) })),
    ...point.map((load) => ({ ...load, at: along(load.member, load.at) })),
  ]);
  pushes.sort((a, b) => norm(b.force) - norm(a.force));
  for (const push of pushes) drawPush(canvas, push, norm(pushes[0].force), units);

  const lines = cases.flatMap(({ distributed = [] }) => distributed);
  const largest = lines.reduce(
    (most, { force, endForce = force }) => Math.max(most, norm(force), norm(endForce)),
    0,
  );
  for (const { member, force, endForce = force, span = [0, 1] } of lines)
    drawLineLoad(
      canvas,
      span.map((fraction) => along(member, fraction)),
      [force, endForce],
      largest,
      units,
    );

  const remark = (words: string, place: Vector): void =>
    canvas.label(words, [[step(canvas.place(place), UP, 6), UP]], INK.load);
  for (const { area = [], temperature = [], settlements = [] } of cases) {
    for (const { corners, force } of area) {
      canvas.draw(
        polygon(
          corners.map((id) => canvas.place(at(id))),
          INK.load,
          INK.load,
          0.12,
        ),
      );
      const centre = scale(corners.map(at).reduce(add), 1 / corners.length);
      const heading = canvas.heading(force);
      if (heading) canvas.draw(arrow(canvas.place(centre), heading, LONGEST_ON_LINE));
      remark(units.format(norm(force), 'pressure'), centre);
    }
    for (const { member, change } of temperature)
      remark(`ΔT ${units.format(change, 'temperature')}`, along(member, 0.5));
    for (const { node } of settlements) remark('Settles', at(node));
  }
}
