import { CandidateSet } from '../candidates/candidate-set';
import type { Task } from '../task';
import { findSymmetry } from './problem/find-symmetry';
import { groundOf } from './problem/ground';

/** Bars in the largest working set for each node. A fine plane grid has more directions worth having. */
function barsPerNode(nodes: number, dimension: number, isStable: boolean): number {
  if (dimension === 2) return Math.max(10, 0.15 * Math.sqrt(nodes));
  return isStable ? 15 : 25;
}
/** Long bars fill the factor: by dimension, its widest front is so many times that of a mesh. */
const WIDER_FRONT = { 2: 10, 3: 3 };
/** A job that would take more bytes than this is worth a search for symmetry. */
const LARGE_JOB = 1e9;
/** What a bar takes in each case beside the factors, and how many dense matrices a block of S keeps alive. */
const BYTES_PER_FORCE = 2500;
const MATRICES_PER_BLOCK = 25;

interface LayoutSize {
  candidates: { count: number; exact: boolean };
  bytes: number;
  /** For one iteration. */
  flops: number;
}

/** A rough guess from the counts. */
export function layoutSize(task: Task): LayoutSize {
  const { structure, candidates, settings } = task;
  const counted = candidates ? new CandidateSet(structure, candidates).count() : { count: 0, exact: true };
  const whole = costOf(task, counted.count, 1);
  const isFolded = whole.bytes > LARGE_JOB && settings.options.symmetry !== false;
  const images = isFolded ? findSymmetry(groundOf(task)).images.length : 1;
  return { candidates: counted, ...costOf(task, counted.count, images) };
}

/** Where each bar stands for so many `images`. */
function costOf(
  { structure: { nodes: all, members, dimension }, caseCount, limits }: Task,
  candidates: number,
  images: number,
): Omit<LayoutSize, 'candidates'> {
  const isStable = limits.stability !== undefined;
  const added = Math.min(candidates, barsPerNode(all.length, dimension, isStable) * all.length);
  const bars = (members.length + added) / images;
  const nodes = all.length / images;
  const freedoms = dimension * nodes;
  const equations = caseCount * freedoms;
  const plain = bars * caseCount * (BYTES_PER_FORCE + 8 * caseCount * (2 * dimension) ** 2);
  if (!isStable) {
    const mesh = caseCount * dimension * nodes ** (1 - 1 / dimension);
    const front = Math.min(equations, (candidates > 0 ? WIDER_FRONT[dimension] : 2) * mesh);
    return {
      bytes: plain + 8 * (4 * front ** 2 + equations * front * 0.3),
      flops: 2 * front ** 3,
    };
  }
  const blocks = caseCount * images;
  const dense = bars ** 2 + bars * equations + equations ** 2 + MATRICES_PER_BLOCK * blocks * freedoms ** 2;
  return {
    bytes: plain + 8 * dense,
    flops: bars ** 3 / 3 + bars ** 2 * equations + 15 * blocks * freedoms ** 3,
  };
}
