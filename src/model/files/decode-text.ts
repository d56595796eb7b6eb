import { InputError } from '../input-error';

function encodingOf([first, second]: Uint8Array): string {
  // With no byte-order mark, UTF-16 still shows in the zero half of an opening ASCII character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused rather than guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    throw InputError.at(
      `line ${readable.split('\n').length}`,
      `the text is not ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}
