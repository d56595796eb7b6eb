import {
  Color,
  CustomBlending,
  DoubleSide,
  LinearSRGBColorSpace,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector2,
  type Vector3,
} from 'three';
import type { Lens } from '../camera/lens';
import type { Colour } from '../palette';
import { stepped } from '../space';

/** Ruled lines on a plane: through `origin`, every `step` along `u` and `v`. */
export interface Ruling {
  origin: Vector3;
  u: Vector3;
  v: Vector3;
  step: number;
  /** Every so many lines is a stronger one. */
  major: number;
  /** The patch that is ruled fades out at `reach` from `centre`. Without one, the ruling fills the view. */
  patch?: { centre: Vector3; reach: number };
}

const vertexShader = /* glsl */ `
  varying vec2 spot;
  void main() {
    spot = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform vec3 ink;
  uniform vec2 shift;
  uniform float cells, major, fade, density;
  varying vec2 spot;

  float ruled(vec2 place) {
    vec2 rate = fwidth(place) * density;
    vec2 line = clamp(1.0 - abs(fract(place - 0.5) - 0.5) / rate, 0.0, 1.0);
    // Lines that crowd together would shimmer.
    line *= 1.0 - smoothstep(0.12, 0.4, rate);
    return max(line.x, line.y);
  }

  void main() {
    vec2 place = spot * cells + shift;
    float strength = max(0.06 * ruled(place), 0.13 * ruled(place / major));
    gl_FragColor = vec4(ink, strength * (1.0 - fade * smoothstep(0.5, 1.0, length(spot))));
  }
`;

export function rawColour(colour: Colour): Color {
  return new Color().setHex(colour, LinearSRGBColorSpace);
}

/** The work plane's grid: one quad, ruled by its shader. */
export class PlaneGrid extends Mesh<PlaneGeometry, ShaderMaterial> {
  constructor() {
    const uniforms = Object.fromEntries(
      ['ink', 'shift', 'cells', 'major', 'fade', 'density'].map((name) => [name, { value: 0 }]),
    );
    super(
      new PlaneGeometry(2, 2),
      new ShaderMaterial({
        vertexShader,
        fragmentShader,
        uniforms,
        side: DoubleSide,
        forceSinglePass: true,
        depthTest: false,
        depthWrite: false,
        // Blended, yet drawn before the solids: the grid never crosses a member.
        blending: CustomBlending,
      }),
    );
    this.frustumCulled = this.matrixAutoUpdate = false;
  }

  rule({ origin, u, v, step, major, patch }: Ruling, lens: Lens, ink: Colour, density: number): void {
    const reach = patch?.reach ?? lens.pixel * Math.max(lens.size.width, lens.size.height);
    const middle = (patch?.centre ?? lens.camera.target).clone().sub(origin);
    const [alongU, alongV] = [middle.dot(u), middle.dot(v)];
    this.matrix
      .makeBasis(u, v, u.clone().cross(v))
      .multiplyScalar(reach)
      .setPosition(stepped(origin, u, alongU).addScaledVector(v, alongV));
    this.matrix.elements[15] = 1;
    this.matrixWorldNeedsUpdate = true;

    const shift = new Vector2((alongU / step) % major, (alongV / step) % major);
    const values = { ink: rawColour(ink), shift, cells: reach / step, major, fade: patch ? 1 : 0, density };
    for (const [name, value] of Object.entries(values)) this.material.uniforms[name].value = value;
  }
}
