import { analyse } from 'chardet';
import { decodeText } from '../../model/files/decode-text';
import { InputError } from '../../model/input-error';
import { quoted } from '../../model/wording/names';
import type { Notes } from './notes';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 65_536;
/** Of 100, on the detector's scale. */
const CONFIDENT = 50;
/** Those that Windows uses for scripts other than Latin, by the names that the detector gives. */
const OTHER_SCRIPTS = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-KR)$/;

/** Bytes with no meaning, or the run of half-width kana that Shift JIS makes of Chinese and Korean. */
const UNLIKELY = /\ufffd|[\uff61-\uff9f]{3}/;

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
function likelyCodePage(bytes: Uint8Array): string | undefined {
  const words = decodeAs(WESTERN, bytes.subarray(0, SAMPLE_BYTES)).matchAll(/\P{ASCII}{3}[^\s,;"]*/gu);
  const sample = [...words].flatMap(({ index, 0: { length } }) => [
    ...bytes.subarray(index, index + length),
    0x20,
  ]);
  if (sample.length === 0) return WESTERN;
  const found = analyse(Uint8Array.from(sample)).find(
    ({ name }) =>
      OTHER_SCRIPTS.test(name) &&
      !UNLIKELY.test(decodeAs(name, bytes.subarray(0, SAMPLE_BYTES)).slice(0, -1)),
  );
  if (!found) return WESTERN;
  // A few characters are valid in every East Asian code page.
  return found.name.startsWith('windows') || found.confidence >= CONFIDENT
    ? found.name.toLowerCase()
    : undefined;
}

/** A file that is mostly UTF-8 has been damaged or pieced together, and no one code page reads it. */
function requireUnmixed(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const [sound, broken] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map(
    (kind) => text.slice(0, SAMPLE_BYTES).match(kind)?.length ?? 0,
  );
  if (sound === 0 || sound < broken) return;
  throw InputError.at(
    `line ${lineAt(text, text.indexOf('\ufffd'))}`,
    'a character is not UTF-8, though others are: type it again, or set the encoding (--encoding)',
  );
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === '\n') line++;
  return line;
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
  requireUnmixed(bytes);
  const guess = likelyCodePage(bytes);
  const text = decodeAs(guess ?? WESTERN, bytes);
  const at = text.search(/\P{ASCII}/u);
  if (!guess) {
    throw InputError.at(
      `line ${lineAt(text, at)}`,
      'the text is not Unicode, and does not show its code page: save it as UTF-8, or set the encoding (--encoding gb18030 or shift_jis or euc-kr or big5)',
    );
  }
  const [word] = /[^\s,;"]*$/.exec(text.slice(Math.max(0, at - 20), at)) ?? [''];
  const example = word + text.slice(at, at + 20).split(/[\s,;"]/)[0];
  notes.assumed.add(
    `The text is not Unicode, and was read as ${guess}: line ${lineAt(text, at)} has ${quoted(example)}. If that is wrong, set the encoding (--encoding).`,
  );
  return text;
}
