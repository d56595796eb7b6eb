import './frame/no-eval';
import '@fontsource-variable/inter';
import { mount } from 'svelte';
import App from './App.svelte';
import { ALL_COMMANDS } from './commands/all';
import { commands } from './commands/registry';
import { connectToHost } from './frame/host-link.svelte';
import './styles/tokens.css';
import './styles/base.css';

commands.register(ALL_COMMANDS);

// Preferences come first, so that the window is never drawn in the wrong theme.
void connectToHost().then(() => {
  mount(App, { target: document.getElementById('app') ?? document.body });
  document.body.dataset.ready = '';
});
