import { totalmem } from 'node:os';
import { CandidateSet } from '../../solver/design/candidates/candidate-set';
import type { Task } from '../../solver/design/task';
import { InputError } from '../model/input-error';
import type { Estimate } from '../model/studies/plan';
import { SIZE_LIMITS } from '../model/size-limits';
import { formatBytes, formatCount } from '../model/units';
import { placeInStudy, type CompiledStudy } from './compile';
import type { Method } from './methods/method';

/** Peaks measured on space grids: the factor's share of each member, and its results in each case. */
const BYTES_PER_MEMBER = 5000;
const BYTES_PER_CASE = { bar: 400, beam: 3500 };
const LARGE_ANALYSIS = 30_000;
const LARGE_DESIGN = 500;

function analysisEstimate({ structure: { nodes, members }, loadings, goal }: Task): Estimate {
  const perCase = members.reduce((sum, { type }) => sum + BYTES_PER_CASE[type], 0);
  return {
    size: `${formatCount(nodes.length, 'node')}, ${formatCount(members.length, 'member')}`,
    bytes: BYTES_PER_MEMBER * members.length + perCase * loadings.length,
    large: members.length > (goal === 'analyse' ? LARGE_ANALYSIS : LARGE_DESIGN),
  };
}

let available: number | undefined;

/** KINGPOST_MEMORY, in gigabytes, else the least that the solver, the computer and its container allow. */
function memoryForJob(): number {
  const given = Number(process.env.KINGPOST_MEMORY);
  if (given > 0) return given * 1e9;
  return (available ??= Math.min(SIZE_LIMITS.jobBytes, totalmem(), process.constrainedMemory() || Infinity));
}

function whatToReduce({ candidates, loadings, limits, uncertainty }: Task): string {
  const ways = [
    candidates ? 'fewer nodes (a coarser grid)' : 'fewer members',
    loadings.length > 1 && `fewer than its ${formatCount(loadings.length, 'case')}`,
    (uncertainty.loads?.patterns.length ?? 0) > 1 && 'fewer load patterns',
    limits.stability !== undefined && 'no stability limit',
    limits.frequency !== undefined && 'no frequency limit',
  ].filter((way) => way !== false);
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(ways);
}

export function requireCandidatesInLimit({ structure, candidates }: Task): void {
  if (!candidates || structure.nodes.length ** 2 / 2 <= SIZE_LIMITS.candidateBars) return;
  const { count } = new CandidateSet(structure, candidates).count();
  if (count <= SIZE_LIMITS.candidateBars) return;
  throw InputError.at(
    'candidates',
    `about ${formatCount(Number(count.toPrecision(2)), 'candidate bar')} are more than the limit of ` +
      `${SIZE_LIMITS.candidateBars.toLocaleString('en')}; use a coarser grid, or set maxLength`,
  );
}

/** The size of the job, or an InputError if it cannot fit. Every method ends in an analysis, so that is the least. */
export function requireRoom(compiled: CompiledStudy, method: Method): Estimate {
  const { task } = compiled;
  const least = analysisEstimate(task);
  const own = method.estimate?.(task) ?? least;
  const bytes = Math.max(own.bytes, least.bytes);
  const room = memoryForJob();
  if (bytes <= room) return { ...own, bytes };
  throw InputError.at(
    placeInStudy(compiled),
    `${method.id} needs about ${formatBytes(bytes)} of memory for ${own.size}, and a job can have ` +
      `${formatBytes(room)} here; use ${whatToReduce(task)}`,
  );
}
