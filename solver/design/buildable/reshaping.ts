import { Analysis } from '../../mechanics/analysis';
import type { Member, Structure } from '../../mechanics/structure';
import { LinearProgramme } from '../../optimize/global/linear-programme';
import type { Monitor } from '../outcome';
import type { Task } from '../task';
import { braced } from './bracing';
import { countCrossings, withJointsAtCrossings } from './crossings';
import { findMirrors } from './mirrors';
import { PlasticDesign, type Sized } from './plastic';
import { Simplifier } from './search';
import { Site, type Brief } from './site';
import { joinedInLine, tidied } from './tidy';
import { NEW, type Truss } from './truss';

/** A design that leaves more than this share of its load out of balance as a truss carries it by bending. */
const UNBALANCED = 0.02;

/** A braced truss, whose areas are only a start for sizing under the study's own limits. */
export interface Shape extends Truss {
  braces: number;
  /** Places where two members cross with no joint. */
  crossings: number;
}

/** One design on its way to being buildable. Each step goes on from the last, without its braces. */
export class Reshaping {
  private present: Truss;
  private sized?: Sized;
  private iteration = 0;

  private constructor(
    private readonly design: PlasticDesign,
    private readonly raw: Truss,
    private readonly monitor: Monitor,
  ) {
    const { site } = design;
    this.present = joinedInLine(site, raw);
    const isSound = (sized?: Sized): boolean => sized !== undefined && sized.imbalance <= UNBALANCED;
    const first = site.load > 0 ? design.solve(this.present) : undefined;
    if (!first || !isSound(first)) return;
    design.reference = first.cost;
    this.sized = first;
  }

  /** `structure` has the task's nodes and members, then the candidates in use. */
  static async of(task: Task, structure: Structure, brief: Brief, monitor: Monitor): Promise<Reshaping> {
    const site = new Site(task, structure, brief);
    const own = task.structure.members.length;
    const used = structure.members.flatMap(({ from, to, area }, index) =>
      area > 0 ? [{ from, to, area, member: index < own ? index : NEW }] : [],
    );
    const raw = { joints: structure.nodes.map((at, node) => ({ at, node })), bars: used };
    const mirrors = findMirrors(site, joinedInLine(site, raw));
    return new Reshaping(new PlasticDesign(site, mirrors, await LinearProgramme.create()), raw, monitor);
  }

  /** False where axial forces alone carry no load of the study: nothing can then be traded or moved. */
  get isTruss(): boolean {
    return this.sized !== undefined;
  }

  dispose(): void {
    this.design.programme.dispose();
  }

  /** The first design with nothing changed but bars in line joined. */
  unchanged(): Shape {
    return this.shapeOf(joinedInLine(this.design.site, this.raw));
  }

  /** `memberCost` is the share of the design's cost that one member fewer is worth. */
  simplify(memberCost: number): Shape {
    const { site } = this.design;
    this.sized &&= this.simplifier(memberCost, 'Simplifying').simplify(this.sized);
    this.present = this.sized ?? tidied(site, withJointsAtCrossings(site, tidied(site, this.present)));
    return this.shapeOf(this.present);
  }

  move(memberCost: number): Shape {
    this.sized &&= this.simplifier(memberCost, 'Moving the joints').move(this.sized);
    this.present = this.sized ?? this.present;
    return this.shapeOf(this.present);
  }

  private simplifier(memberCost: number, phase: string): Simplifier {
    const { monitor } = this;
    return new Simplifier(this.design, memberCost, {
      show: (truss) =>
        monitor.report({ iteration: ++this.iteration, phase, design: () => ({ structure: this.structureOf(truss) }) }),
      shouldStop: () => monitor.shouldStop(),
    });
  }

  private shapeOf(truss: Truss): Shape {
    const { site } = this.design;
    // Bracing knows only bars. Beams may hold their own joints, and are taken to unless the frame then moves.
    const beams = site.task.structure.members.filter(({ type }) => type === 'beam');
    let whole = braced(site, truss, new Set(beams.flatMap(({ from, to }) => [from, to])));
    if (beams.length > 0 && new Analysis(this.structureOf(whole, site.size ** 2 / 1e4)).isMechanism)
      whole = braced(site, whole);
    return { ...whole, braces: whole.bars.length - truss.bars.length, crossings: countCrossings(site, whole) };
  }

  private structureOf({ joints, bars }: Truss, area?: number): Structure {
    const { task, brief } = this.design.site;
    const plain = { type: 'bar', material: brief.material, section: { shape: 'circle' }, bucklingFactor: 1 } as const;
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
}
