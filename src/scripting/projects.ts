import type { z } from 'zod';
import { readProjectFile } from '../host/files/read-project-file';
import { writeProjectFile } from '../host/files/write-project-file';
import { toProject } from '../model/read-project';
import type { Project, project as projectSchema } from '../model/schema';

/** A project as a file holds it, where empty lists may be left out. */
export type ProjectData = Omit<z.input<typeof projectSchema>, 'results'> & Partial<Pick<Project, 'results'>>;

/** Checks the data as a file's would be checked, and gives a copy with every list filled in. */
export function createProject(data: ProjectData): Project {
  return toProject(data);
}

/** Reads a `.kingpost` file. */
export async function loadProject(path: string): Promise<Project> {
  return (await readProjectFile(path)).project;
}

/** Checks the project and writes it. The file is replaced whole or not at all. */
export async function saveProject(project: Project, path: string): Promise<void> {
  await writeProjectFile(path, toProject(project));
}
