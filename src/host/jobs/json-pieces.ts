/** Characters from which a piece is handed on: few enough to stay among the short-lived objects. */
const PIECE_LENGTH = 50_000;
/** A result's longest records lie this deep: the result, its cases, one case, and its beams. */
const LEVELS_CUT = 4;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `JSON.stringify` of a result, in pieces, so that a long text is never held whole. */
export function writeJson(whole: object, write: (piece: string) => void): void {
  let piece = '';
  const add = (value: unknown, levels: number): void => {
    if (levels === 0 || !isRecord(value) || typeof value.toJSON === 'function') {
      piece += JSON.stringify(value);
    } else {
      let separator = '';
      piece += '{';
      for (const key of Object.keys(value)) {
        if (value[key] === undefined) continue;
        piece += `${separator}${JSON.stringify(key)}:`;
        separator = ',';
        add(value[key], levels - 1);
      }
      piece += '}';
    }
    if (piece.length < PIECE_LENGTH) return;
    write(piece);
    piece = '';
  };
  add(whole, LEVELS_CUT);
  if (piece) write(piece);
}
