import { Analysis } from '../../mechanics/statics/analysis';
import type { Structure } from '../../mechanics/structure';
import { LinearProgramme } from '../../optimize/global/linear-programme';
import type { Monitor } from '../outcome';
import type { Task } from '../task';
import { braced } from './bracing';
import { coarsened } from './coarsening';
import { countCrossings, withJointsAtCrossings } from './crossings';
import { findMirrors } from './mirrors';
import { PlasticDesign, type Sized } from './plastic';
import { Simplifier } from './search';
import { Site, structureOf, type Brief } from './site';
import { bracedForStability } from './stable-bracing';
import { joinedInLine, rounded, tidied, withoutIdleBars } from './tidy';
import { NEW, type Truss } from './truss';

/** A design that leaves more than this share of its load out of balance as a truss carries it by bending. */
const UNBALANCED = 0.02;
/** A dense net is first redrawn on this many joints ÷ √(cost of a member): several times more than will stay. */
const JOINTS = 2.5;
/** And on at most this many ÷ √(cases), which keeps each linear programme quick. */
const MOST_JOINTS = 110;
/** A design that a mirror changes by less than this share of its volume is symmetric, and is kept so. */
const ASYMMETRY = 0.01;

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
  private memberCost: number;
  private iteration = 0;

  private constructor(
    private readonly design: PlasticDesign,
    private readonly raw: Truss,
    private readonly monitor: Monitor,
  ) {
    this.present = joinedInLine(design.site, raw);
    this.memberCost = design.site.brief.memberCost;
  }

  /** `structure` has the task's nodes and members, then the candidates in use. */
  static async of(task: Task, structure: Structure, brief: Brief, monitor: Monitor): Promise<Reshaping> {
    const site = new Site(task, structure, brief);
    const own = task.structure.members.length;
    const used = structure.members.flatMap(({ from, to, area }, index) =>
      area > 0 ? [{ from, to, area, member: index < own ? index : NEW }] : [],
    );
    const raw = { joints: structure.nodes.map((at, node) => ({ at, node })), bars: used };
    const mirrors = findMirrors(joinedInLine(site, raw), ASYMMETRY, (joint) => site.isLoose(joint));
    return new Reshaping(new PlasticDesign(site, mirrors, await LinearProgramme.create()), raw, monitor);
  }

  /** Known after a step. Where axial forces alone do not carry the loads, nothing can be traded or moved. */
  get isTruss(): boolean {
    return this.sized !== undefined;
  }

  dispose(): void {
    this.design.programme.dispose();
  }

  /** The first design with nothing changed but bars in line joined. */
  unchanged(): Promise<Shape> {
    return this.shapeOf(joinedInLine(this.design.site, this.raw));
  }

  /** Goes back to the first design, and trades no more members. */
  revert(): void {
    this.present = joinedInLine(this.design.site, this.raw);
    this.sized = undefined;
    this.memberCost = 0;
  }

  simplify(): Promise<Shape> {
    const { site } = this.design;
    this.monitor.report({ iteration: 0, phase: 'Simplifying' });
    const joints = Math.min(JOINTS / Math.sqrt(this.memberCost), MOST_JOINTS / Math.sqrt(site.cases.length));
    const start = this.coarse(joints) ?? this.solved(this.present, UNBALANCED);
    this.sized = start && this.simplifier('Simplifying').simplify(start);
    this.present = this.sized ?? tidied(site, withJointsAtCrossings(site, tidied(site, this.present)));
    return this.shapeOf(this.present);
  }

  move(): Promise<Shape> {
    this.monitor.report({ iteration: this.iteration, phase: 'Moving the joints' });
    const start = this.sized ?? this.solved(this.present, UNBALANCED);
    this.sized = start && this.simplifier('Moving the joints').move(start);
    this.present = this.sized ?? this.present;
    return this.shapeOf(this.present);
  }

  private solved(truss: Truss, imbalance: number): Sized | undefined {
    const { design } = this;
    const sized = design.site.load > 0 ? design.solve(truss) : undefined;
    if (!sized || sized.imbalance > imbalance) return undefined;
    design.reference = sized.material;
    return sized;
  }

  /** Undefined where the design has few joints already, or needs them all. */
  private coarse(joints: number): Sized | undefined {
    const { design, present } = this;
    const net = coarsened(design.site, present, design.orbitsOf(present), joints);
    const sized = net && this.solved(net, 1e-6);
    return net && (sized ? design.solve(withoutIdleBars(design.site, sized)) : this.coarse(2 * joints));
  }

  private simplifier(phase: string): Simplifier {
    const { monitor } = this;
    return new Simplifier(this.design, this.memberCost, {
      show: (truss) =>
        monitor.report({
          iteration: ++this.iteration,
          phase,
          design: () => ({ structure: structureOf(this.design.site, truss) }),
        }),
      shouldStop: () => monitor.shouldStop(),
    });
  }

  private async shapeOf(exact: Truss): Promise<Shape> {
    const { site } = this.design;
    const truss = rounded(site, exact);
    const orbits = this.design.orbitsOf(exact);
    // Bracing knows only bars. Beams may hold their own joints, and are taken to unless the frame then moves.
    const beams = site.task.structure.members.filter(({ type }) => type === 'beam');
    let whole = braced(site, truss, orbits, new Set(beams.flatMap(({ from, to }) => [from, to])));
    if (beams.length > 0 && new Analysis(structureOf(site, whole, site.size ** 2 / 1e4)).isMechanism)
      whole = braced(site, whole, orbits);
    if (beams.length === 0 && site.brief.stability > 0 && this.isTruss && !this.monitor.shouldStop()) {
      this.monitor.report({ iteration: this.iteration, phase: 'Choosing the braces' });
      whole = await bracedForStability(site, truss, whole, orbits);
    }
    return {
      ...whole,
      braces: whole.bars.length - truss.bars.length,
      crossings: countCrossings(site, whole),
    };
  }
}
