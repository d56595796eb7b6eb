<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Icon } from '../../ui/icon';
  import DrawnIcon from './DrawnIcon.svelte';

  const props: ComponentProps<Icon> = $props();
</script>

<DrawnIcon {...props} path="M5 3h14v4h-5v10h5v4H5v-4h5V7H5z" />
