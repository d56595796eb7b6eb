import { read, utils, type CellObject, type WorkSheet } from '@e965/xlsx';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError } from '../../model/input-error';
import { SIZE_LIMITS } from '../../model/size-limits';
import { cleanText, requireFewCells, type Cell, type Line, type Sheet } from './sheet';

/** Deflate expands about a thousand times at most, so the limit is never passed by more than 16 MiB. */
const STEP = 16_384;
/** Pictures, comments and charts hold no cells. */
const WANTED =
  /^(\[Content_Types]\.xml|_rels\/\.rels|xl\/(_rels\/[^/]+\.rels|[^/]+\.xml|worksheets\/[^/]+\.xml))$/i;
/** A noncharacter, to carry a carriage return past the library, which drops it before a line feed. */
const RETURN = '\ufdd0';

/** Counts what really comes out, since the sizes that an archive declares may be false. */
function unpack(bytes: Uint8Array): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!WANTED.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      if (size > SIZE_LIMITS.xlsxUnpackedBytes) {
        const limit = SIZE_LIMITS.xlsxUnpackedBytes / 2 ** 20;
        throw InputError.at('', `the workbook unpacks to more than the limit of ${limit} MiB`);
      }
      chunks.push(chunk);
      if (isLast) parts.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  return parts;
}

/** The library sees only what was counted, and of a sheet only its cells: it would fill every range that is named. */
function repack(parts: Map<string, Buffer>): Uint8Array {
  let cells = 0;
  const entries = [...parts].map(([name, bytes]): [string, Uint8Array] => {
    if (!/worksheets\/|sharedStrings/i.test(name)) return [name, bytes];
    let xml = bytes
      .toString('latin1')
      .replace(/_x[\da-f]{4}_/gi, (escape) => escape.replace(/000d/i, 'FDD0'));
    if (/worksheets\//i.test(name)) {
      const start = xml.search(/<(\w{1,20}:)?sheetData[ >]/);
      const end = xml.lastIndexOf('sheetData>');
      xml = `<worksheet>${start < 0 ? '' : xml.slice(start, end + 'sheetData>'.length)}</worksheet>`;
      const cell = /<(\w{1,20}:)?(c|row)[ >/]/g;
      while (cell.test(xml)) cells++;
      requireFewCells(cells);
    }
    return [name, Buffer.from(xml, 'latin1')];
  });
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

/** A date, an error and a formula that was never calculated become text, which no column of numbers accepts. */
function valueOf({ t: type, v: value, w: shown, f: formula }: CellObject): Cell {
  if (type === 'e') return shown ?? '#ERROR';
  if (value === undefined || type === 'z') return formula ? `=${formula}` : '';
  if (value instanceof Date) return `the date ${value.toJSON()?.slice(0, 10)}`;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return cleanText(String(value).replaceAll(RETURN, '\r'));
}

function linesOf(sheet: WorkSheet, spend: (cells: number) => void): Line[] {
  const rows = new Map<number, Cell[]>();
  for (const address in sheet) {
    if (address.startsWith('!')) continue;
    const value = valueOf(sheet[address] as CellObject);
    if (value === '') continue;
    const { r: row, c: column } = utils.decode_cell(address);
    const cells = rows.get(row) ?? [];
    spend(Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = value;
    rows.set(row, cells);
  }
  return [...rows].map(([row, cells]) => ({ number: row + 1, cells })).sort((a, b) => a.number - b.number);
}

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  try {
    const parts = unpack(bytes);
    if (!parts.has('xl/workbook.xml')) throw new Error('no workbook');
    const { SheetNames, Sheets } = read(repack(parts), {
      cellDates: true,
      cellHTML: false,
      sheetStubs: true,
    });
    let cells = 0;
    return SheetNames.map((name) => ({
      name,
      lines: linesOf(Sheets[name] ?? {}, (count) => requireFewCells((cells += count))),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw InputError.at('', 'this is not an xlsx workbook, or it is damaged: save it again as .xlsx or .csv');
  }
}
