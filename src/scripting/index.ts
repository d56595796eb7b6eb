// What `import ... from 'kingpost'` gives. Nothing here may change in a way that breaks a script.
export { InputError } from '../model/input-error';
export type { Problem } from '../model/input-error';
export type { Progress } from '../model/progress';
export type {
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
export { exportFile } from './exchange';
export type { ExportOptions } from './exchange';
export { createProject, loadProject, saveProject } from './projects';
export type { ProjectData } from './projects';
export { solve } from './solve';
export type { RunOptions, Solution, SolveOptions } from './solve';
