<script lang="ts">
  import type { CodeCheck } from '../../src/model/schema';
  import { STANDARD_NAMES } from '../../src/model/wording/code-check';
  import Dialog from '../ui/Dialog.svelte';
  import Working from './Working.svelte';

  interface Props {
    code: CodeCheck;
    member: string;
    section?: string;
    onclose: () => void;
  }
  const { code, member, section, onclose }: Props = $props();
</script>

<Dialog
  title={[`Member ${member}`, section, STANDARD_NAMES[code.standard]].filter(Boolean).join(' · ')}
  width={860}
  {onclose}
>
  <div><Working {code} {member} inFull /></div>
</Dialog>
