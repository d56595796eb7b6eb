import { ShapeUtils, Vector2, Vector3 } from 'three';
import { loadsOf, type Load, type LoadKind } from '../../../src/model/loads/kinds';
import { largest } from '../../../src/model/numbers';
import type {
  AreaLoad,
  DistributedLoad,
  LoadCase,
  Settlement,
  TemperatureLoad,
} from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import type { Quantity } from '../../../src/model/units';
import { Drawing } from '../render/drawing';
import { across, between, scaled, stepped, toMoment, toPoint, ZERO } from '../space';
import { drawArrow, drawForce, drawTurn, steps } from './glyphs';
import { heaviestLoads } from '../../../src/model/loads/heaviest-loads';
import { localAxes } from './local-axes';
import type { Bar, Skeleton } from './skeleton';
import type { Style } from './style';

interface Concentrated {
  at: Vector3;
  force: Vector3;
  moment: Vector3;
  onNode: boolean;
}

/** In pixels: the depth of the heaviest line load, and the least depth of any. */
const LINE_DEPTH = { most: 34, least: 12 };
/** Arrows along a line load are this share of the model's diagonal apart. */
const ARROW_SPACING = 0.045;
/** More arrows than this are drawn slim. */
export const CROWD = 24;

/** The arrows and values of a load case, or of the heaviest loads of several, and the washes under line and area loads. */
export function drawLoads(
  cases: readonly LoadCase[],
  skeleton: Skeleton,
  style: Style,
): { forces: Drawing; washes: Drawing } {
  const artist = new LoadArtist(skeleton, style);
  artist.draw(heaviestLoads(cases));
  return artist;
}

class LoadArtist {
  readonly forces = new Drawing();
  readonly washes = new Drawing();
  readonly #colour: number;
  #barById: Map<string, Bar> | undefined;

  constructor(
    readonly skeleton: Skeleton,
    readonly style: Style,
  ) {
    this.#colour = style.palette.load;
  }

  draw(cases: readonly LoadCase[]): void {
    const all = <Kind extends LoadKind>(kind: Kind): Load<Kind>[] =>
      cases.flatMap((loadCase) => loadsOf(loadCase, kind));
    const distributed = all('distributed');
    this.#drawConcentrated(cases.flatMap((loadCase) => this.#concentrated(loadCase)));
    const heaviest = largest(distributed, ({ force, endForce = force }) =>
      Math.max(Math.hypot(...force), Math.hypot(...endForce)),
    );
    const stacked = new Map<string, number>();
    for (const load of distributed) {
      const pile = `${load.member}|${load.span ?? ''}|${load.force.map(Math.sign)}`;
      const base = stacked.get(pile) ?? 0;
      stacked.set(pile, base + this.#drawLine(load, heaviest, base));
    }
    for (const load of all('area')) this.#drawArea(load);
    for (const settlement of all('settlements')) this.#drawSettlement(settlement);
    for (const load of all('temperature')) this.#drawTemperature(load);
  }

  #bar(id: string): Bar | undefined {
    this.#barById ??= new Map(this.skeleton.bars.map((bar) => [bar.id, bar]));
    return this.#barById.get(id);
  }

  #label(at: Vector3, offset: Vector3, value: number, quantity: Quantity, prefix = ''): void {
    this.forces.labels.push({
      at,
      offset,
      tone: 'load',
      text: () => prefix + this.style.units.format(value, quantity),
    });
  }

  /** Loads on one place add up, and are drawn as their sum. */
  #concentrated({ nodal = [], point = [] }: LoadCase): Concentrated[] {
    const sums = new Map<string, Concentrated>();
    const add = (
      place: string,
      at: Vector3,
      onNode: boolean,
      force: number[],
      moment: number | number[] = 0,
    ): void => {
      const sum = sums.get(place) ?? { at, onNode, force: new Vector3(), moment: new Vector3() };
      sum.force.add(toPoint(force));
      sum.moment.add(toMoment(moment));
      sums.set(place, sum);
    };
    for (const { node, force, moment } of nodal) {
      const joint = this.skeleton.jointById.get(node);
      if (joint) add(`node ${node}`, joint.at, true, force, moment);
    }
    for (const { member, at, force, moment } of point) {
      const bar = this.#bar(member);
      if (bar) add(`${at} of ${member}`, between(bar.from.at, bar.to.at, at), false, force, moment);
    }
    return [...sums.values()];
  }

  #drawConcentrated(loads: Concentrated[]): void {
    const most = largest(loads, ({ force }) => force.length());
    const slim = loads.length > CROWD;
    const { bounds } = this.skeleton;
    const nudge = 1e-4 * bounds.min.distanceTo(bounds.max);
    const roomy = bounds.clone().expandByScalar(nudge / 10);
    for (const { at, force, moment, onNode } of loads.sort(
      (a, b) => b.force.lengthSq() - a.force.lengthSq(),
    )) {
      const size = force.length();
      if (size > 0) {
        // An arrow hangs from its node where that keeps it clear of the structure.
        const isClear = (sense: number): boolean =>
          !roomy.containsPoint(stepped(at, force, (sense * nudge) / size));
        const pulls = onNode && isClear(1) && !isClear(-1);
        const share = (size / most) * (slim ? 0.3 : 1);
        this.#label(
          at,
          drawForce(this.forces, at, force, { colour: this.#colour, share, pulls, slim }),
          size,
          'force',
        );
      }
      if (moment.lengthSq() > 0)
        this.#label(at, drawTurn(this.forces, at, moment, this.#colour), moment.length(), 'moment');
    }
  }

  /** Returns its depth in pixels, so that the next load on the member can sit on top of it. */
  #drawLine(
    { member, force, endForce = force, span = [0, 1] }: DistributedLoad,
    heaviest: number,
    base: number,
  ): number {
    const bar = this.#bar(member);
    const values = [toPoint(force), toPoint(endForce)];
    const peak = values[0].length() >= values[1].length() ? values[0] : values[1];
    if (!bar || peak.lengthSq() === 0) return 0;
    const depth = Math.max(LINE_DEPTH.least, (LINE_DEPTH.most * peak.length()) / heaviest);
    const [along, side] = localAxes(bar, this.style.dimension);
    const direction = peak.clone().normalize();
    // A load along its member is drawn beside it.
    const clear = Math.abs(direction.dot(along)) > 0.95 ? side : scaled(direction, -1);
    const foot = scaled(clear, base + (clear === side ? 8 : 2));
    const ends = span.map((at) => stepped(between(bar.from.at, bar.to.at, at), clear, bar.radius));
    const tails = values.map((value) => stepped(foot, value, -depth / peak.length()));

    const { min, max } = this.skeleton.bounds;
    const count = Math.max(
      1,
      Math.round(ends[0].distanceTo(ends[1]) / (ARROW_SPACING * min.distanceTo(max))),
    );
    for (const t of steps(0, 1, count)) {
      const tail = between(tails[0], tails[1], t);
      if (tail.distanceTo(foot) < 3) continue;
      drawArrow(this.forces, between(ends[0], ends[1], t), tail, foot, { colour: this.#colour, slim: true });
    }
    if (clear !== side)
      this.forces.stroke(ends[0], ends[1], { colour: this.#colour, width: 1.25 }, tails[0], tails[1]);
    const wash = { colour: this.#colour, opacity: 0.12 };
    this.washes.face([ends[0], ends[1], ends[1], ends[0]], wash, [foot, foot, tails[1], tails[0]]);

    if (values[0].equals(values[1]))
      this.#label(between(ends[0], ends[1]), tails[0], peak.length(), 'lineLoad');
    else for (const end of [0, 1]) this.#label(ends[end], tails[end], values[end].length(), 'lineLoad');
    return depth + 18;
  }

  #drawArea({ corners, force }: AreaLoad): void {
    const points = corners.flatMap((id) => this.skeleton.jointById.get(id)?.at ?? []);
    const pressure = toPoint(force);
    if (points.length < corners.length || pressure.lengthSq() === 0) return;
    const triangles = triangulate(points);
    const tail = pressure.clone().setLength(-24);
    this.washes.path([...points, points[0]], { colour: this.#colour, width: 1.25, style: 'dashed' });
    const middles = triangles.map(([a, b, c]) => a.clone().add(b).add(c).divideScalar(3));
    triangles.forEach((triangle, index) => {
      this.washes.face(triangle, { colour: this.#colour, opacity: 0.16 });
      for (const corner of triangle) {
        drawArrow(this.forces, between(middles[index], corner, 0.4), tail, ZERO, {
          colour: this.#colour,
          slim: true,
        });
      }
    });
    if (middles.length > 0) this.#label(middles[0], tail, pressure.length(), 'pressure');
  }

  #drawSettlement({ node, displacement }: Settlement): void {
    const at = this.skeleton.jointById.get(node)?.at;
    if (!at) return;
    const shift = toPoint(AXES.map((axis) => displacement[axis] ?? 0));
    const turn = toPoint(AXES.map((axis) => displacement[`r${axis}`] ?? 0));
    if (shift.lengthSq() > 0) {
      const arrow = { colour: this.#colour, share: 0.2, pulls: true, dashed: true, gap: 26 };
      this.#label(at, drawForce(this.forces, at, shift, arrow), shift.length(), 'displacement', 'Δ ');
    }
    if (turn.lengthSq() > 0)
      this.#label(at, drawTurn(this.forces, at, turn, this.#colour), turn.length(), 'rotation', 'Δ ');
  }

  #drawTemperature({ member, change }: TemperatureLoad): void {
    const bar = this.#bar(member);
    if (!bar) return;
    const [, side] = localAxes(bar, this.style.dimension);
    const [from, to] = [0.12, 0.88].map((at) =>
      stepped(between(bar.from.at, bar.to.at, at), side, -bar.radius),
    );
    const offset = scaled(side, -5);
    this.forces.stroke(from, to, { colour: this.#colour, width: 2, style: 'dashed' }, offset);
    this.#label(between(from, to), offset, change, 'temperature', change > 0 ? 'ΔT +' : 'ΔT ');
  }
}

/** A flat polygon, which may be concave. */
function triangulate(points: readonly Vector3[]): Vector3[][] {
  const arms = points.map((point) => point.clone().sub(points[0]));
  const normal = arms.reduce(
    (sum, arm, k) => sum.add(arm.clone().cross(arms[(k + 1) % arms.length])),
    new Vector3(),
  );
  const [u, v] = across(normal.normalize());
  const outline = arms.map((arm) => new Vector2(arm.dot(u), arm.dot(v)));
  return ShapeUtils.triangulateShape(outline, []).map((corners) => corners.map((corner) => points[corner]));
}
