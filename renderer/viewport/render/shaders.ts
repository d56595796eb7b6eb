import { STYLES } from './drawing';

const SHARED = /* glsl */ `
  uniform vec2 screen;
  uniform float motion;
  uniform float symbolic;

  float divisorAt(vec3 seen) { return projectionMatrix[2][3] * seen.z + projectionMatrix[3][3]; }
  float pixelAt(vec3 seen) { return 2.0 * divisorAt(seen) / (projectionMatrix[1][1] * screen.y); }

  vec3 place(vec3 anchor, vec3 offset) {
    vec3 seen = (modelViewMatrix * vec4(anchor, 1.0)).xyz;
    return seen + mat3(modelViewMatrix) * offset * (motion + symbolic * pixelAt(seen));
  }

  vec4 unpack(vec2 paint) {
    int rgb = int(paint.x);
    return vec4(vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0, paint.y);
  }
`;

const LIGHT = 'normalize(vec3(-0.35, 0.55, 0.76))';

/** A stroke is one quad, on which the fragment shader paints a round-ended tube: two triangles a member. */
export const STROKE_SHADERS = {
  vertexShader: /* glsl */ `
    ${SHARED}
    uniform float near;
    attribute vec3 start, end, startOffset, endOffset, pen;
    attribute vec2 paint;
    flat varying vec4 colour, shape, depths;
    flat varying vec2 heading;
    varying vec2 spot;

    vec2 onScreen(vec3 seen) { return (projectionMatrix * vec4(seen, 1.0)).xy / divisorAt(seen) * screen / 2.0; }
    float depthAt(float z) {
      vec4 clip = projectionMatrix * vec4(0.0, 0.0, min(z, -near), 1.0);
      return 0.5 + 0.5 * clip.z / clip.w;
    }

    void main() {
      vec3 a = place(start, startOffset), b = place(end, endOffset);
      if (min(a.z, b.z) > -near) { gl_Position = vec4(2.0, 2.0, 2.0, 1.0); return; }
      if (a.z > -near) a = mix(a, b, (a.z + near) / (a.z - b.z));
      if (b.z > -near) b = mix(b, a, (b.z + near) / (b.z - a.z));

      vec2 pixels = vec2(pixelAt(a), pixelAt(b));
      vec2 radii = max(pen.x / pixels, pen.y * max(1.0, symbolic)) + (int(pen.z) == ${STYLES.outline} ? 1.5 : 0.0);
      vec2 from = onScreen(a), to = onScreen(b);
      float span = distance(from, to);
      heading = span > 1e-3 ? (to - from) / span : vec2(1.0, 0.0);

      float reach = max(radii.x, radii.y) + 1.0;
      spot = vec2(position.x < 0.0 ? -reach : span + reach, position.y * reach);
      vec2 corner = from + spot.x * heading + spot.y * vec2(-heading.y, heading.x);
      gl_Position = vec4(2.0 * corner / screen, 0.0, 1.0);

      vec2 bulge = (radii + 1.0) * pixels;
      depths = vec4(depthAt(a.z), depthAt(b.z), depthAt(a.z + bulge.x), depthAt(b.z + bulge.y));
      shape = vec4(radii, span, pen.z);
      colour = unpack(paint);
    }
  `,
  fragmentShader: /* glsl */ `
    uniform vec3 paper;
    uniform float density;
    flat varying vec4 colour, shape, depths;
    flat varying vec2 heading;
    varying vec2 spot;

    void main() {
      int style = int(shape.w);
      float along = clamp(spot.x / max(shape.z, 1e-3), 0.0, 1.0);
      float radius = mix(shape.x, shape.y, along);
      vec2 arm = vec2(spot.x - along * shape.z, spot.y);
      float inside = radius - length(arm);
      float cover = clamp(inside * density + 0.5, 0.0, 1.0);
      if (cover == 0.0 || (style == ${STYLES.dashed} && mod(spot.x, 9.0) > 5.5)) discard;

      vec2 slope = (arm.x * heading + arm.y * vec2(-heading.y, heading.x)) / max(radius, length(arm));
      float height = style == ${STYLES.tube} ? sqrt(max(0.0, 1.0 - dot(slope, slope))) : 1.0;
      float core = clamp((inside - 1.5) * density + 0.5, 0.0, 1.0);
      vec4 painted = colour;
      if (style == ${STYLES.tube}) {
        float lit = max(0.0, dot(vec3(slope, height), ${LIGHT}));
        vec3 shaded = colour.rgb * (0.62 + 0.46 * lit) + 0.13 * pow(lit, 14.0);
        painted.rgb = mix(colour.rgb, shaded, smoothstep(0.8, 2.5, radius));
      }
      if (style == ${STYLES.ring}) painted.rgb = mix(colour.rgb, paper, core);
      if (style == ${STYLES.outline}) painted.a = mix(1.0, colour.a, core);

      gl_FragColor = vec4(painted.rgb, painted.a * cover);
      gl_FragDepth = mix(mix(depths.x, depths.y, along), mix(depths.z, depths.w, along), height);
    }
  `,
};

export const FACE_SHADERS = {
  vertexShader: /* glsl */ `
    ${SHARED}
    attribute vec3 offset;
    attribute vec2 paint;
    varying vec4 colour;
    varying vec3 local;

    void main() {
      gl_Position = projectionMatrix * vec4(place(position, offset), 1.0);
      local = mat3(modelViewMatrix) * offset;
      colour = unpack(paint);
    }
  `,
  // Opaque faces belong to symbols, and are lit; translucent ones are flat washes.
  fragmentShader: /* glsl */ `
    varying vec4 colour;
    varying vec3 local;

    void main() {
      vec3 normal = cross(dFdx(local), dFdy(local));
      float lit = colour.a < 1.0 ? 1.0 : 0.74 + 0.34 * max(0.0, dot(normal / max(length(normal), 1e-9), ${LIGHT}));
      gl_FragColor = vec4(colour.rgb * lit, colour.a);
    }
  `,
};
