/** Names come from the user's file, and a terminal would obey the control codes in them. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}
