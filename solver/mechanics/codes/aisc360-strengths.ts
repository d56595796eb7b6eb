import { inertiaWithout } from './profile';
import type { Sheet } from './sheet';
import type { Steelwork } from './standard';

/** φ for yielding, compression, flexure, shear and torsion alike. */
const PHI = 0.9;

export interface AiscSection {
  steel: Steelwork;
  /** D/t or b/t; 0 for a solid bar. */
  wallRatio: number;
  /** √(E/F_y) */
  root: number;
}

export function aiscSection(steel: Steelwork, _code: unknown, sheet: Sheet): AiscSection {
  const { kind, size, wall, flat, E, fy } = steel;
  sheet.begin('Section and walls', 'B4, Table B4.1');
  sheet.line('F_y', fy, 'stress');
  sheet.line('E', E, 'stress');
  sheet.line('A_g', steel.area, 'area');
  sheet.line('I', steel.inertia, 'inertia');
  if (steel.isBeam) {
    sheet.line('S', steel.elasticModulus, 'sectionModulus');
    sheet.line('Z', steel.plasticModulus, 'sectionModulus');
  }
  const root = Math.sqrt(E / fy);
  if (kind === 'solid') return { steel, wallRatio: 0, root };
  const isRound = kind === 'round';
  sheet.line(isRound ? 'D' : 'B', size, 'length');
  sheet.line('t', wall, 'length', undefined, 'design wall');
  if (!isRound) sheet.line('b', flat, 'length', undefined, 'flat width of a wall');
  const wallRatio = sheet.line('λ', (isRound ? size : flat) / wall, 'ratio', isRound ? '{D}/{t}' : '{b}/{t}');
  const note = 'slender in compression beyond this';
  if (isRound) sheet.line('λ_r', 0.11 * root ** 2, 'ratio', '0.11·{E}/{F_y}', note);
  else sheet.line('λ_r', 1.4 * root, 'ratio', '1.40·√({E}/{F_y})', note);
  return { steel, wallRatio, root };
}

/** E7; undefined where the whole area counts. */
function effectiveArea(
  { steel, wallRatio, root }: AiscSection,
  critical: number,
  sheet: Sheet,
): number | undefined {
  const { kind, area, fy, flat, wall } = steel;
  if (kind === 'round') {
    if (wallRatio <= 0.11 * root ** 2) return undefined;
    const share = Math.min(1, (0.038 * root ** 2) / wallRatio + 2 / 3);
    return sheet.line('A_e', share * area, 'area', 'min(1, 0.038·{E}/({F_y}·{λ}) + 2/3)·{A_g}', '(E7-7)');
  }
  if (wallRatio <= 1.4 * root * Math.sqrt(fy / critical)) return undefined;
  const local = sheet.line(
    'F_el',
    ((1.38 * 1.4 * root) / wallRatio) ** 2 * fy,
    'stress',
    '(1.38·{λ_r}/{λ})²·{F_y}',
    '(E7-5)',
  );
  const ratio = Math.sqrt(local / critical);
  const width = flat * Math.min(1, (1 - 0.2 * ratio) * ratio);
  sheet.line('b_e', width, 'length', '{b}·min(1, (1 − 0.20·√({F_el}/{F_cr}))·√({F_el}/{F_cr}))', '(E7-3)');
  return sheet.line('A_e', area - 4 * (flat - width) * wall, 'area', '{A_g} − 4·({b} − {b_e})·{t}');
}

export function compressiveStrength(section: AiscSection, sheet: Sheet): number {
  const { E, fy, area, inertia, length, bucklingFactor } = section.steel;
  const effective = sheet.line('L_c', bucklingFactor * length, 'length', undefined, 'effective length');
  const radius = sheet.line('r', Math.sqrt(inertia / area), 'length', '√({I}/{A_g})');
  const euler = sheet.line(
    'F_e',
    Math.PI ** 2 * E * (radius / effective) ** 2,
    'stress',
    'π²·{E}/({L_c}/{r})²',
    '(E3-4)',
  );
  const critical =
    fy / euler <= 2.25
      ? sheet.line('F_cr', 0.658 ** (fy / euler) * fy, 'stress', '0.658^({F_y}/{F_e})·{F_y}', '(E3-2)')
      : sheet.line('F_cr', 0.877 * euler, 'stress', '0.877·{F_e}', '(E3-3)');
  const reduced = effectiveArea(section, critical, sheet);
  return reduced === undefined
    ? sheet.line('P_c', PHI * critical * area, 'force', '0.90·{F_cr}·{A_g}', '(E3-1)')
    : sheet.line('P_c', PHI * critical * reduced, 'force', '0.90·{F_cr}·{A_e}', '(E7-1)');
}

export function tensileStrength({ steel }: AiscSection, sheet: Sheet): number {
  return sheet.line('P_c', PHI * steel.fy * steel.area, 'force', '0.90·{F_y}·{A_g}', '(D2-1)');
}

function nominalMoment({ steel, wallRatio, root }: AiscSection, sheet: Sheet): number {
  const { kind, E, fy, elasticModulus: S, plasticModulus: Z } = steel;
  const moment = (value: number, formula: string, note: string): number =>
    sheet.line('M_n', value, 'moment', formula, note);
  if (kind === 'solid') return moment(fy * Math.min(Z, 1.6 * S), '{F_y}·min({Z}, 1.6·{S})', '(F11-1)');
  if (kind === 'round') {
    if (wallRatio <= 0.07 * root ** 2) return moment(fy * Z, '{F_y}·{Z}', 'compact (F8-1)');
    if (wallRatio > 0.31 * root ** 2)
      return moment((0.33 * E * S) / wallRatio, '0.33·{E}·{S}/{λ}', 'slender (F8-3)');
    const local = ((0.021 * E) / wallRatio + fy) * S;
    return moment(
      Math.min(fy * Z, local),
      'min({F_y}·{Z}, (0.021·{E}/{λ} + {F_y})·{S})',
      'noncompact (F8-2)',
    );
  }
  if (wallRatio <= 1.12 * root) return moment(fy * Z, '{F_y}·{Z}', 'compact (F7-1)');
  if (wallRatio <= 1.4 * root) {
    const value = fy * (Z - (Z - S) * Math.max(0, (3.57 * wallRatio) / root - 4));
    return moment(
      value,
      '{F_y}·({Z} − ({Z} − {S})·max(0, 3.57·{λ}·√({F_y}/{E}) − 4.0))',
      'noncompact (F7-2)',
    );
  }
  const width = Math.min(steel.flat, 1.92 * steel.wall * root * (1 - (0.38 * root) / wallRatio));
  sheet.line('b_e', width, 'length', 'min({b}, 1.92·{t}·√({E}/{F_y})·(1 − 0.38·√({E}/{F_y})/{λ}))', '(F7-4)');
  const modulus = (2 * inertiaWithout(steel, steel.flat - width, false)) / steel.size;
  sheet.line('S_e', modulus, 'sectionModulus', undefined, 'with both flanges reduced');
  return moment(fy * modulus, '{F_y}·{S_e}', 'slender (F7-3)');
}

export function flexuralStrength(section: AiscSection, sheet: Sheet): number {
  return sheet.line('M_c', PHI * nominalMoment(section, sheet), 'moment', '0.90·{M_n}');
}

/** A round tube is taken as long, which gives its lower buckling stress. A solid bar stays elastic. */
export function shearStrength({ steel, wallRatio, root }: AiscSection, sheet: Sheet): number {
  const { kind, E, fy, area } = steel;
  if (kind === 'solid')
    return sheet.line('V_c', (PHI * 0.6 * fy * area) / 1.5, 'force', '0.90·0.6·{F_y}·{A_g}/1.5', '(H3-8)');
  if (kind === 'round') {
    const stress = Math.min(0.6 * fy, (0.78 * E) / wallRatio ** 1.5);
    sheet.line('F_cr', stress, 'stress', 'min(0.6·{F_y}, 0.78·{E}/{λ}^1.5)', '(G5-2b)');
    return sheet.line('V_c', (PHI * stress * area) / 2, 'force', '0.90·{F_cr}·{A_g}/2', '(G5-1)');
  }
  const ratio = wallRatio / (Math.sqrt(5) * root);
  const buckling =
    ratio <= 1.37
      ? sheet.line(
          'C_v2',
          Math.min(1, 1.1 / ratio),
          'ratio',
          'min(1, 1.10·√(5·{E}/{F_y})/{λ})',
          '(G2-9), (G2-10)',
        )
      : sheet.line('C_v2', 1.51 / ratio ** 2, 'ratio', '1.51·5·{E}/({λ}²·{F_y})', '(G2-11)');
  const strength = PHI * 0.6 * fy * 2 * steel.flat * steel.wall * buckling;
  return sheet.line('V_c', strength, 'force', '0.90·0.6·{F_y}·2·{b}·{t}·{C_v2}', '(G4-1)');
}

function torsionalStress({ steel: { kind, E, fy }, wallRatio, root }: AiscSection, sheet: Sheet): number {
  const stress = (value: number, formula: string, note: string): number =>
    sheet.line('F_cr', value, 'stress', formula, note);
  if (kind === 'solid') return stress(0.6 * fy, '0.6·{F_y}', '(H3-8)');
  if (kind === 'round')
    return stress(
      Math.min(0.6 * fy, (0.6 * E) / wallRatio ** 1.5),
      'min(0.6·{F_y}, 0.60·{E}/{λ}^1.5)',
      '(H3-2b)',
    );
  if (wallRatio > 3.07 * root)
    return stress((0.458 * Math.PI ** 2 * E) / wallRatio ** 2, '0.458·π²·{E}/{λ}²', '(H3-5)');
  return stress(
    0.6 * fy * Math.min(1, (2.45 * root) / wallRatio),
    '0.6·{F_y}·min(1, 2.45·√({E}/{F_y})/{λ})',
    '(H3-3), (H3-4)',
  );
}

export function torsionalStrength(section: AiscSection, sheet: Sheet): number {
  const constant = sheet.line(
    'C',
    section.steel.torsionModulus,
    'sectionModulus',
    undefined,
    'torsional constant',
  );
  return sheet.line(
    'T_c',
    PHI * torsionalStress(section, sheet) * constant,
    'moment',
    '0.90·{F_cr}·{C}',
    '(H3-1)',
  );
}
