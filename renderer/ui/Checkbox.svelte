<script lang="ts">
  interface Props {
    label: string;
    value: boolean | 'mixed' | undefined;
    onchange: (value: boolean) => void;
    title?: string;
    disabled?: boolean;
  }
  const { label, value, onchange, title, disabled }: Props = $props();

  function toggle(input: HTMLInputElement): void {
    onchange(input.checked);
    // A change that was refused must not stay on show.
    input.checked = value === true;
  }
</script>

<label {title} class:disabled>
  <input
    type="checkbox"
    checked={value === true}
    indeterminate={value === 'mixed'}
    {disabled}
    onchange={(event) => toggle(event.currentTarget)}
  />
  {label}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 7px;
    min-height: 22px;
    line-height: 1.15;
  }
  .disabled {
    color: var(--text-muted);
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    outline-offset: 1px;
  }
</style>
