import type { FileRef } from '../../src/host/api';
import { emptyProject } from '../../src/model/empty-project';
import {
  commit,
  isUnchanged,
  keepResults,
  redo,
  startHistory,
  undo,
  type Edit,
} from '../../src/model/history';
import type { Project, SavedResult } from '../../src/model/schema';
import { notify, type Notification } from './notifications.svelte';

/** The open project, its undo history and its file. */
class Document {
  #history = $state.raw(startHistory(emptyProject(3, { length: 'm', force: 'kN' })));
  /** What could be had again if the project were closed now. Undefined for recovered work. */
  #saved = $state.raw<Project | undefined>(this.#history.present);
  /** Why the last edit was refused. The next edit makes it old news. */
  #refusal?: Notification;

  file = $state.raw<FileRef>();
  /** Counts the projects opened, so that what belongs to the last one can be dropped. */
  opened = $state(0);

  readonly project = $derived(this.#history.present);
  readonly modified = $derived(!this.#saved || !isUnchanged(this.project, this.#saved));
  readonly name = $derived(this.file?.name ?? this.project.name);
  readonly undoLabel = $derived(this.#history.past.at(-1)?.label);
  readonly redoLabel = $derived(this.#history.future.at(-1)?.label);

  /** One undo step. An edit that throws changes nothing, and the user is told why. */
  commit(label: string, edit: Edit): boolean {
    this.#dropRefusal();
    try {
      this.#history = commit(this.#history, label, edit);
      return true;
    } catch (error) {
      this.#refusal = notify.error(`${label}: nothing was changed`, error);
      return false;
    }
  }

  undo(): void {
    this.#history = undo(this.#history);
  }

  redo(): void {
    this.#history = redo(this.#history);
  }

  /** Not an undo step, so that undoing an edit never costs a result. */
  keepResults(results: SavedResult[]): void {
    this.#history = keepResults(this.#history, results);
  }

  load(project: Project, file?: FileRef, modified = false): void {
    this.#history = startHistory(project);
    this.#saved = modified ? undefined : project;
    this.file = file;
    this.opened++;
    this.#dropRefusal();
  }

  #dropRefusal(): void {
    if (this.#refusal) notify.dismiss(this.#refusal);
    this.#refusal = undefined;
  }

  /** `project` is what was written: edits made while the file was being saved stay unsaved. */
  markSaved(project: Project, file: FileRef): void {
    this.#saved = project;
    this.file = file;
  }
}

export const doc = new Document();
