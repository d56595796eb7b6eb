const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the text or a quoted attribute of HTML and SVG. */
export function escapeEntities(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
