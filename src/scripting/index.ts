// What `import ... from 'kingpost'` gives. Nothing here may change in a way that breaks a script.
export type { ImportOptions } from '../formats/importing/importer';
export { InputError } from '../model/input-error';
export type { Problem } from '../model/input-error';
export type { Progress } from '../model/studies/progress';
export type {
  BuildableOptions,
  LoadCase,
  Material,
  Member,
  Project,
  Result,
  Section,
  Study,
  Support,
  Units,
} from '../model/schema';
export { exportFile, importFile } from './exchange';
export type { ExportOptions } from './exchange';
export { createProject, loadProject, saveProject } from './projects';
export type { ProjectData } from './projects';
export { makeBuildable, solve } from './solve';
export type { BuildableSolution, RunOptions, Solution, SolveOptions } from './solve';
