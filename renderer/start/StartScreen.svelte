<script lang="ts">
  import { TEMPLATES } from '../../src/model/templates';
  import { openProject } from '../files/opening';
  import logo from '../logo.svg';
  import { dialogs } from '../state/dialogs.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Card from './Card.svelte';
  import { firstSentence, loadExamples } from './examples';
  import RecentFiles from './RecentFiles.svelte';
  import Recovery from './Recovery.svelte';
  import TemplateDialog from './TemplateDialog.svelte';

  const SHELVES = [
    { value: 'gallery', label: 'Examples', lead: 'Open one and press Solve.' },
    {
      value: 'templates',
      label: 'Templates',
      lead: 'Give the sizes and loads. Each comes with supports and a study, ready to solve.',
    },
    { value: 'methods', label: 'Method examples', lead: 'One problem for each method of optimisation.' },
  ] as const;

  let shelf = $state<(typeof SHELVES)[number]['value']>('gallery');
</script>

<div class="start">
  <section class="side stack" aria-label="Projects">
    <h1 class="row"><img src={logo} alt="" width="34" height="34" />Kingpost</h1>
    <p class="lead muted">
      Find the lightest, stiffest or most robust truss or frame, and see why it can be trusted.
    </p>
    <CommandButton key="file.new" variant="primary" />
    <CommandButton key="file.open" variant="plain" />
    <CommandButton key="file.import" variant="plain" />
    <CommandButton key="help.manual" variant="plain" />
    <RecentFiles />
  </section>
  <section class="shelves stack" aria-label="Starting points">
    <Recovery />
    <Tabs label="Starting points" value={shelf} options={SHELVES} onchange={(chosen) => (shelf = chosen)}>
      <p class="about muted">{SHELVES.find(({ value }) => value === shelf)?.lead}</p>
      <div class="cards">
        {#if shelf === 'templates'}
          {#each TEMPLATES as template (template.id)}
            <Card
              title={template.label}
              summary={template.summary}
              project={template.build({})}
              onclick={() => dialogs.open(TemplateDialog, { template })}
            />
          {/each}
        {:else}
          {#await loadExamples(shelf) then examples}
            {#each examples as { name, project, design } (name)}
              <Card
                title={project.name}
                summary={firstSentence(project.notes)}
                tag={name.split('/')[1]}
                {project}
                {design}
                onclick={() => openProject(() => ({ project }))}
              />
            {/each}
          {:catch}
            <Notice tone="bad">The examples could not be loaded.</Notice>
          {/await}
        {/if}
      </div>
    </Tabs>
  </section>
</div>

<style>
  .start {
    display: flex;
    height: 100%;
  }
  .side {
    flex: none;
    width: 260px;
    padding: 28px 24px 16px;
    border-right: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  .side > :global(button) {
    height: 32px;
  }
  h1 {
    gap: 10px;
    font-size: 21px;
    font-weight: 600;
    letter-spacing: -0.02em;
  }
  .lead {
    margin: 6px 0 14px;
  }
  .shelves {
    flex: 1;
    padding: 24px 20px 0;
  }
  .shelves :global([role='tab']) {
    margin-right: 14px;
    font-size: 14px;
  }
  .about {
    padding: 12px 12px 0;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(220px, 14vw), 1fr));
    gap: 16px;
    padding: 12px 12px 28px;
  }
</style>
