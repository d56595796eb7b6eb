import { InputError } from '../../../../../src/model/input-error';
import { toProject } from '../../../../../src/model/read-project';
import { result as resultSchema, type Result } from '../../../../../src/model/schema/result';
import { planStudy } from '../../../../../src/study/plan-study';
import { runStudy } from '../../../../../src/study/run-study';
import { diceOf } from './dice';
import { randomProblem, type Problem } from './problems';
import { secondOpinion } from './second-opinion';

/** In seconds of this process's own processor time, so that a busy machine changes no verdict. */
const BUDGET = { automatic: 0.8, ample: 30, named: 0.4 };
const LONGEST_SILENCE = 1.5;
const DESIGNS = ['optimal', 'local-optimum', 'feasible'];
const SLACK = 1e-3;

export interface Run {
  method: string;
  /** The failure or the status, `refused`, `threw`, or `stopped` where a method had no design when its time was up. */
  ending: string;
  message: string;
  faults: string[];
  seconds: number;
  isStopped?: boolean;
  result?: Result;
}

const clock = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

export async function attempt({ file, refusal }: Problem, method: string, budget: number): Promise<Run> {
  const start = clock();
  let [asked, silence] = [start, 0];
  const shouldStop = () => {
    const now = clock();
    [asked, silence] = [now, Math.max(silence, now - asked)];
    return now > start + budget;
  };
  try {
    const result = await runStudy(toProject(file), 'study', { method, threads: 1, shouldStop });
    const isStopped = asked > start + budget;
    shouldStop();
    const seconds = asked - start;
    const faults = [
      ...(Math.max(silence, seconds - budget) > LONGEST_SILENCE ? ['slow to stop'] : []),
      ...(resultSchema.safeParse(result).success ? [] : ['not a number']),
    ];
    const ending =
      isStopped && result.status === 'failed' && /^Stopped/.test(result.message)
        ? 'stopped'
        : (result.failure ?? result.status);
    return { method, ending, message: result.message, faults, seconds, isStopped, result };
  } catch (error) {
    const isRefusal = error instanceof InputError;
    const faults = isRefusal ? (refusal?.test(error.message) ? [] : ['refused without cause']) : ['threw'];
    return {
      method,
      ending: isRefusal ? 'refused' : 'threw',
      message: isRefusal ? error.message : error.stack,
      faults,
      seconds: clock() - start,
    };
  }
}

/** The faults of one run, given the best value of the goal that any safe design is known to reach. */
export function* faultsOf(
  { file, truth, witness, mayBeUnbounded }: Problem,
  { ending, result, method }: Run,
  best = witness,
) {
  const { goal } = file.studies[0];
  const isWorse = (a: number, b: number) => (goal.startsWith('min') ? a - b : b - a) > SLACK * Math.abs(b);
  if (ending === 'failed' || (ending === 'stopped' && method === 'auto')) yield 'failed';
  if (ending === 'unbounded' && truth !== 'unbounded' && !(truth === 'feasible' && mayBeUnbounded))
    yield 'falsely unbounded';
  if (ending === 'unstable' && truth !== 'mechanism') yield 'falsely unstable';
  if (ending === 'infeasible' && (truth === 'feasible' || best !== undefined)) yield 'falsely infeasible';
  if (ending === 'infeasible' && truth === 'infeasible' && /mechanism/.test(result.message))
    yield 'false reason';
  if (ending === 'infeasible' && truth === 'mechanism' && !/mechanism|support/.test(result.message))
    yield 'false reason';
  if (ending === 'estimate' && (result.check.ok || method !== 'linearized-robust'))
    yield 'falsely an estimate';
  if (ending !== 'analysed' && !DESIGNS.includes(ending)) return;

  if (truth !== 'feasible') yield `a design, though ${truth}`;
  if (!result.check.ok) yield 'fails its check';
  else yield* secondOpinion(file, result).map((fault) => `second opinion: ${fault}`);
  if (goal === 'analyse') return;
  const { objective, bound } = result;
  if (objective === undefined) yield 'no objective';
  if (ending === 'optimal' && !(Math.abs(objective - bound) <= SLACK * Math.abs(objective)))
    yield 'optimal without proof';
  if (isWorse(bound, best) || isWorse(bound, objective)) yield 'false bound';
  if (method === 'auto' && isWorse(objective, witness)) yield 'worse than the witness';
}

/** Solves one random problem by the automatic choice and, half of the time, by some method that accepts it. */
export async function judge(seed: number): Promise<{ problem: Problem; runs: Run[] }> {
  const problem = await randomProblem(seed);
  const first = await attempt(problem, 'auto', BUDGET.automatic);
  const needsTime = first.isStopped && first.faults.length === 0 && [...faultsOf(problem, first)].length > 0;
  const runs = [needsTime ? await attempt(problem, 'auto', BUDGET.ample) : first];
  const plan = planStudy(toProject(problem.file), 'study');
  const others = plan.methods.filter(({ id, refusals }) => refusals.length === 0 && id !== plan.method);
  const dice = diceOf(-seed);
  if (others.length > 0 && dice.chance(0.5))
    runs.push(await attempt(problem, dice.pick(others).id, BUDGET.named));

  const reached = [
    problem.witness,
    ...runs.map(({ ending, result }) => (DESIGNS.includes(ending) ? result.objective : undefined)),
  ].filter((value) => value !== undefined);
  const best =
    reached.length > 0
      ? Math[problem.file.studies[0].goal.startsWith('min') ? 'min' : 'max'](...reached)
      : undefined;
  for (const run of runs) run.faults.push(...faultsOf(problem, run, best));
  return { problem, runs };
}

/** One line for each run that has faults. */
export function report({ runs }: { runs: Run[] }): string[] {
  return runs
    .filter(({ faults }) => faults.length > 0)
    .map(
      ({ method, ending, faults, message }) => `${method} ended ${ending} (${faults.join(', ')}): ${message}`,
    );
}
