import { OrthographicCamera, PerspectiveCamera, Scene, Vector2, WebGLRenderer, type Sphere } from 'three';
import { FIELD_OF_VIEW } from '../camera/camera';
import { NEAR, type Lens } from '../camera/lens';
import type { Palette } from '../palette';
import { stepped } from '../space';
import type { Drawing } from './drawing';
import { Layer, type LayerKind } from './layer';
import { PlaneGrid, rawColour, type Ruling } from './plane-grid';

/** In the order in which they are painted. */
const LAYERS = {
  structure: { finish: 'solid', offsets: 'motion' },
  supports: { finish: 'solid', offsets: 'pixels' },
  details: { finish: 'solid', offsets: 'pixels' },
  regions: { finish: 'wash', offsets: 'pixels' },
  washes: { finish: 'wash', offsets: 'pixels' },
  forces: { finish: 'overlay', offsets: 'pixels' },
  uncertainty: { finish: 'overlay', offsets: 'pixels' },
  selection: { finish: 'overlay', offsets: 'motion' },
  hover: { finish: 'overlay', offsets: 'motion' },
  preview: { finish: 'overlay', offsets: 'pixels' },
} satisfies Record<string, LayerKind>;

export type LayerName = keyof typeof LAYERS;

export interface Shot {
  lens: Lens;
  palette: Palette;
  /** Holds everything that is drawn. */
  bounds: Sphere;
  /** Device pixels to a CSS pixel. */
  density: number;
  /** The share of their motion by which the vertices of the structure are displaced. */
  motion: number;
  ruling?: Ruling;
}

/** The layers of a view, on a canvas. */
export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #grid = new PlaneGrid();
  readonly #layers = new Map<string, Layer>();
  readonly #cameras = { perspective: new PerspectiveCamera(FIELD_OF_VIEW), flat: new OrthographicCamera() };
  readonly #uniforms = {
    screen: { value: new Vector2() },
    paper: { value: rawColour(0) },
    density: { value: 1 },
    near: { value: 0 },
    motion: { value: 0 },
    symbolic: { value: 0 },
  };

  /** Undefined where the computer offers no WebGL 2. */
  static on(canvas: HTMLCanvasElement): Stage | undefined {
    // Three would ask for an alpha channel, through which the page would show along every smoothed edge.
    const context = canvas.getContext('webgl2', { alpha: false, antialias: true });
    return context ? new Stage(canvas, context) : undefined;
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.#renderer = new WebGLRenderer({ canvas, context });
    // Sorting by depth would measure every buffer; the layers carry their own order.
    this.#renderer.sortObjects = false;
    Object.entries(LAYERS).forEach(([name, kind]) => this.#layers.set(name, new Layer(kind, this.#uniforms)));
    this.#scene.add(this.#grid, ...this.#layers.values());
  }

  show(layer: LayerName, drawing: Drawing): void {
    this.#layers.get(layer)?.show(drawing);
  }

  render(shot: Shot): void {
    const { lens, palette, density, motion, ruling } = shot;
    const { width, height } = lens.size;
    const uniforms = this.#uniforms;
    if (
      uniforms.screen.value.x !== width ||
      uniforms.screen.value.y !== height ||
      uniforms.density.value !== density
    ) {
      this.#renderer.setDrawingBufferSize(width, height, density);
    }
    const camera = this.#aim(shot);
    uniforms.screen.value.set(width, height);
    uniforms.density.value = density;
    uniforms.paper.value = rawColour(palette.canvas);
    uniforms.near.value = camera.near;
    uniforms.motion.value = motion;
    uniforms.symbolic.value = lens.symbolScale;
    this.#grid.visible = ruling !== undefined;
    if (ruling) this.#grid.rule(ruling, lens, palette.text, density);
    this.#renderer.setClearColor(palette.canvas);
    this.#renderer.render(this.#scene, camera);
  }

  dispose(): void {
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #aim({ lens, bounds }: Shot): PerspectiveCamera | OrthographicCamera {
    const { target, span, perspective } = lens.camera;
    const { right, up, back } = lens.basis;
    const aspect = lens.size.width / lens.size.height;
    const reach = 2 * (target.distanceTo(bounds.center) + bounds.radius + span * (1 + aspect));
    const [halfWidth, halfHeight] = [(span * aspect) / 2, span / 2];
    const camera = perspective
      ? Object.assign(this.#cameras.perspective, { aspect, near: lens.distance * NEAR })
      : Object.assign(this.#cameras.flat, {
          left: -halfWidth,
          right: halfWidth,
          top: halfHeight,
          bottom: -halfHeight,
          near: 0,
        });
    const distance = perspective ? lens.distance : reach;
    camera.far = distance + reach;
    camera.position.copy(stepped(target, back, distance));
    camera.quaternion.setFromRotationMatrix(camera.matrix.makeBasis(right, up, back));
    camera.updateProjectionMatrix();
    return camera;
  }
}
