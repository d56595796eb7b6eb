import type { Study, Vector } from '../../src/model/schema';
import { doc } from './document.svelte';

/** What the inspector shows. */
export interface Inspected {
  kind:
    | 'selection'
    | 'project'
    | 'material'
    | 'section'
    | 'grid'
    | 'candidates'
    | 'loadCase'
    | 'combination'
    | 'study'
    | 'result';
  id?: string;
}

export type DockTab =
  'tables' | 'convergence' | 'checks' | 'code' | 'path' | 'worst' | 'margins' | 'compare' | 'sweep';

/** Where the user is in the project. None of it is saved or undone. */
class Workspace {
  screen = $state<'start' | 'model'>('start');
  inspected = $state.raw<Inspected>({ kind: 'selection' });
  dockTab = $state<DockTab>('tables');
  dockOpen = $state(true);
  /** What the present tool wants next, for the status bar. */
  hint = $state<string>();
  /** The point under the pointer, in the file's units. */
  cursor = $state.raw<Vector>();

  #loadCase = $state<string>();
  #studyId = $state<string>();

  readonly study: Study | undefined = $derived(
    doc.project.studies.find(({ id }) => id === this.#studyId) ?? doc.project.studies.at(0),
  );

  get studyId(): string | undefined {
    return this.study?.id;
  }

  set studyId(id: string | undefined) {
    this.#studyId = id;
  }

  /** The load case that is drawn, and that new loads join. */
  get loadCase(): string | undefined {
    const { loadCases } = doc.project;
    return (loadCases.find(({ id }) => id === this.#loadCase) ?? loadCases.at(0))?.id;
  }

  set loadCase(id: string | undefined) {
    this.#loadCase = id;
  }

  inspect(inspected: Inspected): void {
    this.inspected = inspected;
    if (inspected.kind === 'loadCase') this.#loadCase = inspected.id;
    if (inspected.kind === 'study' && inspected.id) this.#studyId = inspected.id;
  }

  showDock(tab: DockTab): void {
    this.dockTab = tab;
    this.dockOpen = true;
  }

  /** Starts afresh on a project that has just been opened. */
  enter(): void {
    this.#loadCase = this.#studyId = undefined;
    this.inspected = { kind: this.study ? 'study' : 'selection' };
    this.dockTab = 'tables';
    this.screen = 'model';
  }
}

export const workspace = new Workspace();
