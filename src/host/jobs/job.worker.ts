import { parentPort } from 'node:worker_threads';
import { OutOfMemoryError } from '../../../solver/kernels/memory';
import { exportAs } from '../../formats/exporters';
import { InputError } from '../../model/input-error';
import { toProject } from '../../model/read-project';
import { result } from '../../model/schema/result';
import { planStudy } from '../../study/plan-study';
import { runStudy, type RunOptions } from '../../study/run-study';
import type { Order, Report } from './messages';

function report(message: Report): void {
  parentPort?.postMessage(message);
}

async function carryOut(order: Order): Promise<unknown> {
  if (order.kind === 'import') {
    const { importFiles } = await import('../../formats/importers');
    const files = order.files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
    return importFiles(files, order.options);
  }
  // The page's project is validated here, where a large one holds up nothing else.
  const project = toProject(order.project);
  if (order.kind === 'export') {
    const design = order.design && { ...order.design, result: result.parse(order.design.result) };
    return exportAs(order.extension, { project, design, system: order.system });
  }
  if (order.kind === 'plan') return planStudy(project, order.studyId);
  const run: RunOptions = {
    method: order.method,
    threads: order.threads,
    onProgress: order.wantsProgress ? (progress) => report({ kind: 'progress', progress }) : undefined,
    shouldStop: () => Atomics.load(order.stopFlag, 0) !== 0,
  };
  if (order.kind !== 'buildable') return runStudy(project, order.studyId, run);
  const { makeBuildable } = await import('../../study/buildable');
  return makeBuildable(project, order.studyId, {
    ...order.options,
    ...run,
    result: order.result && result.parse(order.result),
  });
}

parentPort?.on('message', async (order: Order) => {
  try {
    report({ kind: 'answer', answer: await carryOut(order) });
  } catch (error) {
    if (error instanceof InputError) report({ kind: 'refusal', problems: error.problems });
    else if (error instanceof OutOfMemoryError) report({ kind: 'too-large', message: error.message });
    else report({ kind: 'fault', error });
  }
});
