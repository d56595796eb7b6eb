import { parentPort, workerData } from 'node:worker_threads';
import { OutOfMemoryError } from '../../../solver/kernels/memory';
import { exportAs } from '../../formats/exporters';
import { InputError } from '../../model/input-error';
import { isFailure } from '../../model/results/is-failure';
import type { Project, Result } from '../../model/schema';
import { NoDesignError } from '../../study/no-design-error';
import { planStudy } from '../../study/plan-study';
import { runStudy, type RunOptions } from '../../study/run-study';
import { writeJson } from './json-pieces';
import type { Order, Report, WorkerSettings, Written } from './messages';

// The reader takes as long to load as the solver. Where it will be needed, it starts now.
const reader = (workerData as WorkerSettings).trustsProjects ? undefined : import('../../model/read-project');

async function toResult(value: unknown): Promise<Result> {
  return (await import('../../model/schema/result')).result.parse(value);
}

function report(message: Report): void {
  parentPort?.postMessage(message);
}

async function carryOut(order: Order): Promise<unknown> {
  if (order.kind === 'import') {
    const { importFiles } = await import('../../formats/importers');
    const files = order.files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
    return importFiles(files, order.options);
  }
  if (order.kind === 'catalogue') {
    const { readCatalogue } = await import('../../formats/catalogue-table');
    return readCatalogue({ name: order.name, bytes: Buffer.from(order.base64, 'base64') }, order.units);
  }
  // The page's project is validated here, where a large one holds up nothing else.
  const project = reader
    ? (await reader).toProject(order.project)
    : (JSON.parse(order.project as unknown as string) as Project);
  if (order.kind === 'export') {
    const design = order.design && { ...order.design, result: await toResult(order.design.result) };
    return exportAs(order.extension, { project, design, system: order.system });
  }
  if (order.kind === 'plan') return planStudy(project, order.studyId);
  const run: RunOptions = {
    method: order.method,
    threads: order.threads,
    onProgress: order.wantsProgress ? (progress) => report({ kind: 'progress', progress }) : undefined,
    shouldStop: () => Atomics.load(order.stopFlag, 0) !== 0,
  };
  if (order.kind !== 'buildable') {
    const result = await runStudy(project, order.studyId, { ...run, onlyAsJson: order.kind === 'json' });
    if (order.kind === 'solve') return result;
    writeJson(result, (piece) => report({ kind: 'text', piece }));
    return { isFailure: isFailure(result) } satisfies Written;
  }
  const { makeBuildable } = await import('../../study/buildable');
  return makeBuildable(project, order.studyId, {
    ...order.options,
    ...run,
    result: order.result && (await toResult(order.result)),
  });
}

parentPort?.on('message', async (order: Order) => {
  try {
    report({ kind: 'answer', answer: await carryOut(order) });
  } catch (error) {
    if (error instanceof InputError) report({ kind: 'refusal', problems: error.problems });
    else if (error instanceof OutOfMemoryError || error instanceof NoDesignError)
      report({ kind: 'failure', message: error.message });
    else report({ kind: 'fault', error });
  }
});
