<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import { drafting } from '../drafting.svelte';
</script>

<Checkbox
  label="With supports and loads"
  title="They are turned and mirrored with the copy. A node or member that has its own keeps just those."
  value={drafting.carries}
  onchange={(carries) => (drafting.carries = carries)}
/>
