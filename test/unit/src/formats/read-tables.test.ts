import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { Notes } from '../../../../src/formats/importing/notes';
import type { TableKind } from '../../../../src/formats/table/headings';
import { readTables, type TableOptions } from '../../../../src/formats/table/read-tables';

const PARTS: TableKind<'name' | 'size'> = {
  columns: { name: { names: ['Name', 'Part'] }, size: { names: ['Size'], quantity: 'length' } },
  required: [['name', 'size']],
};

async function read(content: string | Uint8Array, options?: TableOptions) {
  const notes = new Notes();
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const { tables } = await readTables({ name: 'parts', bytes }, [PARTS], notes, options);
  const rows = tables
    .flatMap((table) => table.rows)
    .map((row) => [row.text('name'), row.number('size', { length: 'mm', force: 'N' })]);
  return { rows, notes: [...notes.leftOut, ...notes.assumed].join('\n') };
}

const CLEAN = 'Name,Size\nTräger,1250\nb,-0.5\n';

describe('an ordinary file reads as a clean one', () => {
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['CR alone', CLEAN.replaceAll('\n', '\r')],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['a legacy code page', Buffer.from(CLEAN, 'latin1')],
    ['semicolons and decimal commas', 'Name;Size\nTräger;1.250\nb;-0,5'],
    ['thousands marks', 'Name,Size\nTräger,"1,250"\nb,(0.5)'],
    ['Swiss thousands', "Name;Size\nTräger;1'250\nb;−0.5"],
    ['separate accents and wide digits', 'Name,Size\nTra\u0308ger,１２５０\nb,-0.5'],
    ['a row that adds up the others', `${CLEAN}Total,1249.5`],
    ['a sep line', 'sep=|\nName|Size\nTräger|1 250\nb|-5E-01'],
    [
      'titles, gaps and a total',
      'Parts, as built\n\n,\nPART , size\n\n "Träger",1250\nb,-.5\n,\nSource: site',
    ],
    ['units in headings', 'name,Size (m)\nTräger,1.25\nb,-0.5 mm'],
    ['a unit after an underscore', 'name,SIZE_CM\nTräger,125\nb,-0.05'],
    ['a row of units', 'name,size\n,[metres]\nTräger,1.25\nb,-0.0005'],
    ['spaces between columns', '  Name   Size\nTräger 1250\n  b  -0.5'],
    ['tables side by side', 'Name,Size,,Name,Size\nTräger,1250,,b,-0.5'],
  ])('%s', async (_, content) => {
    expect((await read(content)).rows).toEqual([
      ['Träger', 1250],
      ['b', -0.5],
    ]);
  });

  test('a workbook, in which a date is no number', async () => {
    const book = (size: unknown) =>
      write(
        utils.book_new(utils.aoa_to_sheet([['Parts'], [], ['', 'Name', 'Size [m]'], ['', 7, size]]), 'A'),
        {
          type: 'buffer',
        },
      );
    expect((await read(book(1.25))).rows).toEqual([['7', 1250]]);
    await expect(read(book(new Date(2024, 4, 1, 12)))).rejects.toThrow(
      'sheet "A", row 4, column "Size [m]": "the date 2024-05-01" is not a number',
    );
  });
});

describe('nothing is guessed in silence', () => {
  test('a mark that could be either is refused until an option settles it', async () => {
    const text = 'Name;Size\n"a\nb";2\nc;1,250';
    await expect(read(text)).rejects.toThrow(/line 4, column "Size": "1,250" is ambiguous.*--decimal/);
    expect((await read(text, { decimal: 'comma' })).rows[1]).toEqual(['c', 1.25]);
    expect((await read(text, { decimal: 'point' })).rows[1]).toEqual(['c', 1250]);
  });

  test('a code page is named, and can be set', async () => {
    const bytes = Buffer.from('Name,Size\n\xb3uk\x80,1', 'latin1');
    expect((await read(bytes)).notes).toContain('windows-1252: line 2 has "³uk€"');
    const chinese = Buffer.from('Name,Size\n\xc9\xcf\xcf\xd2,1', 'latin1');
    await expect(read(chinese)).rejects.toThrow(/line 2: .*--encoding/);
    expect((await read(chinese, { encoding: 'gb18030' })).rows).toEqual([['上弦', 1]]);
    const mixed = Buffer.concat([Buffer.from(CLEAN), Buffer.from('ä,1', 'latin1')]);
    await expect(read(mixed)).rejects.toThrow('line 4: a character is not UTF-8');
    expect((await read(bytes, { encoding: 'windows-1250' })).rows).toEqual([['łuk€', 1]]);
  });

  test('lines and columns that were not read are listed', async () => {
    const { notes } = await read('Job 12\nName,Size,Colour\na,1,red\nTotal,,1');
    expect(notes).toContain('1 column (line 2): "Colour"');
    expect(notes).toContain('2 lines in no table: line 1 "Job 12", line 4 "Total 1"');
  });

  test.each([
    ['Name,Size\na,1,5', 'line 2: there are more cells than headings'],
    ['Name,Size [kN]\na,1', '"kN" in "Size [kN]" is not a unit of a length'],
    ['Name,Size,size\na,1,2', 'give the same thing'],
    ['Name,Size\n"a,1\nb,2', 'line 2: a quoted cell is not closed'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
});
