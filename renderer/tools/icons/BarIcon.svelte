<script lang="ts">
  import { Icon, type IconProps } from '@lucide/svelte';

  const props: IconProps = $props();
</script>

<Icon {...props}><circle cx="5" cy="19" r="2.5" /><circle cx="19" cy="5" r="2.5" /><path d="M7 17 17 7" /></Icon>
