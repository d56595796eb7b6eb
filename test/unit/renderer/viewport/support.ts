import { Vector3 } from 'three';
import { fit, homeCamera } from '../../../../renderer/viewport/camera/camera';
import { Lens } from '../../../../renderer/viewport/camera/lens';
import type { Palette } from '../../../../renderer/viewport/palette';
import { STROKE_FLOATS, type Drawing } from '../../../../renderer/viewport/render/drawing';
import { paintResult } from '../../../../renderer/viewport/results/paint';
import { resolveView, type View } from '../../../../renderer/viewport/results/views';
import { modelSkeleton, resultSkeleton } from '../../../../renderer/viewport/scene/skeleton';
import { toProject } from '../../../../src/model/read-project';
import type { Project } from '../../../../src/model/schema';
import { formatNumber, formatQuantity, type Quantity } from '../../../../src/model/units';
import { runStudy } from '../../../../src/study/run-study';

export const SIZE = { width: 800, height: 600 };
export const point = (x: number, y: number, z = 0) => new Vector3(x, y, z);

export const palette: Palette = {
  canvas: 0xffffff,
  text: 0x000000,
  accent: 0x008080,
  member: 0x606060,
  tension: 0xdd0000,
  compression: 0x0000dd,
  load: 0xcc8800,
  support: 0x008800,
  bad: 0xbb2020,
  series: [1, 2, 3, 4, 5, 6],
};

const display = { file: { length: 'm', force: 'kN' }, system: 'SI' } as const;
export const units = {
  format: (value: number, quantity: Quantity) => formatQuantity(value, quantity, display),
  number: (value: number, quantity: Quantity) => formatNumber(value, quantity, display),
};

/** Members are written "AB", from node A to node B. */
export function frame(
  nodes: Record<string, number[]>,
  members: string[],
  rest: object = {},
  type = 'bar',
): Project {
  return toProject({
    format: 'kingpost',
    version: 1,
    units: display.file,
    dimension: Object.values(nodes)[0].length,
    materials: [{ id: 'steel', E: 200e6, tension: 250e3, compression: 250e3 }],
    nodes: Object.entries(nodes).map(([id, at]) => ({ id, at })),
    members: members.map((id) => ({ id, from: id[0], to: id[1], material: 'steel', area: 0.01, type })),
    studies: [{ id: 'check', goal: 'analyse' }],
    ...rest,
  });
}

export function viewOf(project: Project, perspective = false) {
  const skeleton = modelSkeleton(project);
  const points = skeleton.joints.map(({ at }) => at);
  const camera = fit({ ...homeCamera(project.dimension), perspective }, points, SIZE, {
    width: 50,
    height: 50,
  });
  return { skeleton, lens: new Lens(camera, SIZE) };
}

export async function analysed(project: Project) {
  const result = await runStudy(project, 'check', { threads: 1 });
  const skeleton = resultSkeleton(result, project.members);
  const style = { dimension: project.dimension, palette, units };
  const paint = (wanted: Partial<View>) =>
    paintResult({ ...style, result, skeleton, view: resolveView(result, wanted)!, exaggeration: 1 });
  return { result, skeleton, style, paint };
}

export function strokesOf({ strokes: { data, length }, origin }: Drawing) {
  return Array.from({ length: length / STROKE_FLOATS }, (_, index) => {
    const read = (offset: number) => new Vector3().fromArray(data, index * STROKE_FLOATS + offset);
    return {
      from: read(0).add(origin!),
      to: read(3).add(origin!),
      toOffset: read(9),
      colour: data[index * STROKE_FLOATS + 12],
    };
  });
}

export const textsOf = ({ labels }: Drawing) => labels.map((label) => label.text());
