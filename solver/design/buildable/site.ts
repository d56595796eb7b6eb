import type { Material, Member, Structure, Support, Vector3 } from '../../mechanics/structure';
import { freeDirections, withSpringsFixed } from '../../mechanics/supports';
import { distance, norm3, plus3, vectorAt } from '../../mechanics/vector3';
import { boundsOf, crossesBox } from '../candidates/boxes';
import type { Box, Task } from '../task';
import { holds, hullCorners, slideOf } from './rooms';
import { plasticCases, type PlasticCase } from './surrogate';
import { NEW, type Bar, type Joint, type Truss } from './truss';

/** Lengths below this share of the design's size are round-off. */
const ROUND_OFF = 1e-9;
/** Where the study limits no stress, bars are compared at this strain. */
const NOMINAL_STRAIN = 1e-3;

/** What the task does not say of a design that is to be made buildable. */
export interface Brief {
  /** The boxes that joints stay in. With none, they stay in the hull of the nodes. */
  domain: readonly Box[];
  /** The material of new bars. */
  material: Material;
  /** Nodes and members that must stay, besides those that the task's loads and limits need. */
  nodes: readonly number[];
  members: readonly number[];
  /** The share of the design's cost that one member fewer is worth. With 0, none is traded. */
  memberCost: number;
  /** The buckling factor that braces are chosen for, or 0. */
  stability: number;
}

interface BarKind {
  tension: number;
  compression: number;
  unitWeight: number;
  /** The goal's cost of a unit volume. */
  price: number;
  min: number;
  max: number;
  /** The task's area variable, where members share one. */
  group?: number;
  /** Bars of one make may be joined: they differ in area alone. */
  make: string;
  /** It is never removed, cut or joined to another. */
  isKept: boolean;
}

/** The rules that every change to a design obeys. */
export class Site {
  readonly dimension: 2 | 3;
  /** The diagonal of the design. */
  readonly size: number;
  /** What counts as near is a share of this: the size or, in a slender design, a few times its depth. */
  readonly scale: number;
  readonly tolerance: number;
  readonly cases: readonly PlasticCase[];
  /** The largest sum of loads in a case. */
  readonly load: number;
  readonly voids: readonly Box[];
  readonly maxLength: number;
  /** Nodes that stay, and stay where they are. */
  readonly anchors: ReadonlySet<number>;
  /** Where there is no domain: points whose hull the joints stay in. */
  readonly corners: readonly Vector3[];
  private readonly supports: ReadonlyMap<number, Support>;
  private readonly kinds = new Map<number, BarKind>();
  private readonly slides = new Map<number, Box | undefined>();
  private readonly freedoms = new Map<number, Vector3[]>();

  constructor(
    readonly task: Task,
    design: Structure,
    readonly brief: Brief,
  ) {
    const used = new Set(design.members.flatMap(({ from, to, area }) => (area > 0 ? [from, to] : [])));
    const { min, max } = boundsOf([...used].map((node) => design.nodes[node]));
    this.dimension = design.dimension;
    this.size = distance(min, max);
    const [, depth] = plus3(max, min, -1).toSorted((a, b) => b - a);
    this.scale = Math.min(this.size, 6 * depth || Infinity);
    this.tolerance = ROUND_OFF * this.size;
    this.cases = plasticCases(task);
    const loadAt = ({ loads }: PlasticCase, node: number): number => norm3(vectorAt(loads, 6 * node));
    this.load = Math.max(0, ...this.cases.map((k) => [...used].reduce((sum, n) => sum + loadAt(k, n), 0)));
    this.voids = task.candidates?.voids ?? [];
    this.maxLength = task.candidates?.maxLength ?? Infinity;
    this.supports = new Map(design.supports.map((support) => [support.node, support]));
    this.corners = brief.domain.length > 0 ? [] : hullCorners(design.nodes, design.dimension);

    const placed = new Set(task.loadings.flatMap(({ onMembers }) => onMembers.map(({ member }) => member)));
    task.structure.members.forEach(({ type }, member) => type === 'beam' && placed.add(member));
    this.classify(new Set([...placed, ...brief.members]));
    const needed = new Set([
      ...brief.nodes,
      ...[...placed].flatMap((member) => [design.members[member].from, design.members[member].to]),
      ...task.moves.map(({ node }) => node),
    ]);
    this.anchors = new Set(
      [...used].filter(
        (node) => needed.has(node) || design.masses[node] > 0 || this.cases.some((k) => loadAt(k, node) > 0),
      ),
    );
  }

  kindOf({ member }: Pick<Bar, 'member'>): BarKind {
    return this.kinds.get(member) as BarKind;
  }

  isSupport({ node }: Joint): boolean {
    return this.supports.has(node);
  }

  /** Neither anchored nor supported: it may go, or merge with any other. */
  isLoose(joint: Joint): boolean {
    return !this.anchors.has(joint.node) && !this.isSupport(joint);
  }

  /** The directions in which bars must hold a joint. A spring holds its own. */
  freeDirections({ node }: Joint): Vector3[] {
    let directions = this.freedoms.get(node);
    if (!directions) {
      const support = this.supports.get(node);
      directions = freeDirections(support && withSpringsFixed(support), this.dimension);
      this.freedoms.set(node, directions);
    }
    return directions;
  }

  /** The box that a joint may move in, the hull of `corners`, or nothing. */
  roomOf(joint: Joint): Box | 'hull' | undefined {
    if (this.anchors.has(joint.node)) return undefined;
    const { domain } = this.brief;
    const support = this.supports.get(joint.node);
    if (!support && domain.length === 0) return 'hull';
    const boxes = domain.filter((box) => holds(box, joint.at, this.tolerance));
    if (!support) return boxes.sort((a, b) => distance(b.min, b.max) - distance(a.min, a.max))[0];
    if (boxes.length === 0) return undefined;
    if (!this.slides.has(joint.node))
      this.slides.set(joint.node, slideOf(this.task, support, this.tolerance));
    return this.slides.get(joint.node);
  }

  mayMove(joint: Joint, to: Vector3): boolean {
    const room = this.roomOf(joint);
    if (room === 'hull' || distance(joint.at, to) <= this.tolerance) return true;
    return room !== undefined && holds(room, to, this.tolerance);
  }

  /** Whether a bar may lie between two points. Only new bars have a greatest length. */
  allows(a: Vector3, b: Vector3, member = NEW): boolean {
    if (member === NEW && distance(a, b) > this.maxLength + this.tolerance) return false;
    return !this.voids.some((box) => crossesBox(a, b, box, this.dimension, 100 * this.tolerance));
  }

  private classify(kept: ReadonlySet<number>): void {
    const { goal, limits, variables, structure, candidates } = this.task;
    const kind = ({ E, tension, compression, unitWeight }: Material, min: number, max: number): BarKind => ({
      make: '',
      tension: limits.stress ? tension : NOMINAL_STRAIN * E,
      compression: limits.stress ? compression : NOMINAL_STRAIN * E,
      unitWeight,
      price: goal === 'min-weight' ? unitWeight / (this.brief.material.unitWeight || 1) : 1,
      min: limits.stress ? min : 0,
      max: limits.stress ? max : Infinity,
      isKept: false,
    });
    this.kinds.set(NEW, kind(this.brief.material, 0, candidates?.maxArea ?? Infinity));
    const ordered = new Set(limits.order.flat());
    variables.forEach(({ members, min, max }, variable) => {
      const group = members.length > 1 ? variable : undefined;
      for (const member of members) {
        const isKept = group !== undefined || ordered.has(variable) || kept.has(member);
        const { material, section, bucklingFactor } = structure.members[member];
        const make = JSON.stringify([material, section, bucklingFactor, max]);
        this.kinds.set(member, { ...kind(material, isKept ? min : 0, max), make, group, isKept });
      }
    });
  }
}

/** For drawing and analysis, with one node for each joint. With an `area`, every member has it. */
export function structureOf({ task, brief }: Site, { joints, bars }: Truss, area?: number): Structure {
  const plain = {
    type: 'bar',
    material: brief.material,
    section: { shape: 'circle' },
    bucklingFactor: 1,
  } as const;
  return {
    ...task.structure,
    nodes: joints.map(({ at }) => at),
    masses: joints.map(() => 0),
    members: bars.map(({ from, to, member, ...bar }): Member => ({
      ...(member === NEW ? plain : task.structure.members[member]),
      from,
      to,
      area: area ?? bar.area,
    })),
  };
}
