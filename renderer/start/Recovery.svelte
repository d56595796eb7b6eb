<script lang="ts">
  import type { Recoverable } from '../../src/host/api';
  import { openProject } from '../files/opening';
  import { host } from '../host';
  import { dialogs } from '../state/dialogs.svelte';
  import { notify } from '../state/notifications.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { formatMoment } from '../files/when';

  let copies = $state.raw<Recoverable[]>([]);
  host.recoverable().then(
    (found) => (copies = found),
    (error) => notify.error('Unsaved work could not be looked for', error),
  );

  async function discard(copy: Recoverable): Promise<void> {
    const answer = await dialogs.ask({
      title: 'Discard the unsaved work?',
      message: 'This is the only copy of it.',
      choices: [{ value: 'discard', label: 'Discard', variant: 'danger' }],
    });
    if (!answer) return;
    try {
      await host.discardRecoverable(copy.id);
      copies = copies.filter((other) => other !== copy);
    } catch (error) {
      notify.error('The copy could not be discarded', error);
    }
  }
</script>

{#each copies as copy (copy.id)}
  <Notice tone="warn">
    <div class="row">
      <p class="grow">
        <b>Unsaved work on “{copy.fileName ?? copy.projectName}”</b><br />
        Kingpost did not close properly. It kept a copy on {formatMoment(copy.savedAt)}.
      </p>
      <Button onclick={() => discard(copy)}>Discard…</Button>
      <Button variant="primary" onclick={() => openProject(() => host.recover(copy.id), true)}>
        Recover
      </Button>
    </div>
  </Notice>
{/each}

<style>
  b {
    font-weight: 600;
  }
</style>
