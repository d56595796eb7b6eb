<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { doc } from '../../state/document.svelte';
  import Heading from '../parts/Heading.svelte';
  import CandidatesSection from './CandidatesSection.svelte';
  import VoidsSection from './VoidsSection.svelte';
</script>

<Heading
  icon={Waypoints}
  title="Candidate bars"
  detail={doc.project.candidates
    ? 'The bars from which a layout is chosen'
    : 'Studies use the drawn members alone'}
/>
<CandidatesSection />
<VoidsSection />
