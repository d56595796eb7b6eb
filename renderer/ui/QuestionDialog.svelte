<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Notice from './Notice.svelte';
  import type { Question } from './question';

  interface Props {
    question: Question;
    onanswer: (value: string) => void;
    onclose: () => void;
  }
  const { question, onanswer, onclose }: Props = $props();

  function answer(value: string): void {
    onanswer(value);
    onclose();
  }
</script>

<Dialog title={question.title} width={question.details ? 520 : 420} {onclose}>
  <p>{question.message}</p>
  {#each question.details ?? [] as detail, index (index)}<Notice tone="bad">{detail}</Notice>{/each}
  {#snippet footer()}
    {#if question.choices.length === 0}
      <Button type="submit" variant="primary" onclick={onclose}>OK</Button>
    {:else}
      <Button onclick={onclose}>Cancel</Button>
    {/if}
    {#each question.choices as { value, label, variant } (value)}
      <Button type={variant === 'primary' ? 'submit' : 'button'} {variant} onclick={() => answer(value)}>
        {label}
      </Button>
    {/each}
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
