// Solves the first study of each example, and keeps what the start screen needs to draw the answer.
// After adding or changing one: npx tsx build/example-designs.ts [NAME...], with names such as methods/sqp.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { peakOf } from '../src/model/numbers';
import type { LiveDesign } from '../src/model/studies/progress';
import { readProject } from '../src/model/read-project';
import type { Result } from '../src/model/schema';
import { runStudy } from '../src/study/run-study';

const EXAMPLES = join(import.meta.dirname, '../examples');
const OUTPUT = join(import.meta.dirname, '../renderer/start/example-designs.json');
/** Thinner bars than these do not show in a small picture. */
const MOST_BARS = 260;
const LEAST_SHARE = 1e-3;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function designOf({ members, nodes, cases }: Result): LiveDesign {
  const sorted = Object.entries(members).sort(([, a], [, b]) => b.area - a.area);
  const largest = sorted[0][1].area;
  const bars = sorted.filter(([, { area }]) => area > LEAST_SHARE * largest).slice(0, MOST_BARS);
  const forceIn = (id: string): number => peakOf(Object.values(cases).map(({ axial }) => axial[id] ?? 0));
  const strongest = Math.max(...bars.map(([id]) => Math.abs(forceIn(id))));
  return {
    ends: bars.flatMap(([, { from, to }]) =>
      [from, to].flatMap((id) => [0, 1, 2].map((axis) => rounded(nodes[id].at[axis] ?? 0, 3))),
    ),
    areas: bars.map(([, { area }]) => rounded(area / largest, 2)),
    forces: bars.map(([id]) => (Math.abs(forceIn(id)) > 1e-4 * strongest ? Math.sign(forceIn(id)) : 0)),
  };
}

const names = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.kingpost'))
  .map((path) => path.replaceAll(sep, '/').replace(/\.kingpost$/, ''))
  .sort();
const designs = JSON.parse(readFileSync(OUTPUT, 'utf8')) as Record<string, LiveDesign>;

for (const name of process.argv.length > 2 ? process.argv.slice(2) : names) {
  const project = readProject(readFileSync(join(EXAMPLES, `${name}.kingpost`)));
  const result = await runStudy(project, project.studies[0].id, { threads: 1 });
  console.log(`${name}: ${result.status}, objective ${result.objective}`);
  // A linearised design is there to show its miss.
  if (!result.check.ok && !result.margins) throw new Error(`${name}: ${result.message}`);
  designs[name] = designOf(result);
  const lines = names
    .filter((other) => other in designs)
    .map((other) => `  "${other}": ${JSON.stringify(designs[other])}`);
  writeFileSync(OUTPUT, `{\n${lines.join(',\n')}\n}\n`);
}
