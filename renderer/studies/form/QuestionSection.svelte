<script lang="ts">
  import type { Goal, Study } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { shown } from '../../state/shown.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import { optionsOf } from '../../ui/options';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { editStudy } from '../edit-study';
  import { drawnVolume, roughly } from '../first-values';
  import { GOAL_WORDS, studyName, THEORY_WORDS } from '../../../src/model/wording/study';
  import { copyOfStudy, withoutStudy } from '../study-edits';

  const { study }: { study: Study } = $props();
  const theory = $derived(study.theory ?? 'elastic');

  function setGoal(goal: Goal): void {
    const spendsVolume = ['min-compliance', 'max-robustness', 'max-frequency'].includes(goal);
    editStudy('Change the goal', (draft) => {
      // A design must not go by the name "Analysis", and with no limit the lightest is nothing at all.
      if (['Analysis', GOAL_WORDS[study.goal].label].includes(studyName(study)))
        draft.name = copyOfStudy(
          withoutStudy(doc.project, study.id),
          study,
          goal === 'analyse' ? 'Analysis' : GOAL_WORDS[goal].label,
        ).name;
      if (!study.limits && ['min-volume', 'min-weight'].includes(goal)) draft.limits = { stress: true };
      draft.goal = goal;
      if (spendsVolume)
        (draft.limits ??= {}).volume ??= roughly(shown.current?.result.volume || drawnVolume(doc.project));
    });
  }
</script>

<Section title="Question">
  {#snippet actions()}
    <CommandButton small key="study.duplicate" />
    <CommandButton small key="study.delete" />
  {/snippet}
  <TextField
    label="Name"
    value={studyName(study)}
    onchange={(name) => editStudy('Rename a study', (draft) => (draft.name = name.trim() || undefined))}
  />
  <Select
    label="Goal"
    value={study.goal}
    options={optionsOf(GOAL_WORDS)}
    hint={GOAL_WORDS[study.goal].hint}
    onchange={setGoal}
  />
  <Select
    label="Theory"
    value={theory}
    options={optionsOf(THEORY_WORDS)}
    hint={THEORY_WORDS[theory].hint}
    onchange={(chosen) =>
      editStudy('Change the theory', (draft) => (draft.theory = chosen === 'elastic' ? undefined : chosen))}
  />
</Section>
