<!-- @component Text that is handed over on Enter or on leaving the field. If `onchange` throws, the field shows why. -->
<script lang="ts">
  import { messageOf } from '../../src/model/rpc';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: string | undefined;
    onchange: (value: string) => void;
    placeholder?: string;
    prefix?: string;
    suffix?: string;
    hint?: string;
    bare?: boolean;
    disabled?: boolean;
  }
  const { label, value, onchange, placeholder, prefix, suffix, hint, bare, disabled }: Props = $props();
  const errorId = $props.id();

  // What has been typed but not accepted. It is dropped when the value changes from outside, and only then.
  const accepted = $derived(value);
  let draft: { text: string; error?: string } | undefined = $derived.by(() => void accepted);

  function submit(): void {
    if (!draft || draft.error) return;
    const { text } = draft;
    try {
      if (text !== (value ?? '')) onchange(text);
      draft = undefined;
    } catch (error) {
      draft = { text, error: messageOf(error) };
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      submit();
      if (draft) event.preventDefault();
    } else if (event.key === 'Escape' && draft) {
      draft = undefined;
      event.stopPropagation();
    }
  }
</script>

<Field {label} {hint} {bare}>
  <div class="text-field grow">
    <label class="control" class:invalid={draft?.error} class:disabled>
      {#if prefix}<span class="note" aria-hidden="true">{prefix}</span>{/if}
      <input
        aria-label={label}
        aria-invalid={draft?.error !== undefined}
        aria-describedby={draft?.error ? errorId : undefined}
        data-settled={draft ? undefined : true}
        autocomplete="off"
        spellcheck="false"
        size="1"
        value={draft?.text ?? value ?? ''}
        {placeholder}
        {disabled}
        oninput={(event) => (draft = { text: event.currentTarget.value })}
        onfocus={(event) => event.currentTarget.select()}
        onblur={submit}
        {onkeydown}
      />
      {#if suffix}<span class="note" aria-hidden="true">{suffix}</span>{/if}
    </label>
    {#if draft?.error}<p id={errorId} class="error" role="alert">{draft.error}</p>{/if}
  </div>
</Field>

<style>
  .text-field {
    align-self: start;
  }
  label {
    display: flex;
    align-items: center;
    gap: 4px;
    white-space: nowrap;
    cursor: text;
  }
  label:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  label.invalid {
    border-color: var(--bad);
    box-shadow: 0 0 0 1px var(--bad);
  }
  .disabled {
    background: var(--surface-sunken);
    color: var(--text-muted);
  }
  input {
    flex: 1;
    min-width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    text-overflow: ellipsis;
  }
  input::placeholder {
    color: var(--text-muted);
    opacity: 0.8;
  }
  .error {
    margin-top: 3px;
    font-size: var(--text-small);
    color: var(--bad);
  }
</style>
