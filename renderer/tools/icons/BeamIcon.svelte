<script lang="ts">
  import { Icon, type IconProps } from '@lucide/svelte';

  const props: IconProps = $props();
</script>

<Icon {...props}><path d="M5 3h14v4h-5v10h5v4H5v-4h5V7H5z" /></Icon>
