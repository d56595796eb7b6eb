/** Each kind of study at one size and at about ten times that size. */
import assert from 'node:assert/strict';
import { solved } from './measure';
import { girder, lightestRoof, referenceCase, regridded, spaceFrame, spaceRoof } from './models';
import { cost, printTable, ratio } from './table';

const SIZED = { stress: true, area: { min: 2e-4 } };
const lightest = (limits: object, rest = {}) => ({
  goal: 'min-volume',
  limits: { ...SIZED, ...limits },
  ...rest,
});

function pair(small: object, large: object, ...flags: string[]) {
  const [before, after] = [small, large].map((project) => solved(project, ...flags));
  for (const { result } of [before, after]) {
    assert(result.check.ok && result.status !== 'feasible', `${result.status}: ${result.message}`);
  }
  return [cost(before), cost(after), ratio(after.result.seconds / before.result.seconds)];
}

const roofs = (study: object) => pair(spaceRoof(8, study), spaceRoof(25, study));
const girders = (study: object) => pair(girder(4, study), girder(40, study));

const MODES = { goal: 'analyse', modes: { buckling: 3, vibration: 3 } };
const GUSTS = ['t1', 't2', 't3'].map((node) => [{ node, force: [20, -20] }]);

const ROWS = {
  'Linear analysis, 10,368 and 100,224 freedoms': () => pair(spaceFrame(12, 12), spaceFrame(12, 116)),
  'Buckling and vibration, 260 and 2,600 beams': () =>
    pair(spaceFrame(5, 4, MODES), spaceFrame(5, 40, MODES)),
  'Large displacements, 512 and 5,000 bars': () => roofs({ goal: 'analyse', theory: 'large-displacement' }),
  'Plastic layout, 1.3 and 12.8 million candidates': () =>
    pair(referenceCase('layout/hemp-cantilever-fine'), regridded('layout/hemp-cantilever-fine', [99, 64])),
  'Stable layout, 3,240 and 32,385 candidates': () =>
    pair(
      referenceCase('layout/bridge-small'),
      regridded('layout/bridge-small', [16, 4, 2]),
      '--study',
      'stable-1',
    ),
  'Sizing for stress and sag, 512 and 5,000 bars': () => pair(lightestRoof(8), lightestRoof(25)),
  'Sizing for stability and frequency, 21 and 201 bars': () =>
    girders(lightest({ stability: 3, frequency: 0.5 })),
  'Stiffest design, 512 and 5,000 bars': () =>
    roofs({ goal: 'min-compliance', limits: { volume: 10, area: { min: 1e-5 } } }),
  'Catalogue sections to a code, 21 and 201 bars': () =>
    girders({ goal: 'min-volume', catalogue: 'CHS', limits: { code: { standard: 'EN1993-1-1' } } }),
  'Uncertain loads, 21 and 201 bars': () =>
    girders(lightest({}, { uncertainty: { loads: { set: 'ellipsoid', size: 1, patterns: GUSTS } } })),
  'Tolerances on areas, 21 and 201 bars': () =>
    girders(lightest({}, { uncertainty: { areas: { set: 'ellipsoid', size: 0.05 } } })),
};

export function growth(filter?: string) {
  printTable(['Study', 'Small', 'Ten times the size', 'Growth in solving time'], ROWS, filter);
}
