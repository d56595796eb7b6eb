import { describe, expect, it } from 'vitest';
import { copyBlock, readCells } from '../../../../renderer/tables/clipboard';
import { enterCells } from '../../../../renderer/tables/enter-cells';
import { sortedOrder, type Block, type Sheet } from '../../../../renderer/tables/sheet';
import { loadSheet } from '../../../../renderer/tables/sheets/loads';
import { memberSheet } from '../../../../renderer/tables/sheets/members';
import { nodeSheet } from '../../../../renderer/tables/sheets/nodes';
import { forceSheet, nodeResultSheet } from '../../../../renderer/tables/sheets/results';
import { supportSheet } from '../../../../renderer/tables/sheets/supports';
import { rename } from '../../../../src/model/edits';
import { LOAD_KINDS } from '../../../../src/model/loads/kinds';
import { toProject } from '../../../../src/model/read-project';
import type { Project } from '../../../../src/model/schema';
import type { Display } from '../../../../src/model/units';
import { runStudy } from '../../../../src/study/run-study';
import { bracket, loadedBeam } from '../../../support/bracket';
import { canopy } from '../../src/model/fixtures';

const SI: Display = { file: { length: 'm', force: 'kN' }, system: 'SI' };
const US: Display = { ...SI, system: 'US' };
const at = (top: number, left: number, bottom = top, right = left): Block => ({ top, left, bottom, right });

function paste(sheet: Sheet, block: Block, text: string, display = SI): Project {
  return enterCells(sheet, sortedOrder(sheet, undefined), block, readCells(text), {
    display,
    decimalComma: false,
  });
}

function copyAll(sheet: Sheet, display = SI, decimalComma = false) {
  const block = at(0, 0, sheet.rows.length - 1, sheet.columns.length - 1);
  return copyBlock(sheet, sortedOrder(sheet, undefined), block, {
    display,
    decimalComma,
    withHeadings: true,
  });
}

const loads = (kind: (typeof LOAD_KINDS)[number]) => (project: Project) =>
  loadSheet(project, ['nodal', 'distributed', 'point'].includes(kind) ? 'dead' : 'other', kind, 'load');
const SHEETS: ((project: Project) => Sheet)[] = [
  nodeSheet,
  memberSheet,
  supportSheet,
  ...LOAD_KINDS.map(loads),
];

describe('copying', () => {
  it('changes nothing when a table is pasted over itself, whatever the display units', () => {
    const project = canopy();
    for (const sheet of SHEETS.map((make) => make(project)))
      expect(paste(sheet, at(0, 0), copyAll(sheet, US, true).text, SI)).toBe(project);
  });

  it('carries every field of a model into an empty one', () => {
    const project = canopy({ studies: [] });
    const empty = {
      ...project,
      nodes: [],
      members: [],
      supports: [],
      loadCases: [{ id: 'dead', selfWeight: true }, { id: 'other' }],
    };
    const rebuilt = SHEETS.reduce(
      (model: Project, make) => paste(make(model), at(0, 0), copyAll(make(project)).text),
      empty,
    );
    // The mass travels in kilograms, to twelve digits.
    expect(rebuilt).toEqual({
      ...project,
      nodes: project.nodes.with(3, { ...project.nodes[3], mass: expect.closeTo(2, 10) }),
    });
  });

  it('keeps text as text', () => {
    const project = ['=1+1', '007', '<b>"a"\t'].reduce(
      (model, name, index) => rename(model, 'node', model.nodes[index].id, name),
      bracket(),
    );
    const { text, html } = copyAll(nodeSheet(project));
    expect(text.split('\n').slice(1)).toEqual(["'=1+1\t4\t0\t", '007\t0\t3\t', '"<b>""a""\t"\t0\t0\t']);
    expect(html).toMatch(/<td class="text"[^>]*>007<\/td><td>0<\/td>.*&lt;b&gt;/);
    expect(
      readCells(text)
        .slice(1)
        .map(([name]) => name),
    ).toEqual(project.nodes.map(({ id }) => id));
  });
});

describe('pasting', () => {
  const project = bracket();

  it('finds rows by name, and adds the others', () => {
    const { nodes, members } = paste(nodeSheet(project), at(0, 0), 'foot\t0\t-1,5\r\nnew\t1,250\t2\r\n');
    expect(nodes.map(({ id, at: place }) => [id, ...place])).toEqual([
      ['tip', 4, 0],
      ['top', 0, 3],
      ['foot', 0, -1.5],
      ['new', 1.25, 2],
    ]);
    expect(members).toBe(project.members);
  });

  it('names the rows that it adds past the end', () => {
    expect(paste(nodeSheet(project), at(3, 1), '1\t2\n3 ft\t4').nodes.slice(3)).toEqual([
      { id: 'N1', at: [1, 2] },
      { id: 'N2', at: [0.9144, 4] },
    ]);
    expect(paste(supportSheet(project), at(2, 0), 'tip').supports[2]).toEqual({
      node: 'tip',
      fix: ['x', 'y'],
    });
  });

  it('fills a block from one cell, in the order on show', () => {
    const sheet = nodeSheet(project);
    const order = sortedOrder(sheet, { column: 0, descending: false });
    const { nodes } = enterCells(sheet, order, at(0, 3, 1), [['1000']], { display: SI, decimalComma: false });
    expect(nodes.map(({ mass }) => mass)).toEqual([9.80665, undefined, 9.80665]);
  });

  it('renames from a column of names, references included', () => {
    const swapped = toProject(paste(nodeSheet(project), at(0, 0), 'top\ntip'));
    expect([swapped.members[0], swapped.loadCases[0].nodal![0]]).toMatchObject([
      { from: 'tip', to: 'top' },
      { node: 'top' },
    ]);
  });

  it.each<[Sheet, Block, string, string]>([
    [nodeSheet(project), at(0, 1), '1\t2\n3\t4 kN', 'Row 2, y: "kN" is the wrong unit'],
    [nodeSheet(project), at(0, 1), '1,250', 'Row 1, x: "1,250" is ambiguous'],
    [nodeSheet(project), at(0, 0), 'foot', 'Row 1, Node: "foot" has a row already'],
    [nodeSheet(project), at(0, 0), 'a\t1\t2\na\t3\t4', 'Row 2, Node: "a" has a row already'],
    [nodeSheet(project), at(3, 1), '1', 'Row 4, y: A new node needs this'],
    [nodeSheet(project), at(0, 2), '1\t2\t3', 'That is 3 columns, but there is room for 2'],
    [nodeSheet(project), at(0, 1), '0', '"strut" would have no length'],
    [memberSheet(project), at(2, 1), 'tip\tnowhere', 'Row 3, End: There is no node "nowhere"'],
    [memberSheet(project), at(0, 6), '5\n-5', 'Row 2, Area: Must be at least 0 mm²'],
    [memberSheet(project), at(0, 8), '5', 'Length follows from the other columns'],
    [supportSheet(project), at(0, 1), 'x z', 'Row 1, Held in: List some of x y rz'],
    [
      loadSheet(project, 'load', 'settlements', 'load'),
      at(0, 0),
      'tip\t5',
      'Row 1: Node "tip" cannot settle in x',
    ],
  ])('refuses it all: %#', (sheet, block, text, message) =>
    expect(() => paste(sheet, block, text)).toThrow(message),
  );
});

it('lists a result', async () => {
  const result = await runStudy(bracket(), 'analysis', { threads: 1 });
  expect(
    readCells(copyAll(forceSheet(result, result.cases.load)).text).map((cells) => cells.slice(0, 5)),
  ).toEqual([
    ['Member', 'Area (mm²)', 'Axial (kN)', 'Stress (MPa)', 'Utilisation (%)'],
    ['tie', '1000', '50', '50', '20'],
    ['strut', '2000', '-40', '-20', '8'],
  ]);
  expect(readCells(copyAll(nodeResultSheet('reactions', result, result.cases.load)).text)).toContainEqual([
    'top',
    '-40',
    '30',
    '50',
  ]);
});

it('lists the largest axial force along a beam', async () => {
  const result = await runStudy(loadedBeam(), 'analysis', { threads: 1 });
  expect(readCells(copyAll(forceSheet(result, result.cases.load)).text)[1][2]).toBe('8');
});
