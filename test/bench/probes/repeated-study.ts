/**
 * Solves a project's first study again and again in one process, as the window's workers do.
 * Arguments: file, method, and what is timed: the whole `study`, or the `method` without validation and check.
 */
import { readFileSync } from 'node:fs';
import { readProject } from '../../../src/model/read-project';
import { compileStudy } from '../../../src/study/compile';
import { chooseMethod } from '../../../src/study/methods/choose';
import { resolveOptions } from '../../../src/study/methods/options';
import { findingsOf } from '../../../src/study/result';
import { runStudy } from '../../../src/study/run-study';
import { Watch } from '../../../src/study/watch';

const [file, methodId, scope] = process.argv.slice(2);
const project = readProject(readFileSync(file));
const studyId = project.studies[0].id;
const times: number[] = [];

async function clocked<Found>(work: () => Found) {
  const start = performance.now();
  const found = await work();
  times.push((performance.now() - start) / 1000);
  return found;
}

const wholeStudy = (copy) => clocked(() => runStudy(copy, studyId, { method: methodId }));

async function methodAlone(copy) {
  const compiled = compileStudy(copy, studyId, 1);
  const method = chooseMethod(compiled, methodId);
  const settings = { ...compiled.task.settings, options: resolveOptions(compiled, method).options };
  const outcome = await clocked(async () =>
    (await method.load())({ ...compiled.task, settings }, new Watch({})),
  );
  return findingsOf(compiled, outcome, () => false);
}

let answer: number | undefined;
for (let run = 0; run < 30; run++) {
  const result = await (scope === 'method' ? methodAlone : wholeStudy)(structuredClone(project));
  if (!result.check.ok) throw new Error(result.message);
  answer = result.objective;
}
console.log(JSON.stringify({ answer, seconds: Math.min(...times), firstSeconds: times[0] }));
