import { Sphere } from 'three';
import type { Project, Result } from '../../src/model/schema';
import { isStale } from '../state/shown.svelte';
import { units } from '../state/units.svelte';
import { fit, homeCamera, type Size } from './camera/camera';
import { Lens } from './camera/lens';
import { Drawing } from './render/drawing';
import { Stage } from './render/stage';
import { paintResult } from './results/paint';
import { loadedCases, resolveView } from './results/views';
import { factoredCase } from '../../src/model/loads/factored-case';
import { drawLoads } from './scene/loads';
import { drawRegions } from './scene/regions';
import { matchThickness, modelSkeleton, resultSkeleton } from './scene/skeleton';
import { drawModel } from './scene/structure';
import { drawSupports } from './scene/supports';
import { scene } from './state/scene.svelte';

/** Symbols keep their size in pixels, so a small picture is drawn at least this high and scaled down. */
const LEAST_HEIGHT = 300;
const MARGIN = { width: 40, height: 64 };

/** A page may hold only a few WebGL contexts, so every picture is drawn on the same one. */
let studio: Stage | undefined;

/**
 * A PNG data URL of a model or its result in the present theme; empty where there is no WebGL. Among the results that
 * stand `beside` it, one area has one thickness.
 */
export function pictureOf(
  project: Project,
  result: Result | undefined,
  { width, height }: Size,
  beside: readonly Result[] = [],
): string {
  studio ??= Stage.on(document.createElement('canvas'));
  if (!studio) return '';
  const { dimension, grids, candidates, supports, members, loadCases } = project;
  const { palette } = scene;
  const style = { dimension, palette, units };
  const model = modelSkeleton(project);
  const view = result && resolveView(result, {});
  const skeleton = result && view ? resultSkeleton(result, members) : model;
  matchThickness(
    skeleton,
    beside.map((other) => resultSkeleton(other, members)),
  );
  const painting = result && view && paintResult({ ...style, result, view, skeleton, exaggeration: 1 });
  // A stale result did not carry today's loads.
  const isOld = project.results.some((saved) => saved.result === result && isStale(project, saved));
  const ids = isOld ? [] : result && view ? loadedCases(result, view) : [loadCases.at(0)?.id];
  const loads = drawLoads(
    ids.flatMap((id) => factoredCase(project, id) ?? []),
    skeleton,
    style,
  );
  studio.show('structure', painting?.structure ?? drawModel(model, palette));
  studio.show('supports', drawSupports(supports, skeleton, dimension, palette));
  studio.show('regions', drawRegions(grids, candidates?.voids ?? [], palette, painting !== undefined));
  studio.show('forces', loads.forces);
  studio.show('uncertainty', painting?.overlay ?? new Drawing());
  studio.show('washes', loads.washes);

  const enlargement = Math.max(1, LEAST_HEIGHT / height);
  const size = { width: Math.round(width * enlargement), height: Math.round(height * enlargement) };
  const points = [...model.joints, ...skeleton.joints].map(({ at }) => at);
  const lens = new Lens(fit(homeCamera(dimension), points, size, MARGIN), size);
  const density = Math.max(1, devicePixelRatio / enlargement);
  studio.render({ lens, palette, bounds: new Sphere().setFromPoints(points), density, motion: 1 });
  return studio.canvas.toDataURL();
}
