const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatMoment(milliseconds: number): string {
  return format.format(milliseconds);
}
