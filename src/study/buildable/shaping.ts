import { Reshaping, type Shape } from '../../../solver/design/buildable/reshaping';
import type { BuildableSettings } from '../../model/buildable';
import { projectFromResult } from '../../model/results/project-from-result';
import type { Study } from '../../model/schema';
import { formatCount } from '../../model/units';
import { compileStudy, type CompiledStudy } from '../compile';
import { NoDesignError } from '../no-design-error';
import { carried, sizingQuestion } from './questions';
import { describeShape } from './remarks';
import { isSound, type Runner } from './runner';
import { briefOf, shapedProject, structureOf } from './shaped-project';
import type { Answered, Trail } from './trail';

/** No member is thinner than this share of the largest, so that a brace with no force stays. */
const LEAST_AREA = 0.01;
/** Where sections will follow, the braces are chosen for this buckling factor: about what the struts will have. */
const STABILITY_FOR_SECTIONS = 3;
/** A loss in the goal beyond what the members saved are worth, from which the first design is tried as it is. */
const SUSPECT_LOSS = 0.02;
/** A crossing with no joint is as much trouble as this many members. */
const PER_CROSSING = 6;
/** Members × cases beyond which moving the joints takes minutes. */
const MOST_FORCES = 600;

interface Shaped extends Answered {
  shape: Shape;
  remarks: string[];
}

/** An analysis asks for no design, so its model is reshaped for the least volume under its limits, or under stress. */
function designStudy(study: Study): Study {
  if (study.goal !== 'analyse') return study;
  const limits = study.limits?.code ? study.limits : { ...study.limits, stress: true };
  return { ...study, goal: 'min-volume', limits };
}

function isBuildable(shaped: Shaped): boolean {
  return isSound(shaped) && !shaped.result.mechanism;
}

/** Sizes shapes under the study's own limits, and keeps the better of two. */
class Judge {
  constructor(
    private readonly first: Answered,
    private readonly compiled: CompiledStudy,
    private readonly memberCost: number,
    private readonly runner: Runner,
    private readonly notes: Set<string>,
  ) {}

  async sized(shape: Shape): Promise<Shaped> {
    const { first, compiled } = this;
    const largest = Math.max(...shape.bars.map(({ area }) => area));
    const caps = [first.study.limits?.area?.max, ...first.project.members.map(({ maxArea }) => maxArea)];
    const least = Math.min(
      Number((LEAST_AREA * largest).toPrecision(2)),
      ...caps.map((cap) => cap ?? Infinity),
    );
    const project = shapedProject(
      { ...compiled, project: first.project },
      first.result,
      shape,
      least,
      this.notes,
    );
    const question = sizingQuestion(project, designStudy(carried(project, first.study.id)), least);
    return { ...(await this.runner.size(question, 'Sizing under the study’s limits')), shape, remarks: [] };
  }

  /** Whether the first design, only braced, may be the better one. */
  isSuspect(shaped: Shaped): boolean {
    return !isBuildable(shaped) || this.merit(shaped) > this.merit(this.first) + SUSPECT_LOSS;
  }

  /** The challenger, or else the holder with the remark. */
  better(challenger: Shaped, holder: Shaped, remark: string): Shaped {
    const wins = isBuildable(challenger) && this.merit(challenger) <= this.merit(holder) + 1e-4;
    if (!wins && isBuildable(holder)) return { ...holder, remarks: [...holder.remarks, remark] };
    if (isBuildable(challenger)) return challenger;
    throw new NoDesignError(
      isSound(challenger) || isSound(holder)
        ? 'No bars between its joints and supports stop the design from being a mechanism. Add supports that hold it in every direction.'
        : `The braced design misses the study's limits. ${challenger.result.message}`,
    );
  }

  /** Less is better: the goal, and `memberCost` of it for each member. */
  private merit({ study, result, shape }: Answered & { shape?: Shape }): number {
    const members = Object.values(result.members).filter(({ area }) => area > 0).length;
    const sign = study.goal.startsWith('max') ? -1 : 1;
    return (
      sign * Math.log(result.objective ?? NaN) +
      this.memberCost * (members + PER_CROSSING * (shape?.crossings ?? 0))
    );
  }
}

/** Steps 1 and 2. Plastic theory steers the shape; the study's own limits then size it, and its check judges it. */
export async function reshape(
  first: Answered,
  settings: BuildableSettings,
  runner: Runner,
  trail: Trail,
): Promise<void> {
  const { steps } = settings;
  const study = designStudy(first.study);
  const compiled = compileStudy({ ...first.project, studies: [study] }, study.id);
  const { length: members } = Object.values(first.result.members).filter(({ area }) => area > 0);
  if (!steps.includes('simplify') && members * compiled.task.loadings.length > MOST_FORCES)
    throw new NoDesignError(
      `${formatCount(members, 'member')} are too many to move as they are. Simplify the design too.`,
    );
  const memberCost = steps.includes('simplify') ? settings.memberCost : 0;
  const stability = Math.max(
    study.limits?.stability ?? 0,
    steps.includes('sections') ? STABILITY_FOR_SECTIONS : 0,
  );
  const judge = new Judge(first, compiled, memberCost, runner, trail.notes);
  const brief = { ...briefOf(compiled, first.result), memberCost, stability };
  const reshaping = await Reshaping.of(
    compiled.task,
    structureOf(compiled, first.result),
    brief,
    runner.watch,
  );
  const keep = (step: 'simplify' | 'move', { project, result, shape, remarks, ...rest }: Shaped): void => {
    if (!reshaping.isTruss)
      trail.notes.add(
        'No members were traded and no joints moved: that needs loads which axial forces alone can carry.',
      );
    trail.add(step, { ...rest, project, result }, projectFromResult(project, result), [
      ...remarks,
      ...describeShape(shape),
    ]);
  };

  try {
    let present: Shaped | undefined;
    if (steps.includes('simplify')) {
      present = await judge.sized(await reshaping.simplify());
      if (judge.isSuspect(present)) {
        const count = formatCount(present.shape.bars.length, 'member');
        const remark = `Under the study's limits the simpler shape, of ${count}, did worse than the first one, which was kept.`;
        present = judge.better(present, await judge.sized(await reshaping.unchanged()), remark);
      }
      keep('simplify', present);
      if (present.remarks.length > 0) reshaping.revert();
    }
    if (!steps.includes('move') || (present && runner.watch.shouldStop())) return;
    const moved = await judge.sized(await reshaping.move());
    present ??= await judge.sized(await reshaping.unchanged());
    keep(
      'move',
      judge.better(
        moved,
        present,
        "Moving the joints gained nothing under the study's limits, so they stayed.",
      ),
    );
  } finally {
    reshaping.dispose();
  }
}
