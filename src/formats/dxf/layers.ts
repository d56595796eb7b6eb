import { hollowSectionNamed } from '../../model/catalogue';
import { InputError } from '../../model/input-error';
import { formatCount } from '../../model/units';
import { suggestion } from '../../model/validate/place';
import { listed, quoted } from '../../model/wording/names';
import type { Imported } from '../importing/importer';
import type { Notes } from '../importing/notes';
import type { Drawing } from './parse-drawing';
import type { Segment } from './segments';

const LONGEST_NAME = 200;

/** The nearest name that CAD allows for a layer. */
export function layerName(text: string): string {
  const allowed = text.replaceAll('/', '_').replace(/[<>\\":;?*|,=`^\p{C}\u2028\u2029]/gu, '');
  const name = [...allowed].slice(0, LONGEST_NAME).join('').trim() || '_';
  // The layer of the labels is frozen.
  return /^labels$/i.test(name) ? `${name}_` : name;
}

/** The catalogue section that a layer is named after. An underscore may stand for a slash, a space or a point. */
export function profileOf(layer: string): string | undefined {
  const spaced = layer.replace(/(?<=^[a-z]+)[_-]/i, ' ');
  const mark = /^HSS/i.test(layer) ? '/' : '.';
  const name = spaced.replaceAll('_', mark);
  return name.length < LONGEST_NAME && hollowSectionNamed(name) ? name : undefined;
}

/** Gives each layer one spelling, as CAD ignores their case, and leaves out those that are to be skipped. */
export function chooseLayers(
  all: Segment[],
  { hiddenLayers }: Drawing,
  skip: readonly string[],
  notes: Notes,
): { segments: Segment[]; layers: Imported['layers'] } {
  const layers = new Map<string, Imported['layers'][number]>();
  for (const segment of all) {
    const key = segment.layer.toUpperCase();
    const layer = layers.get(key) ?? { name: segment.layer, lines: 0 };
    layers.set(key, layer);
    layer.lines++;
    segment.layer = layer.name;
  }
  const skipped = new Set<string>();
  for (const name of skip) {
    const layer = layers.get(name.toUpperCase());
    const near = (): string =>
      suggestion(
        name,
        [...layers.values()].map((other) => other.name),
      );
    if (!layer) throw InputError.at('--skip-layer', `no line is on a layer ${quoted(name)}${near()}`);
    skipped.add(layer.name);
    notes.leftOut.add(`Layer ${quoted(layer.name)}, as asked: ${formatCount(layer.lines, 'line')}.`);
  }
  const hidden = [...layers].filter(([key, { name }]) => hiddenLayers.has(key) && !skipped.has(name));
  if (hidden.length > 0) {
    const names = listed(hidden.map(([, { name }]) => quoted(name)));
    notes.assumed.add(`Lines on layers that are off or frozen are members too: ${names} (--skip-layer).`);
  }
  return { segments: all.filter(({ layer }) => !skipped.has(layer)), layers: [...layers.values()] };
}
