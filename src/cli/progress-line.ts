import type { WriteStream } from 'node:tty';
import { objectiveQuantity } from '../model/edits/convert-results';
import type { Progress } from '../model/studies/progress';
import type { Project, Study } from '../model/schema';
import { formatQuantity, ownDisplay } from '../model/units';
import { printable } from './printable';

/** One line of a terminal, written over as the solver goes. */
export class ProgressLine {
  private isShown = false;

  constructor(
    private readonly terminal: WriteStream,
    private readonly project: Project,
    private readonly study: Study,
  ) {}

  readonly show = ({ phase, iteration, seconds, objective, bound }: Progress): void => {
    const { units } = this.project;
    const amount = (value: number): string =>
      formatQuantity(value, objectiveQuantity(this.study), ownDisplay(units));
    const parts = [`${seconds.toFixed(1)} s`, phase, `iteration ${iteration}`];
    if (objective !== undefined) parts.push(amount(objective));
    if (bound !== undefined) parts.push(`bound ${amount(bound)}`);
    this.clear();
    this.terminal.write(printable(parts.join(' · ')).slice(0, (this.terminal.columns || 80) - 1));
    this.isShown = true;
  };

  clear(): void {
    if (!this.isShown) return;
    this.isShown = false;
    this.terminal.cursorTo(0);
    this.terminal.clearLine(0);
  }
}
