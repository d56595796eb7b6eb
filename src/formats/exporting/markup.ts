import { escapeEntities } from '../../model/files/entities';

/** Line breaks of any kind become one, tabs spaces, and what XML forbids the replacement character. */
export function plainText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function escapeMarkup(text: string): string {
  return escapeEntities(plainText(text));
}
