import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  ShaderMaterial,
  type IUniform,
} from 'three';
import { ZERO } from '../space';
import { CORNER_FLOATS, STROKE_FLOATS, type Drawing } from './drawing';
import { FACE_SHADERS, STROKE_SHADERS } from './shaders';

export interface LayerKind {
  /** A solid hides what is behind it, a wash tints it, and an overlay is never hidden. */
  finish: 'solid' | 'wash' | 'overlay';
  offsets: 'pixels' | 'motion';
}

const STROKE_ATTRIBUTES = { start: 3, end: 3, startOffset: 3, endOffset: 3, paint: 2, pen: 3 };
const CORNER_ATTRIBUTES = { position: 3, offset: 3, paint: 2 };

/** Shows one drawing in at most two draw calls, however much it holds. */
export class Layer extends Group {
  readonly #faces: Mesh<BufferGeometry, ShaderMaterial>;
  readonly #strokes: Mesh<BufferGeometry, ShaderMaterial>;

  constructor({ finish, offsets }: LayerKind, shared: Record<string, IUniform>) {
    super();
    const uniforms =
      offsets === 'pixels' ? { ...shared, motion: { value: 0 } } : { ...shared, symbolic: { value: 0 } };
    [this.#faces, this.#strokes] = [FACE_SHADERS, STROKE_SHADERS].map((shaders) => {
      const material = new ShaderMaterial({
        ...shaders,
        uniforms,
        side: DoubleSide,
        forceSinglePass: true,
        transparent: finish !== 'solid',
        alphaToCoverage: finish === 'solid',
        depthWrite: finish === 'solid',
        depthTest: finish !== 'overlay',
      });
      const mesh = new Mesh(new BufferGeometry(), material);
      return Object.assign(mesh, { frustumCulled: false, visible: false });
    });
    this.add(this.#faces, this.#strokes);
  }

  show(drawing: Drawing): void {
    const { strokes, corners, origin } = drawing;
    this.position.copy(origin ?? ZERO);

    const quad = new InstancedBufferGeometry();
    quad.setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3));
    quad.setIndex([0, 1, 2, 0, 2, 3]);
    quad.instanceCount = strokes.length / STROKE_FLOATS;
    const instances = new InstancedInterleavedBuffer(strokes.data.subarray(0, strokes.length), STROKE_FLOATS);
    refill(this.#strokes, quad, instances, STROKE_ATTRIBUTES);

    const vertices = new InterleavedBuffer(corners.data.subarray(0, corners.length), CORNER_FLOATS);
    refill(this.#faces, new BufferGeometry(), vertices, CORNER_ATTRIBUTES);
  }
}

function refill(
  mesh: Mesh,
  geometry: BufferGeometry,
  buffer: InterleavedBuffer,
  sizes: Record<string, number>,
): void {
  let offset = 0;
  for (const [name, size] of Object.entries(sizes)) {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    offset += size;
  }
  mesh.geometry.dispose();
  mesh.geometry = geometry;
  mesh.visible = buffer.count > 0;
}
