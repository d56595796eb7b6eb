import { doc } from '../../state/document.svelte';
import { preferences } from '../../state/preferences.svelte';
import { shown } from '../../state/shown.svelte';
import { units } from '../../state/units.svelte';
import { workspace } from '../../state/workspace.svelte';
import { uncertaintyMet } from '../../../src/model/results/scenarios';
import { readPalette } from '../palette';
import { Drawing, type Label } from '../render/drawing';
import type { Reading } from '../results/hover-card';
import { paintLive } from '../results/member-colours';
import { paintShape } from '../results/motion';
import { mechanismLegend, paintResult } from '../results/paint';
import type { Painting } from '../results/painting';
import { casesFor, isDiagram, loadedCases } from '../results/views';
import { drawDetails } from '../scene/details';
import { factoredCase } from '../../../src/model/loads/factored-case';
import { drawLoads } from '../scene/loads';
import { drawRegions } from '../scene/regions';
import { liveSkeleton, modelSkeleton, resultSkeleton, without, type Skeleton } from '../scene/skeleton';
import { drawModel } from '../scene/structure';
import type { Style } from '../scene/style';
import { drawSupports } from '../scene/supports';
import { drawUncertainty } from '../scene/uncertainty';
import { display } from './display.svelte';
import { resultView } from './result-view.svelte';

/** Members carry their values unasked while they are no more than this many. */
const FEW_MEMBERS = 40;
const NOTHING = new Drawing();

/** What the view shows. Each drawing follows only the parts of the project that it depends on. */
class Scene {
  readonly #nodes = $derived(doc.project.nodes);
  readonly #grids = $derived(doc.project.grids);
  readonly #candidates = $derived(doc.project.candidates);
  readonly #members = $derived(doc.project.members);
  readonly #supports = $derived(doc.project.supports);
  readonly #loadCases = $derived(doc.project.loadCases);
  readonly #combinations = $derived(doc.project.combinations);
  readonly dimension = $derived(doc.project.dimension);

  readonly palette = $derived.by(() => {
    void preferences.dark;
    return readPalette();
  });
  readonly style: Style = $derived({ dimension: this.dimension, palette: this.palette, units });

  readonly reading: Reading | undefined = $derived.by(() => {
    const { result, live, mechanism } = shown;
    return result && resultView.view && !live && !mechanism ? { result, view: resultView.view } : undefined;
  });
  readonly #result = $derived(this.reading?.result);
  readonly mode = $derived(
    shown.live ? 'live' : shown.mechanism ? 'mechanism' : this.reading ? 'result' : 'model',
  );

  #lastModel: Skeleton | undefined;
  readonly wholeModel = $derived.by(() => {
    const parts = {
      nodes: this.#nodes,
      grids: this.#grids,
      candidates: this.#candidates,
      members: this.#members,
    };
    return (this.#lastModel = modelSkeleton(parts, this.#lastModel));
  });
  readonly model = $derived(without(this.wholeModel, display.hidden));
  /** What supports and loads are attached to. */
  readonly #standing = $derived(
    this.#result ? without(resultSkeleton(this.#result, this.#members), display.hidden) : this.model,
  );
  readonly skeleton = $derived(shown.live ? liveSkeleton(shown.live) : this.#standing);

  readonly painting: Painting | undefined = $derived.by(() => {
    if (this.mode === 'model') return undefined;
    if (shown.live) return paintLive(shown.live, this.skeleton, this.palette);
    const subject = { ...this.style, skeleton: this.skeleton, exaggeration: resultView.exaggeration };
    if (shown.mechanism) return paintShape(shown.mechanism, mechanismLegend(this.palette), subject, true);
    if (!this.reading) return undefined;
    const { legend, ...painting } = paintResult({ ...subject, ...this.reading });
    const isNominal =
      shown.study?.uncertainty && casesFor(this.reading.result, this.reading.view.kind).length > 0;
    if (!isNominal) return { ...painting, legend };
    const title = `Nominal ${legend.title.replace(/^./, (first) => first.toLowerCase())}`;
    return {
      ...painting,
      legend: { ...legend, title, notes: [...(legend.notes ?? []), 'Not the worst case'] },
    };
  });
  /** What the pointer can reach. */
  readonly pickable = $derived(this.painting?.displaced ?? this.#standing);

  readonly #modelCase = $derived(
    workspace.inspected.kind === 'combination' ? workspace.inspected.id : workspace.loadCase,
  );
  /** Those whose loads are drawn. A stale result did not carry today's. */
  readonly loadCases = $derived.by(() => {
    const { reading } = this;
    const ids = !reading ? [this.#modelCase] : shown.stale ? [] : loadedCases(reading.result, reading.view);
    const defined = { loadCases: this.#loadCases, combinations: this.#combinations };
    return ids.flatMap((id) => factoredCase(defined, id) ?? []);
  });
  readonly #showsLoads = $derived(display.loads && !this.painting?.forces && !this.painting?.washes);
  readonly legend = $derived.by(() => {
    const legend = this.painting?.legend;
    if (!legend || !this.#showsLoads || this.loadCases.length < 2) return legend;
    return { ...legend, notes: [...(legend.notes ?? []), 'Largest loads shown'] };
  });
  readonly #loads = $derived(drawLoads(this.#showsLoads ? this.loadCases : [], this.pickable, this.style));

  /** The active study's on the model, and a result's own beside its worst-case utilisation. */
  readonly uncertainty = $derived.by(() => {
    if (!display.uncertainty) return undefined;
    if (this.mode === 'model') return workspace.study?.uncertainty;
    return this.reading?.view.kind === 'worst' && shown.current ? uncertaintyMet(shown.current) : undefined;
  });
  readonly overlay = $derived(
    this.uncertainty
      ? drawUncertainty(this.uncertainty, this.#supports, this.#standing, this.style)
      : (this.painting?.overlay ?? NOTHING),
  );

  readonly #plainStructure = $derived(drawModel(this.model, this.palette));
  readonly structure = $derived(this.painting?.structure ?? this.#plainStructure);
  readonly forces = $derived(this.painting?.forces ?? this.#loads.forces);
  readonly washes = $derived(this.painting?.washes ?? this.#loads.washes);
  readonly supports = $derived(
    display.supports ? drawSupports(this.#supports, this.#standing, this.dimension, this.palette) : NOTHING,
  );
  readonly details = $derived(
    this.painting?.animated ? NOTHING : drawDetails(this.pickable, display, this.style),
  );
  readonly regions = $derived(
    drawRegions(this.#grids, this.#candidates?.voids ?? [], this.palette, this.mode !== 'model'),
  );

  readonly showsValues = $derived.by(() => {
    const kind = this.reading?.view.kind;
    return (
      resultView.values ??
      (this.skeleton.bars.length <= FEW_MEMBERS || kind === 'deformed' || (!!kind && isDiagram(kind)))
    );
  });
  /** In the order in which they claim room. */
  readonly labels: Label[][] = $derived([
    ...(this.showsValues ? [this.washes.labels] : []),
    this.overlay.labels,
    this.forces.labels,
    this.details.labels,
    ...(this.showsValues ? [this.structure.labels] : []),
  ]);
}

export const scene = new Scene();
