import { FULLY_USED } from '../../src/model/results/utilisation';
import type { CodeCheck, Project, Result } from '../../src/model/schema';
import { sectionSchedule, type ScheduleRow } from '../../src/model/results/section-schedule';
import { governingForm } from '../../src/model/wording/code-check';
import type { Column, Sheet } from '../tables/sheet';

const UTILISATION = { label: 'Utilisation', quantity: 'percent', limit: FULLY_USED, largest: 1 } as const;

/** The most used member first. */
export function codeCheckSheet({ members }: Result, code: CodeCheck): Sheet<string> {
  const rows = Object.keys(code.members).sort(
    (a, b) => code.members[b].utilisation - code.members[a].utilisation,
  );
  const section: Column<string>[] = rows.some((id) => members[id].section)
    ? [{ label: 'Section', width: 128, read: (id) => members[id].section }]
    : [];
  return {
    noun: 'member',
    rows,
    columns: [
      { label: 'Member', width: 80, read: (id) => id },
      ...section,
      { ...UTILISATION, label: 'Used', width: 80, read: (id) => code.members[id].utilisation },
      { label: 'Governed by', width: 170, read: (id) => governingForm(code, id)?.title },
    ],
    target: (id) => ({ members: [id] }),
  };
}

export function scheduleSheet(project: Project, result: Result): Sheet<ScheduleRow> {
  return {
    noun: 'section',
    rows: sectionSchedule(project, result),
    columns: [
      { label: 'Section', width: 140, read: ({ section }) => section },
      { label: 'Material', width: 80, read: ({ material }) => material },
      { label: 'Area', quantity: 'area', read: ({ area }) => area },
      { label: 'Count', width: 64, quantity: 'ratio', read: ({ members }) => members.length },
      { label: 'Length', quantity: 'length', read: ({ length }) => length },
      { label: 'Mass', quantity: 'weight', read: ({ weight }) => weight },
      { ...UTILISATION, read: ({ utilisation }) => utilisation },
    ],
    target: ({ members }) => ({ members }),
  };
}
