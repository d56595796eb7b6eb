<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Icon } from '../../ui/icon';
  import DrawnIcon from './DrawnIcon.svelte';

  const props: ComponentProps<Icon> = $props();
</script>

<DrawnIcon {...props} path="M7 17 17 7a2.8 2.8 0 1 1 .01.01M7 17a2.8 2.8 0 1 1-.01-.01" />
