import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  convert,
  formatAligned,
  formatEditable,
  formatQuantity,
  parseQuantity,
  type Display,
  type Quantity,
} from '../../../../src/model/units';
import { FORCE_UNITS, LENGTH_UNITS } from '../../../../src/model/schema/basics';

const SI: Display = { file: { length: 'm', force: 'kN' }, system: 'SI' };
const US: Display = { file: { length: 'in', force: 'kip' }, system: 'US' };

describe('formatting', () => {
  it.each<[number, Quantity, Display, string]>([
    [0.0541372, 'volume', SI, '0.05414 m³'],
    [0.002, 'area', SI, '2000 mm²'],
    [355e3, 'stress', SI, '355 MPa'],
    [9.80665, 'weight', SI, '1000 kg'],
    [123456.7, 'force', SI, '123\u202f457 kN'],
    [9999.6, 'force', SI, '10\u202f000 kN'],
    [-0, 'force', SI, '0 kN'],
    [1.23456e-7, 'volume', SI, '1.235e-7 m³'],
    [0.4567, 'percent', SI, '45.67%'],
    [150, 'length', US, '12.5 ft'],
    [12, 'moment', US, '1 kip·ft'],
    [6.894757e3, 'stress', { ...SI, system: 'US' }, '1 ksi'],
    [10, 'temperature', US, '18 °F'],
    [NaN, 'ratio', SI, '–'],
  ])('%d as %s', (value, quantity, display, text) =>
    expect(formatQuantity(value, quantity, display)).toBe(text),
  );
});

it('aligns the decimals of a column', () => {
  expect([23.456, 0.5, -0.001].map((value) => formatAligned(value, 23.456, 'force', SI))).toEqual([
    '23.46',
    '0.50',
    '0.00',
  ]);
});

describe('parsing', () => {
  it.each<[string, Quantity, Display, number]>([
    ['2.5 m', 'length', SI, 2.5],
    ['2,5', 'length', SI, 2.5],
    ['0,125', 'length', SI, 0.125],
    ['250mm', 'length', SI, 0.25],
    ['1 250 mm', 'length', SI, 1.25],
    ['1,250.5', 'length', SI, 1250.5],
    ['1.250,5', 'length', SI, 1250.5],
    ['−1e-3 km', 'length', SI, -1],
    [`12'6"`, 'length', SI, 3.81],
    [`-12'-6 1/2"`, 'length', US, -150.5],
    ['12 ft 6 in', 'length', US, 150],
    ['6½″', 'length', US, 6.5],
    ['3/8"', 'length', US, 0.375],
    ['1-3/8', 'displacement', US, 1.375],
    ['2', 'length', US, 24],
    ['25 cm2', 'area', SI, 0.0025],
    ['355 N/mm^2', 'stress', SI, 355e3],
    ['355 mpa', 'stress', SI, 355e3],
    ['5 kNm', 'moment', SI, 5],
    ['2 kip-ft', 'moment', US, 24],
    ['7850 kg/m³', 'unitWeight', SI, 76.9822025],
    ['90', 'angle', SI, Math.PI / 2],
    ['50%', 'ratio', SI, 0.5],
  ])('%s', (text, quantity, display, value) =>
    expect(parseQuantity(text, quantity, display)).toBeCloseTo(value, 11),
  );

  it.each([
    ['1,250', 'ambiguous: write 1250 or 1.250'],
    ['5 kN', '"kN" is the wrong unit: enter a length'],
    ['5 furlongs', 'not a known unit'],
    ['5 Mm', 'not a known unit'],
    ['', 'Enter a number'],
    ['abc', 'not a number'],
    ['1.2.3', 'not a number'],
    ['1 2', 'not a number'],
    ['2+3', 'not a number'],
    ['--2', 'not a number'],
    ['1/0', 'divides by zero'],
    ['1e999', 'too large'],
  ])('refuses "%s"', (text, cause) => expect(() => parseQuantity(text, 'length', SI)).toThrow(cause));

  it('reads back whatever it shows, in any units', () => {
    const quantities = fc.constantFrom<Quantity>(
      'length',
      'area',
      'inertia',
      'perArea',
      'moment',
      'pressure',
      'weight',
      'rotationalStiffness',
      'expansion',
      'angle',
      'percent',
    );
    const displays = fc.record({
      file: fc.record({ length: fc.constantFrom(...LENGTH_UNITS), force: fc.constantFrom(...FORCE_UNITS) }),
      system: fc.constantFrom('SI', 'US'),
    });
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 1e9 }),
        fc.integer({ min: -14, max: 3 }),
        quantities,
        displays,
        (digits, power, quantity, display) => {
          const value = -digits * 10 ** power;
          expect(
            parseQuantity(formatEditable(value, quantity, display), quantity, display) / value,
          ).toBeCloseTo(1, 5);
          expect(
            parseQuantity(formatQuantity(value, quantity, display), quantity, display) / value,
          ).toBeCloseTo(1, 2);
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  });
});

it('converts between files without round-off', () => {
  expect(convert(0.0025, 'area', SI.file, { length: 'mm', force: 'N' })).toBe(2500);
  expect(convert(1, 'force', US.file, SI.file)).toBe(4.4482216152605);
});
