import { create, type Font } from 'fontkit';
import { readFileSync } from 'node:fs';
import { assetPath } from './assets';
import type { Note } from './exporter';

/** Writes each character that our fonts lack as its code, such as "[U+6881]", and says so. */
export function spellingOut(note: Note): (text: string) => string {
  const fonts = (['font', 'boldFont'] as const).map(
    (asset) => create(readFileSync(assetPath(asset))) as Font,
  );
  return (text) =>
    text.replace(/[^\n -~]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0;
      if (fonts.every((font) => font.hasGlyphForCodePoint(code))) return character;
      note('Characters that the font lacks are written as codes, such as [U+6881]. HTML and SVG keep them.');
      return `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
}
