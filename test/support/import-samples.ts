import { importFiles } from '../../src/formats/importers';
import type { ImportOptions } from '../../src/formats/importing/importer';

export async function imported(name: string, content: string | Uint8Array, options?: ImportOptions) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const result = await importFiles([{ name, bytes }], options);
  return { ...result, notes: [...result.leftOut, ...result.assumed].join('\n') };
}

/** DXF from a short form: groups parted by "|", each a code, a space and its value. */
export function dxf({ header = '', tables = '', blocks = '', entities = '' }): string {
  const sections = Object.entries({ header, tables, blocks, entities })
    .filter(([, groups]) => groups)
    .map(([name, groups]) => `0 SECTION|2 ${name.toUpperCase()}|${groups}|0 ENDSEC`);
  return `${sections.join('|')}|0 EOF`
    .split('|')
    .map((group) => `${group.trim().replace(' ', '\n')}\n`)
    .join('');
}

export const line = (x1: number, y1: number, x2: number, y2: number, layer = '0') =>
  `0 LINE|8 ${layer}|10 ${x1}|20 ${y1}|11 ${x2}|21 ${y2}`;

export const block = (name: string, body: string, base = '10 0|20 0') =>
  `0 BLOCK|2 ${name}|${base}|${body}|0 ENDBLK`;

/** A 2 m cantilever along x, rolled by 90°, with a case for each kind of load. */
export const CANTILEVER = `Cantilever (kN, m)
2  # nodes
1 0 0 0 0.1
2 2 0 0 0
1  % supports
1 1 1 1 1 1 1
1
1, 1, 2, 0.01, 0.005, 0.005, 3e-5, 1e-5, 2e-5, 2e8, 8e7, 90, 7.85
1 0 10 1 -1
4
0 0 0      1 2 0 0 -10 0 0 0   0 0 0 0 0
0 0 0      0   1 1 0 -3 0   1 1 0 0 0 0 0 0 0 0 0.5 1.5 2 4   1 1 0 -5 0 0.5   0 0
0 -9.81 0  0 0 0 0 0 0
0 0 -9.81  0 0 0 0   1 1 1e-5 0.1 0.1 40 20 30 30   1 1 0.002 0 0 0 0 0
2 1 1 1e-9 0 1
1 2 0.5 1 0 0
1 1 0.2
0 1
`;

export const ROOF = `Roof truss
Node,X [mm],Y [mm],Support
A,0,0,pinned
B,4000,0,roller
C,2000,1500,

Member,From,To,Area [cm²],Material
1,A,B,10,S235
2,A,C,12.5,S235
3,B,C,12.5,S235

Case,Node,Fy [kN]
snow,C,-30
`;
