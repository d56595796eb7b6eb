const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Line breaks of any kind become one, tabs spaces, and what XML forbids the replacement character. */
export function plainText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** For the text or a quoted attribute of HTML and SVG. */
export function escapeMarkup(text: string): string {
  return plainText(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
