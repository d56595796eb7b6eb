import { notify } from '../state/notifications.svelte';
import { workspace } from '../state/workspace.svelte';
import type { Command } from './command';

const byKey = new Map<string, Command>();

export const commands = {
  register(list: readonly Command[]): void {
    for (const command of list) {
      if (byKey.has(command.key)) throw new Error(`Two commands have the key ${command.key}`);
      byKey.set(command.key, command);
    }
  },

  get all(): Command[] {
    return [...byKey.values()];
  },

  get(key: string): Command {
    const command = byKey.get(key);
    if (!command) throw new Error(`No command has the key ${key}`);
    return command;
  },

  isEnabled(command: Command): boolean {
    return (command.global || workspace.screen === 'model') && (command.enabled?.() ?? true);
  },

  async run(key: string): Promise<void> {
    const command = commands.get(key);
    if (!commands.isEnabled(command)) return;
    try {
      await command.run();
    } catch (error) {
      notify.error(`${command.label.replace('…', '')} failed`, error);
    }
  },
};
