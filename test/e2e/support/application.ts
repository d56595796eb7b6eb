import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Project } from '../../../src/model/schema';
import type { Driver, Launch } from './driver';
import { electronBinary, ROOT } from './target';

/** A path from the repository's root, or the content of a project file. */
type ProjectSource = string | object;

/** The built application, with temporary folders for its projects and its settings. */
export class Application {
  readonly folder: string;
  readonly dataFolder: string;
  /** Console errors and uncaught exceptions. Any at all fails the test. */
  readonly errors: string[] = [];
  private driver?: Driver;

  constructor(
    scratch: string,
    private readonly launch: (setup: Launch) => Promise<Driver>,
  ) {
    this.folder = join(scratch, 'projects');
    this.dataFolder = join(scratch, 'data');
    mkdirSync(this.folder);
  }

  /** A restart gives a new one. */
  get page(): Page {
    return this.driver!.page;
  }

  /** Ends any present run abruptly and starts another. `file` is named on its command line. */
  async restart(file?: string): Promise<Page> {
    await this.end();
    const watch = (page: Page) => {
      page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    };
    this.driver = await this.launch({ folder: this.folder, dataFolder: this.dataFolder, file, watch });
    const settled = async () => this.errors.length + (await this.page.locator('body[data-ready]').count());
    await expect.poll(settled, { timeout: 120_000 }).toBeGreaterThan(0);
    expect(this.errors, 'errors in the console').toEqual([]);
    return this.page;
  }

  killHost(): Promise<void> {
    return this.driver!.kill();
  }

  async end(): Promise<void> {
    if (!electronBinary) await this.driver?.page.close();
    await this.driver?.kill();
  }

  /** Puts a project in the test's folder, and gives its path. */
  place(
    source: ProjectSource,
    name = typeof source === 'string' ? basename(source) : 'model.kingpost',
  ): string {
    const path = join(this.folder, name);
    if (typeof source !== 'string') writeFileSync(path, JSON.stringify(source));
    else if (resolve(ROOT, source) !== path) copyFileSync(resolve(ROOT, source), path);
    return path;
  }

  /** Chooses a file with File › Open, and does not wait to see whether it opens. */
  choose(path: string): Promise<void> {
    return this.driver!.chooseToOpen(path, () => this.page.keyboard.press('ControlOrMeta+O'));
  }

  /** Opens a copy of a project, and gives the copy's path. */
  async open(source: ProjectSource, name?: string): Promise<string> {
    const path = this.place(source, name);
    await this.choose(path);
    await expect.poll(() => this.page.title()).toContain(basename(path));
    return path;
  }

  /** Saves under a new name, and gives the project as it is in the file. */
  async saveAs(name: string): Promise<Project> {
    const path = join(this.folder, name);
    await this.driver!.chooseToSave(path, () => this.page.keyboard.press('ControlOrMeta+Shift+S'));
    await expect(this.page).toHaveTitle(`${name} – Kingpost`);
    return this.read(name);
  }

  /** Saves a project that has a file already, and gives it as it is in the file. */
  async save(): Promise<Project> {
    await this.page.keyboard.press('ControlOrMeta+S');
    await expect(this.page).not.toHaveTitle(/^•/);
    return this.read((await this.page.title()).replace(/ – Kingpost$/, ''));
  }

  /** Empty lists, which a file leaves out, are absent. */
  read(name: string): Project {
    return JSON.parse(readFileSync(resolve(this.folder, name), 'utf8'));
  }

  /** Does the action, which starts an export, and gives the file that comes of it. */
  async exported(action: () => Promise<unknown>): Promise<{ name: string; path: string; text: string }> {
    const path = await this.driver!.receiveExport(action);
    return { name: basename(path), path, text: readFileSync(path, 'utf8') };
  }

  /** The projects in the recovery copies. Poll it before a kill. */
  autosaved(): Project[] {
    const folder = join(this.dataFolder, 'recovery');
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
    return names.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).project);
  }

  /** Fails on any serious or critical finding of axe. */
  async expectAccessible(): Promise<void> {
    // The legacy mode opens no second page, which Electron would refuse.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      );
    expect(findings).toEqual([]);
  }
}
