<script lang="ts">
  import { doc } from '../../state/document.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { requireNode } from '../study-edits';

  interface Props {
    value: string;
    onchange: (node: string) => void;
    /** Whether an empty field stands for every node, which the file writes as "*". */
    allowEvery?: boolean;
  }
  const { value, onchange, allowEvery = false }: Props = $props();

  const isEvery = (text: string): boolean => allowEvery && ['', '*'].includes(text.trim());
</script>

<TextField
  label="Node"
  value={isEvery(value) ? '' : value}
  placeholder={allowEvery ? 'Every node' : undefined}
  onchange={(text) => onchange(isEvery(text) ? '*' : requireNode(doc.project, text))}
/>
