import { Reshaping, type Shape } from '../../../solver/design/buildable/reshaping';
import type { BuildableSettings } from '../../model/buildable';
import { projectFromResult } from '../../model/project-from-result';
import type { Study } from '../../model/schema';
import { formatCount } from '../../model/units';
import { compileStudy } from '../compile';
import { describeShape } from './remarks';
import { carried, sizingQuestion } from './questions';
import { isSound, StepFailure, type Runner } from './runner';
import { briefOf, shapedProject, structureOf } from './shaped-project';
import type { Answered, Trail } from './trail';

/** No member is thinner than this share of the largest, so that a brace with no force stays. */
const LEAST_AREA = 0.01;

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

/** Less is better: the goal, and `memberCost` of it for each member. */
function meritOf({ study, result, shape }: Shaped, memberCost: number): number {
  const sign = study.goal.startsWith('max') ? -1 : 1;
  return sign * Math.log(result.objective ?? NaN) + memberCost * shape.bars.length;
}

/** Steps 1 and 2. Plastic theory steers the shape; the study's own limits then size it, and its check judges it. */
export async function reshape(
  first: Answered,
  settings: BuildableSettings,
  runner: Runner,
  trail: Trail,
): Promise<void> {
  const study = designStudy(first.study);
  const compiled = compileStudy({ ...first.project, studies: [study] }, study.id);
  const { result } = first;
  const memberCost = settings.steps.includes('simplify') ? settings.memberCost : 0;
  const reshaping = await Reshaping.of(
    compiled.task,
    structureOf(compiled, result),
    briefOf(compiled, result),
    runner.watch,
  );
  const whole = { ...compiled, project: first.project };

  const sized = async (shape: Shape, phase: string): Promise<Shaped> => {
    if (!reshaping.isTruss)
      trail.notes.add(
        'No members were traded and no joints moved: that needs loads which axial forces alone can carry.',
      );
    const largest = Math.max(...shape.bars.map(({ area }) => area));
    const caps = [study.limits?.area?.max, ...first.project.members.map(({ maxArea }) => maxArea)];
    const least = Math.min(
      Number((LEAST_AREA * largest).toPrecision(2)),
      ...caps.map((cap) => cap ?? Infinity),
    );
    const project = shapedProject(whole, result, shape, least, trail.notes);
    const answer = await runner.size(
      sizingQuestion(project, designStudy(carried(project, study.id)), least),
      phase,
    );
    return { ...answer, shape, remarks: [] };
  };
  const isBuildable = (shaped: Shaped): boolean => isSound(shaped) && !shaped.result.mechanism;
  /** The shape, or else the first design with only its braces added. */
  const orUnchanged = async (shape: Shape, phase: string): Promise<Shaped> => {
    const shaped = await sized(shape, phase);
    if (isBuildable(shaped)) return shaped;
    const plain = await sized(reshaping.unchanged(), phase);
    if (isBuildable(plain)) {
      const remark = `No sizes were found for a shape of ${formatCount(shape.bars.length, 'member')}, so the first design was only braced. ${shaped.result.message}`;
      return { ...plain, remarks: [remark] };
    }
    throw new StepFailure(
      isSound(shaped)
        ? 'No bars between its joints and supports stop the design from being a mechanism. Add supports that hold it in every direction.'
        : `The braced design misses the study's limits. ${shaped.result.message}`,
    );
  };
  const keep = (step: 'simplify' | 'move', shaped: Shaped): void =>
    trail.add(step, shaped, projectFromResult(shaped.project, shaped.result), [
      ...shaped.remarks,
      ...describeShape(shaped.shape),
    ]);

  try {
    const simple =
      memberCost > 0
        ? await orUnchanged(reshaping.simplify(memberCost), 'Sizing the simpler design')
        : undefined;
    if (simple) keep('simplify', simple);
    if (!settings.steps.includes('move') || (simple && runner.watch.shouldStop())) return;

    const phase = 'Sizing the moved design';
    const shape = reshaping.move(memberCost);
    const moved = await (simple ? sized(shape, phase) : orUnchanged(shape, phase));
    const before = simple ?? (await sized(reshaping.unchanged(), phase));
    if (
      !isBuildable(before) ||
      (isBuildable(moved) && meritOf(moved, memberCost) <= meritOf(before, memberCost) + 1e-4)
    )
      keep('move', moved);
    else
      keep('move', {
        ...before,
        remarks: [
          ...before.remarks,
          'Moving the joints gained nothing under the limits of the study, so they stayed.',
        ],
      });
  } finally {
    reshaping.dispose();
  }
}
