import '@fontsource-variable/inter';
import { mount } from 'svelte';
import App from './App.svelte';
import { commands } from './commands/registry';
import type { Command } from './commands/command';
import './styles/tokens.css';
import './styles/base.css';

const areas = import.meta.glob<Command[]>('./**/commands.ts', { eager: true, import: 'commands' });
commands.register(Object.values(areas).flat());

mount(App, { target: document.getElementById('app') ?? document.body });
