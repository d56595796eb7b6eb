<script lang="ts">
  const { size = 12 }: { size?: number } = $props();
</script>

<span aria-hidden="true" style:width="{size}px" style:height="{size}px"></span>

<style>
  span {
    display: inline-block;
    flex: none;
    border: 1.5px solid var(--line-strong);
    border-top-color: var(--accent);
    border-radius: 50%;
    /* In steps, as each frame takes a little from the solver. */
    animation: turn 1s steps(8) infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
