/** 0xRRGGBB, in sRGB. */
export type Colour = number;

const TOKENS = [
  'canvas',
  'text',
  'accent',
  'member',
  'tension',
  'compression',
  'load',
  'support',
  'bad',
] as const;
const SERIES = [1, 2, 3, 4, 5, 6];

export type Palette = Record<(typeof TOKENS)[number], Colour> & { series: readonly Colour[] };

/** The colours of the theme that the page now wears. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const read = (token: string): Colour => parseColour(style.getPropertyValue(`--${token}`).trim());
  const named = Object.fromEntries(TOKENS.map((token) => [token, read(token)])) as Omit<Palette, 'series'>;
  return { ...named, series: SERIES.map((index) => read(`series-${index}`)) };
}

/** The minifier shortens #aabbcc to #abc. */
function parseColour(hex: string): Colour {
  const digits = hex.slice(1);
  return parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
}

export function mix(from: Colour, to: Colour, fraction: number): Colour {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - fraction) + ((to >> shift) & 255) * fraction) << shift;
  return channel(16) | channel(8) | channel(0);
}

export function cssColour(colour: Colour): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

/** The colours of x, y and z. */
export const AXIS_COLOURS = ['tension', 'support', 'compression'] as const;
