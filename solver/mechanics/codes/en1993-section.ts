import { inertiaWithout } from './profile';
import type { Sheet } from './sheet';
import type { DesignCode, Steelwork } from './standard';

export interface EnSection {
  steel: Steelwork;
  code: DesignCode;
  epsilon: number;
  sectionClass: number;
  /** A·f_y and W·f_y, with the area and the modulus that the class allows. */
  squash: number;
  bending: number;
}

/** Table 5.2, for a wall in uniform compression: the flange of a square tube in bending is one too. */
function classOf({ kind, size, wall, flat }: Steelwork, epsilon: number, sheet: Sheet): number {
  if (kind === 'solid')
    return sheet.line('Class', 1, 'ratio', undefined, 'a solid bar does not buckle locally');
  sheet.line(kind === 'round' ? 'd' : 'b', size, 'length');
  sheet.line('t', wall, 'length');
  if (kind === 'round') {
    const ratio = sheet.line('β', size / wall / epsilon ** 2, 'ratio', '{d}/({t}·{ε}²)');
    const found = ratio <= 50 ? 1 : ratio <= 70 ? 2 : ratio <= 90 ? 3 : 4;
    return sheet.line('Class', found, 'ratio', undefined, 'β up to 50, 70 and 90 in classes 1, 2 and 3');
  }
  sheet.line('c', flat, 'length', undefined, 'flat width of a wall');
  const ratio = sheet.line('β', flat / wall / epsilon, 'ratio', '{c}/({t}·{ε})');
  const found = ratio <= 33 ? 1 : ratio <= 38 ? 2 : ratio <= 42 ? 3 : 4;
  return sheet.line('Class', found, 'ratio', undefined, 'β up to 33, 38 and 42 in classes 1, 2 and 3');
}

/** The strip that each wall of a class 4 square tube loses, with k_σ = 4. */
function lostStrip({ flat, wall }: Steelwork, epsilon: number, sheet: Sheet): number {
  const plate = sheet.line('λ_p', flat / wall / epsilon / 56.8, 'ratio', '{β}/(28.4·√4)', 'EN 1993-1-5, 4.4');
  const rho = sheet.line(
    'ρ',
    Math.min(1, (plate - 0.22) / plate ** 2),
    'ratio',
    'min(1, ({λ_p} − 0.22)/{λ_p}²)',
  );
  return (1 - rho) * flat;
}

export function enSection(steel: Steelwork, code: DesignCode, sheet: Sheet): EnSection {
  const { kind, area, fy, isBeam } = steel;
  sheet.begin('Section and class', '5.5, Table 5.2');
  sheet.line('f_y', fy, 'stress');
  sheet.line('E', steel.E, 'stress');
  sheet.line('γ_M0', code.gammaM0, 'ratio');
  sheet.line('γ_M1', code.gammaM1, 'ratio');
  sheet.line('A', area, 'area');
  sheet.line('I', steel.inertia, 'inertia');
  const epsilon = sheet.line('ε', Math.sqrt((235 * code.megapascal) / fy), 'ratio', '√(235 MPa/{f_y})');
  const sectionClass = classOf(steel, epsilon, sheet);

  let squash = area * fy;
  let modulus: number;
  if (sectionClass === 4 && kind === 'square') {
    const strip = lostStrip(steel, epsilon, sheet);
    const effective = sheet.line('A_eff', area - 4 * strip * steel.wall, 'area', '{A} − 4·(1 − {ρ})·{c}·{t}');
    squash = sheet.line('N_Rk', effective * fy, 'force', '{A_eff}·{f_y}');
    modulus = (2 * inertiaWithout(steel, strip, true)) / steel.size;
    if (isBeam)
      sheet.line('W', modulus, 'sectionModulus', undefined, 'effective, with all four walls reduced');
  } else {
    sheet.line('N_Rk', squash, 'force', '{A}·{f_y}');
    const isPlastic = sectionClass <= 2 && kind !== 'solid';
    modulus = isPlastic ? steel.plasticModulus : steel.elasticModulus;
    if (isBeam) sheet.line('W', modulus, 'sectionModulus', undefined, isPlastic ? 'plastic' : 'elastic');
  }
  if (isBeam) sheet.line('M_Rk', modulus * fy, 'moment', '{W}·{f_y}');
  return { steel, code, epsilon, sectionClass, squash, bending: modulus * fy };
}
