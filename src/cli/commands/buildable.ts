import { extname } from 'node:path';
import { exportAs, exporterFor } from '../../formats/exporters';
import { writeProjectFile } from '../../host/files/write-project-file';
import type { Buildable } from '../../model/buildable';
import type { BuildableOptions, BuildableRecord } from '../../model/schema';
import { sectionSchedule } from '../../model/results/section-schedule';
import { formatCount, ownDisplay, wordingFor } from '../../model/units';
import { buildableTable } from '../../model/wording/buildable';
import { paragraphs } from '../printable';
import { workOnFile, type SolveOptions } from '../solve-file';
import { requireUsableTarget, writeExported } from '../target';

function summarise({ project, result }: Buildable): string {
  const wording = wordingFor(ownDisplay(project.units));
  const { headings, rows, remarks } = buildableTable(result.buildable as BuildableRecord, wording);
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column].length)),
  );
  const isText = (column: number): boolean => column === 0 || column === widths.length - 1;
  const line = (cells: string[]): string =>
    cells
      .map((cell, k) => (isText(k) ? cell.padEnd(widths[k]) : cell.padStart(widths[k])))
      .join('  ')
      .trimEnd();
  const sections = sectionSchedule(project, result).map(
    ({ section, members }) => `  ${section}: ${formatCount(members.length, 'member')}`,
  );
  const blocks = [
    [headings, ...rows].map(line),
    sections.length > 0 ? ['Sections', ...sections] : [],
    [...remarks, ...result.check.warnings].map((remark) => `- ${remark}`),
  ];
  return paragraphs(blocks);
}

async function write(
  { project, studyId, result }: Buildable,
  extension: string,
  target: string,
): Promise<void> {
  // The project keeps its result, and with it the table of steps.
  if (extension === 'kingpost') await writeProjectFile(target, project);
  else await writeExported(target, await exportAs(extension, { project, design: { studyId, result } }));
  console.error(`Wrote ${target}`);
}

export async function buildable(
  file: string,
  {
    study,
    method,
    threads,
    to,
    json,
    ...options
  }: SolveOptions & BuildableOptions & { to?: string; json?: boolean },
  bundle: URL,
): Promise<void> {
  const extension = to === undefined ? '' : exporterFor(extname(to).slice(1)).extension;
  if (to !== undefined) await requireUsableTarget(file, to);
  const { result: outcome } = await workOnFile(
    file,
    { study, method, threads },
    bundle,
    (pool, request, onProgress) => pool.buildable({ ...request, options }, onProgress),
  );
  process.stdout.write(`${json ? JSON.stringify(outcome.result) : summarise(outcome)}\n`);
  if (outcome.failure)
    throw new Error(to === undefined ? outcome.failure : `Nothing was written. ${outcome.failure}`);
  if (to !== undefined) await write(outcome, extension, to);
}
