/** Kingpost and a peer on the same problem. A wrong answer fails the run; a missed target is only shown. */
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { requireDebianPackage } from '../../build/debian';
import { inTurns, PYTHON, type Run, saved, scratch, selfTimed, solved, timed } from './measure';
import { lightestRoof, lopsidedBridge, referenceCase, regridded, spaceFrame } from './models';
import { poseForCsdp } from './peers/csdp';
import { cost, printTable, ratio, time } from './table';

const MEMORY_CAP = 2048;
const CHOLESKY_ORDER = 5000;

function requireAgreement(ours: number, theirs: number, tolerance: number) {
  assert(Math.abs(ours / theirs - 1) <= tolerance, `Kingpost gives ${ours}, against ${theirs}`);
}

/** A design that passes its check, with the ending that the row calls for. */
function designed(status: string, project: object, ...flags: string[]) {
  const run = solved(project, ...flags);
  assert(run.result.status === status && run.result.check.ok, `${run.result.status}: ${run.result.message}`);
  return run;
}

let csdpRun: Run | undefined;

/** CSDP on every bar of the small bridge: the yardstick of several rows. */
function csdp(): Run {
  if (csdpRun) return csdpRun;
  const volumeScale = poseForCsdp(saved(referenceCase('layout/bridge-small')), 1, 1e-5, scratch);
  const { text, ...spent } = timed(['csdp', 'layout.dat-s']);
  const answer = volumeScale * Number(/Dual objective value: (\S+)/.exec(text)?.[1]);
  return (csdpRun = { ...spent, answer });
}

function cells(ours: Run, peer: string, theirs: Run, target: number) {
  const gain = theirs.seconds / ours.seconds;
  const isMet = gain >= target && ours.mebibytes < MEMORY_CAP;
  const [first, theirFirst] = [ours, theirs].map((run) =>
    run.firstSeconds ? `; first ${time(run.firstSeconds)}` : '',
  );
  const name = theirs.note ? `${peer}, ${theirs.note}` : peer;
  return [
    cost(ours) + first,
    name,
    cost(theirs) + theirFirst,
    ratio(gain),
    `${ratio(target)}: ${isMet ? 'met' : 'MISSED'}`,
  ];
}

function compared(ours: Run, peer: string, theirs: Run, target: number, tolerance: number) {
  requireAgreement(ours.answer, theirs.answer, tolerance);
  return cells(ours, peer, theirs, target);
}

const againstCsdpTime = (ours: Run, target: number) => cells(ours, 'That CSDP run', csdp(), target);

/** The paper's volumes have four figures. */
function largeBridge(study: string, published: number, target: number) {
  const ours = designed('optimal', referenceCase('layout/bridge-large'), '--study', study);
  requireAgreement(ours.answer, published, 1.2e-4);
  return againstCsdpTime(ours, target);
}

function plasticLayout(name: string) {
  const project = referenceCase(`layout/${name}`);
  const highs = selfTimed('peers/highs-adding.ts', [saved(project), project.studies[0].options.gap]);
  return compared(designed('optimal', project), 'Member adding on HiGHS', highs, 5, 2e-6);
}

function frameAnalysis(columns: number, storeys: number) {
  const project = spaceFrame(columns, storeys);
  // SuperLU is serial, and its small products are slower on several threads.
  const superLu = selfTimed('peers/superlu.py', [saved(project)], { OPENBLAS_NUM_THREADS: '1' });
  return compared(designed('analysed', project), 'SuperLU', superLu, 1, 1e-7);
}

/** One descent each: left to choose, Kingpost makes several. Its own tolerance is always 1e-10. */
function planeTruss(scope: 'method' | 'study', peerTolerance: number) {
  const file = saved(referenceCase('sizing/plane-200'));
  const [ours, slsqp] = inTurns(
    () => selfTimed('probes/repeated-study.ts', [file, 'sqp', scope]),
    () => selfTimed('peers/slsqp.py', [file, peerTolerance], { OPENBLAS_NUM_THREADS: '1' }),
  );
  return compared(ours, 'SLSQP', slsqp, 5, 1e-4);
}

/** OpenBLAS picks the processor's own kernel unless it is given one. */
function denseCholesky(settings = {}) {
  const [ours, openBlas] = inTurns(
    () => selfTimed('probes/cholesky.ts', [CHOLESKY_ORDER, availableParallelism()]),
    () => selfTimed('peers/openblas.py', [CHOLESKY_ORDER], settings),
  );
  return compared(ours, 'OpenBLAS', openBlas, 0.4, 1e-12);
}

const ROWS = {
  '`bridge-small`, τ = 1': () => {
    const ours = designed('optimal', referenceCase('layout/bridge-small'), '--study', 'stable-1');
    return compared(ours, 'CSDP on all bars', csdp(), 100, 3e-5);
  },
  '`bridge-large`, τ = 1': () => largeBridge('stable-1', 0.05147, 4),
  '`bridge-large`, τ = 10': () => largeBridge('stable-10', 0.05376, 2),
  '`bridge-large`, one load doubled, to 1%': () =>
    againstCsdpTime(designed('optimal', lopsidedBridge(), '--study', 'stable-1'), 2),
  '`hemp-cantilever-fine`': () => plasticLayout('hemp-cantilever-fine'),
  '`half-wheel-fine`': () => plasticLayout('half-wheel-fine'),
  'Hemp cantilever, 111 million candidates': () => {
    const ours = designed('optimal', regridded('layout/hemp-cantilever-fine', [168, 112]));
    // No layout is lighter than Michell's, 12.96489·P·d/σ, and a grid this fine comes within 0.2% of it.
    assert(ours.answer > 0.005185955 && ours.answer < 1.002 * 0.005185955, `Kingpost gives ${ours.answer}`);
    return [cost(ours), 'None', '', '', `2 GiB: ${ours.mebibytes < MEMORY_CAP ? 'met' : 'MISSED'}`];
  },
  'Dense Cholesky, order 5,000': () => denseCholesky(),
  'Dense Cholesky, peer held to AVX2': () => denseCholesky({ OPENBLAS_CORETYPE: 'Haswell' }).with(-1, 'None'),
  'Analysis of a tower, 100,224 freedoms': () => frameAnalysis(12, 116),
  'Analysis of a hall, 101,250 freedoms': () => frameAnalysis(75, 3),
  'Sizing `plane-200`, both to 10⁻¹⁰': () => planeTruss('method', 1e-10),
  'Sizing `plane-200`, SLSQP to 10⁻⁶ only': () => planeTruss('method', 1e-6),
  'Sizing `plane-200`, with validation and check': () => planeTruss('study', 1e-10),
  'Sizing a roof of 5,000 bars': () => againstCsdpTime(designed('local-optimum', lightestRoof(25)), 1),
};

export function againstPeers(filter?: string) {
  requireDebianPackage('libopenblas0-pthread', 'ls /usr/lib/*/openblas-pthread');
  requireDebianPackage('python3-scipy', `${PYTHON} -c "import scipy"`);
  requireDebianPackage('coinor-csdp', 'command -v csdp');
  printTable(['Work', 'Kingpost', 'Peer', 'Its cost', 'Ratio', 'Target'], ROWS, filter);
}
