import type { Imported, ImportOptions } from '../../src/formats/importing/importer';
import type { ImportRequest } from '../../src/host/api';
import { importFormatOf, type ImportFormat } from '../../src/model/files/import-formats';
import { messageOf } from '../../src/model/rpc';
import { requireReadableSize } from '../../src/model/size-limits';
import { host } from '../host';
import { readAsBase64 } from '../host/browser-files';

/** The files to import, the options, and what the host makes of them. */
export class ImportPreview {
  files = $state.raw<ImportRequest['files']>([]);
  options = $state.raw<ImportOptions>({});
  /** The last reading that worked. It keeps the options on show while a `failure` is put right. */
  imported = $state.raw<Imported>();
  failure = $state<string>();
  busy = $state(false);

  get format(): ImportFormat | undefined {
    return importFormatOf(this.files[0]?.name ?? '');
  }

  get ready(): Imported | undefined {
    return this.busy || this.failure ? undefined : this.imported;
  }

  /** Tables join those chosen already, so that nodes and members can come from two files. Any other file stands alone. */
  async add(chosen: File[]): Promise<void> {
    if (chosen.length === 0) return;
    const joins = [...this.files, ...chosen].every(({ name }) => importFormatOf(name) === 'tables');
    const kept = this.files.filter(({ name }) => joins && chosen.every((file) => file.name !== name));
    try {
      const keptBytes = kept.reduce((sum, { base64 }) => sum + 0.75 * base64.length, 0);
      requireReadableSize(chosen.reduce((sum, { size }) => sum + size, keptBytes));
      const added = await Promise.all(
        chosen.map(async (file) => ({ name: file.name, base64: await readAsBase64(file) })),
      );
      if (kept.length === 0) this.options = {};
      this.#use([...kept, ...added]);
    } catch (error) {
      this.failure = `${chosen[0].name} cannot be read: ${messageOf(error)}`;
    }
  }

  remove(name: string): void {
    this.#use(this.files.filter((file) => file.name !== name));
  }

  change(changes: ImportOptions): void {
    this.options = { ...this.options, ...changes };
    void this.#read();
  }

  #use(files: ImportRequest['files']): void {
    this.files = files;
    this.imported = this.failure = undefined;
    void this.#read();
  }

  /** One reading at a time: changes made meanwhile wait for it, and are then read together. */
  async #read(): Promise<void> {
    if (this.busy || this.files.length === 0) return;
    const { files, options } = this;
    this.busy = true;
    const outcome = await host.readImport({ files, options }).catch(messageOf);
    this.busy = false;
    if (files !== this.files || options !== this.options) return this.#read();
    this.failure = typeof outcome === 'string' ? outcome : undefined;
    if (typeof outcome === 'string') return;
    this.imported = outcome ?? undefined;
    // A draughtsman draws a chord as one line. A drawing with supports is our own export, whose joints are meant.
    const isDrawn = this.format === 'dxf' && outcome?.project.supports.length === 0;
    if (isDrawn && outcome.tees > 0 && options.splitTees === undefined) this.change({ splitTees: true });
  }
}

/** The sentences name the flags of the command line, for which the dialog has its own controls. */
export function withoutFlags(sentence: string): string {
  return sentence.replace(/ \(--[\w -]+\)/g, '');
}
