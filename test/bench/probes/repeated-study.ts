/** Solves a project's first study again and again in one process, as the window's workers do. Arguments: file, method. */
import { readFileSync } from 'node:fs';
import { readProject } from '../../../src/model/read-project';
import { runStudy } from '../../../src/study/run-study';

const [file, method] = process.argv.slice(2);
const project = readProject(readFileSync(file));
const times: number[] = [];
let answer: number | undefined;
for (let run = 0; run < 30; run++) {
  const copy = structuredClone(project);
  const start = performance.now();
  const result = await runStudy(copy, project.studies[0].id, { method });
  times.push((performance.now() - start) / 1000);
  if (!result.check.ok) throw new Error(result.message);
  answer = result.objective;
}
console.log(JSON.stringify({ answer, seconds: Math.min(...times), firstSeconds: times[0] }));
