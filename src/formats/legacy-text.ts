import { analyse } from 'chardet';
import { decodeText } from '../model/decode-text';
import { InputError } from '../model/input-error';
import { quoted, type Notes } from './notes';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 65_536;
/** Those that Windows uses for scripts other than Latin, by the names that the detector gives. */
const OTHER_SCRIPTS = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-KR)$/;

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw InputError.at('--encoding', `${quoted(encoding)} is not known: give a name such as windows-1250`);
  }
  // Unless it streams, Node takes windows-1252 for Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Accents stand among plain letters. Other scripts make whole words of high bytes, and only those go to the detector. */
function likelyCodePage(bytes: Uint8Array): string {
  const words = decodeAs(WESTERN, bytes.subarray(0, SAMPLE_BYTES)).matchAll(/\P{ASCII}{3}[^\s,;"]*/gu);
  const sample = [...words].flatMap(({ index, 0: { length } }) => [
    ...bytes.subarray(index, index + length),
    0x20,
  ]);
  if (sample.length === 0) return WESTERN;
  const found = analyse(Uint8Array.from(sample)).find(({ name }) => OTHER_SCRIPTS.test(name));
  return found?.name.toLowerCase() ?? WESTERN;
}

/** Unicode, or else a legacy code page: the one given, the one that the file declares, or a guess that goes in the notes. */
export function decodeAnyText(bytes: Uint8Array, notes: Notes, encoding?: string, declared?: string): string {
  if (encoding !== undefined) return decodeAs(encoding, bytes);
  try {
    return decodeText(bytes);
  } catch (error) {
    const [first, second] = bytes;
    const isWide = first === 0 || second === 0 || first + second === 0xff + 0xfe;
    if (isWide) throw error;
  }
  if (declared) return decodeAs(declared, bytes);
  const guess = likelyCodePage(bytes);
  const text = decodeAs(guess, bytes);
  const at = text.search(/\P{ASCII}/u);
  const before = text.slice(0, at).split('\n');
  const [word] = /[^\s,;"]*$/.exec(text.slice(Math.max(0, at - 20), at)) ?? [''];
  const example = word + text.slice(at, at + 20).split(/[\s,;"]/)[0];
  notes.assumed.add(
    `The text is not Unicode, and was read as ${guess}: line ${before.length} has ${quoted(example)}. If that is wrong, set the encoding (--encoding).`,
  );
  return text;
}
