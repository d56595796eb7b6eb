import { access } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { exporterFor } from '../formats/exporters';
import type { OpenedProject } from './api';
import type { Handlers } from './arguments';
import { PROJECT_EXTENSION, suggestFileName } from '../model/files/file-name';
import type { ProjectFiles } from './files/project-files';
import { readNamedProject } from './files/read-project-file';
import type { UserData } from './files/user-data';
import { writeAtomically } from './files/write-atomically';
import type { JobPool } from './jobs/job-pool';
import type { FileKind, Platform } from './platform';

type FileHandlers = Pick<
  Handlers,
  | 'open'
  | 'openFile'
  | 'save'
  | 'saveAs'
  | 'exportFile'
  | 'readImport'
  | 'readCatalogue'
  | 'recentFiles'
  | 'clearRecentFiles'
  | 'listFolder'
>;

const PROJECT: FileKind = { label: 'Kingpost project', extension: PROJECT_EXTENSION };

async function exists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  );
}

export function fileHandlers(
  files: ProjectFiles,
  userData: UserData,
  platform: Platform,
  pool: JobPool,
): FileHandlers {
  async function lastFolder(): Promise<string | undefined> {
    const [last] = await userData.recent.read();
    return last && dirname(last.path);
  }

  async function read(path: string): Promise<OpenedProject> {
    const opened = await files.read(path);
    await userData.noteUse(path);
    return opened;
  }

  return {
    async open() {
      const choice = await platform.chooseToOpen({ ...PROJECT, folder: await lastFolder() });
      if (!choice) return null;
      return 'path' in choice ? read(choice.path) : { project: readNamedProject(choice.name, choice.bytes) };
    },

    openFile: (handle) => read(files.source(handle).path),

    save: (request) => files.save(request),

    async saveAs({ project, handle }) {
      const present = handle === undefined ? undefined : files.source(handle).path;
      const path = await platform.chooseToSave({
        ...PROJECT,
        suggestedName: present ? basename(present) : suggestFileName(project.name, PROJECT_EXTENSION),
        folder: present ? dirname(present) : await lastFolder(),
      });
      if (path === undefined) return null;
      const file = await files.saveAs(path, project);
      await userData.noteUse(path);
      return file;
    },

    async exportFile(request) {
      const { extension, project, design } = request;
      const exporter = exporterFor(extension);
      const exported = await pool.export(request);
      if (!exported) return null;
      const { content, notes } = exported;
      const title = design ? `${project.name} - ${design.studyId}` : project.name;
      const suggestedName = suggestFileName(title, exporter.extension);
      if (platform.download) {
        await platform.download(suggestedName, content);
        return { name: suggestedName, notes };
      }
      const path = await platform.chooseToSave({ ...exporter, suggestedName, folder: await lastFolder() });
      if (path === undefined) return null;
      await writeAtomically(path, content);
      return { name: basename(path), notes };
    },

    readImport: (request) => pool.import(request),

    readCatalogue: (request) => pool.readCatalogue(request),

    async recentFiles() {
      const entries = await userData.recent.read();
      const found = await Promise.all(entries.map(({ path }) => exists(path)));
      return entries
        .filter((_, index) => found[index])
        .map(({ path, usedAt }) => ({ ...files.refer({ path }), usedAt }));
    },

    clearRecentFiles: () => userData.recent.update(() => []),

    listFolder(handle) {
      if (!platform.listFolder) throw new Error('This window uses the file dialogs of the system.');
      return platform.listFolder(handle);
    },
  };
}
