import * as z from 'zod';
import { importOptions } from '../formats/importing/importer';
import { toProject } from '../model/read-project';
import type { Project, Result } from '../model/schema';
import { units } from '../model/schema/fields';
import { buildableOptions } from '../model/schema/buildable';
import type { HostApi, Menu } from './api';
import { preferences } from './files/user-data';

export type Handlers = {
  [Name in keyof HostApi]: (
    ...values: Parameters<HostApi[Name]>
  ) => ReturnType<HostApi[Name]> | Promise<ReturnType<HostApi[Name]>>;
};

const text = z.string().max(10_000);
const project = z.unknown().transform(toProject);
const jobId = z.int();
// The worker validates a job's project, and an export's result.
const studyRequest = z.object({ project: z.custom<Project>(), studyId: text, method: text.optional() });

const menuCommand = z.object({
  key: text,
  label: text,
  shortcut: text.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});
const menu: z.ZodType<Menu> = z.lazy(() =>
  z.object({ label: text, items: z.array(z.union([z.literal('separator'), menuCommand, menu])) }),
);

const ARGUMENTS: { [Name in keyof HostApi]: z.ZodType<Parameters<HostApi[Name]>> } = {
  start: z.tuple([]),
  setPreferences: z.tuple([preferences]),
  setMenus: z.tuple([z.array(menu)]),
  setWindowState: z.tuple([z.object({ title: z.string(), modified: z.boolean() })]),
  open: z.tuple([]),
  openFile: z.tuple([text]),
  save: z.tuple([z.object({ handle: text, project, overwrite: z.boolean().optional() })]),
  saveAs: z.tuple([z.object({ project, handle: text.optional() })]),
  exportFile: z.tuple([
    z.object({
      extension: text,
      project: z.custom<Project>(),
      design: z.object({ studyId: text, result: z.custom<Result>() }).optional(),
      system: z.enum(['SI', 'US']).optional(),
    }),
  ]),
  readImport: z.tuple([
    z.object({ files: z.array(z.object({ name: text, base64: z.string() })), options: importOptions }),
  ]),
  readCatalogue: z.tuple([z.object({ name: text, base64: z.string(), units })]),
  recentFiles: z.tuple([]),
  clearRecentFiles: z.tuple([]),
  listFolder: z.tuple([text.nullable()]),
  autosave: z.tuple([z.object({ project, handle: text.optional() }).nullable()]),
  recoverable: z.tuple([]),
  recover: z.tuple([text]),
  discardRecoverable: z.tuple([text]),
  plan: z.tuple([studyRequest]),
  runJob: z.tuple([jobId, studyRequest.extend({ lane: z.enum(['solve', 'batch', 'live']) })]),
  runBuildable: z.tuple([
    jobId,
    studyRequest.extend({ result: z.custom<Result>().optional(), options: buildableOptions }),
  ]),
  stopJob: z.tuple([jobId]),
};

/** The same handlers, each refusing arguments that do not fit its signature. */
export function checkingArguments(handlers: Handlers): object {
  const names = Object.keys(ARGUMENTS) as (keyof HostApi)[];
  return Object.fromEntries(
    names.map((name) => [
      name,
      (...values: unknown[]) => {
        const parsed = ARGUMENTS[name].safeParse(values);
        if (!parsed.success) throw new Error(`Bad arguments to ${name}: ${z.prettifyError(parsed.error)}`);
        return (handlers[name] as (...checked: unknown[]) => unknown)(...parsed.data);
      },
    ]),
  );
}
