<script lang="ts">
  import { commands } from '../commands/registry';
  import { shortcutText } from '../commands/shortcut';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    key: string;
    /** With a variant, the label is written beside the icon. */
    variant?: 'plain' | 'primary' | 'quiet';
    small?: boolean;
  }
  const { key, variant, small }: Props = $props();

  const command = $derived(commands.get(key));
  const attributes = $derived({
    title: command.shortcut ? `${command.label} (${shortcutText(command.shortcut)})` : command.label,
    disabled: !commands.isEnabled(command),
    onclick: () => commands.run(key),
  });
</script>

{#if command.icon && !variant}
  <IconButton
    label={command.label}
    icon={command.icon}
    pressed={command.checked?.()}
    {small}
    {...attributes}
  />
{:else}
  <Button {variant} icon={command.icon} {...attributes}>{command.label}</Button>
{/if}
