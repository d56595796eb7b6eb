import type { Demand } from './demand';
import { enSection, type EnSection } from './en1993-section';
import { momentFactor } from './moment-factor';
import { NO_SHEET, type Sheet } from './sheet';
import {
  feels,
  isBent,
  isMoreThanPulled,
  isSheared,
  isTwisted,
  momentOn,
  shearOn,
  type Check,
  type Standard,
} from './standard';

type EnCheck = Check<EnSection>;

const thinRoundWall: EnCheck = {
  forBars: true,
  applies: ({ steel, sectionClass }, demand) =>
    steel.kind === 'round' && sectionClass === 4 && isMoreThanPulled(steel, demand),
  ratio({ steel, epsilon }, _demand, sheet) {
    sheet.begin('Class 4 round tube', 'Table 5.2');
    const note = 'fails: it needs the shell rules of EN 1993-1-6, which are not applied';
    return sheet.line('η', steel.size / steel.wall / epsilon ** 2 / 90, 'ratio', '{β}/90', note);
  },
};

const tension: EnCheck = {
  forBars: true,
  applies: ({ steel }, demand) => feels(steel, demand.tension),
  ratio({ steel, code }, demand, sheet) {
    sheet.begin('Tension', '6.2.3');
    sheet.line('N_Ed', demand.tension, 'force');
    const resistance = sheet.line(
      'N_pl,Rd',
      (steel.area * steel.fy) / code.gammaM0,
      'force',
      '{A}·{f_y}/{γ_M0}',
      '(6.6)',
    );
    return sheet.line('η', demand.tension / resistance, 'ratio', '{N_Ed}/{N_pl,Rd}', '(6.5)');
  },
};

const compression: EnCheck = {
  forBars: true,
  applies: ({ steel }, demand) => feels(steel, demand.compression),
  ratio({ squash, code }, demand, sheet) {
    sheet.begin('Compression', '6.2.4');
    sheet.line('N_Ed', demand.compression, 'force');
    const resistance = sheet.line(
      'N_c,Rd',
      squash / code.gammaM0,
      'force',
      '{N_Rk}/{γ_M0}',
      '(6.10), (6.11)',
    );
    return sheet.line('η', demand.compression / resistance, 'ratio', '{N_Ed}/{N_c,Rd}', '(6.9)');
  },
};

/** Tables 6.1 and 6.2. A tube given by its ratio alone may be cold-formed. */
function imperfection({ steel, code }: EnSection, sheet: Sheet): number {
  const given = (alpha: number, curve: string): number => sheet.line('α', alpha, 'ratio', undefined, curve);
  if (steel.kind === 'solid') return given(0.49, 'curve c: solid');
  if (!steel.hotFinished) return given(0.49, 'curve c: cold-formed');
  return steel.fy > 459.5 * code.megapascal
    ? given(0.13, 'curve a0: hot-finished S460')
    : given(0.21, 'curve a: hot-finished');
}

function strut(section: EnSection, sheet: Sheet): { slenderness: number; resistance: number } {
  const { steel, squash, code } = section;
  const length = sheet.line(
    'L_cr',
    steel.bucklingFactor * steel.length,
    'length',
    undefined,
    'buckling length',
  );
  const euler = sheet.line(
    'N_cr',
    (Math.PI ** 2 * steel.E * steel.inertia) / length ** 2,
    'force',
    'π²·{E}·{I}/{L_cr}²',
  );
  const slenderness = sheet.line('λ̄', Math.sqrt(squash / euler), 'ratio', '√({N_Rk}/{N_cr})');
  const alpha = imperfection(section, sheet);
  const phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness ** 2);
  sheet.line('Φ', phi, 'ratio', '0.5·(1 + {α}·({λ̄} − 0.2) + {λ̄}²)');
  const chi = Math.min(1, 1 / (phi + Math.sqrt(phi ** 2 - slenderness ** 2)));
  sheet.line('χ', chi, 'ratio', 'min(1, 1/({Φ} + √({Φ}² − {λ̄}²)))', '(6.49)');
  const resistance = sheet.line(
    'N_b,Rd',
    (chi * squash) / code.gammaM1,
    'force',
    '{χ}·{N_Rk}/{γ_M1}',
    '(6.47), (6.48)',
  );
  return { slenderness, resistance };
}

const buckling: EnCheck = {
  forBars: true,
  applies: compression.applies,
  ratio(section, demand, sheet) {
    sheet.begin('Flexural buckling', '6.3.1');
    sheet.line('N_Ed', demand.compression, 'force');
    return sheet.line(
      'η',
      demand.compression / strut(section, sheet).resistance,
      'ratio',
      '{N_Ed}/{N_b,Rd}',
      '(6.46)',
    );
  },
};

/** V_Ed ≤ V_pl,T,Rd of (6.28), rearranged as a sum. */
function shearAndTorsion({ steel, code }: EnSection, demand: Demand, sheet: Sheet): number {
  const force = shearOn(steel, demand, 'V_Ed', sheet);
  const [share, formula] =
    steel.kind === 'round'
      ? [2 / Math.PI, '2·{A}/π']
      : steel.kind === 'square'
        ? [0.5, '{A}/2']
        : [2 / 3, '2·{A}/3'];
  const strength = steel.fy / Math.sqrt(3) / code.gammaM0;
  const area = sheet.line('A_v', share * steel.area, 'area', formula);
  const ofShear =
    force / sheet.line('V_pl,Rd', area * strength, 'force', '{A_v}·{f_y}/(√3·{γ_M0})', '(6.18)');
  if (!isTwisted(steel, demand)) return sheet.line('η', ofShear, 'ratio', '{V_Ed}/{V_pl,Rd}', '(6.17)');
  sheet.line('T_Ed', demand.torsion, 'moment');
  sheet.line('W_t', steel.torsionModulus, 'sectionModulus');
  const torque = sheet.line('T_Rd', steel.torsionModulus * strength, 'moment', '{W_t}·{f_y}/(√3·{γ_M0})');
  return sheet.line(
    'η',
    ofShear + demand.torsion / torque,
    'ratio',
    '{V_Ed}/{V_pl,Rd} + {T_Ed}/{T_Rd}',
    '(6.23), (6.28)',
  );
}

const shear: EnCheck = {
  applies: ({ steel }, demand) => isSheared(steel, demand) || isTwisted(steel, demand),
  ratio(section, demand, sheet) {
    sheet.begin('Shear and torsion', '6.2.6, 6.2.7');
    return shearAndTorsion(section, demand, sheet);
  },
};

const webRatio = ({ steel, epsilon }: EnSection): number =>
  (steel.size - 2 * steel.wall) / steel.wall / (72 * epsilon);

const shearBuckling: EnCheck = {
  applies: (section, demand) =>
    section.steel.kind === 'square' && webRatio(section) > 1 && shear.applies(section, demand),
  ratio(section, _demand, sheet) {
    sheet.begin('Walls that buckle in shear', '6.2.6(6)');
    const note = 'fails: it needs section 5 of EN 1993-1-5, which is not applied';
    return sheet.line('η', webRatio(section), 'ratio', '({b} − 2·{t})/(72·{ε}·{t})', note);
  },
};

/** The linear sum, which holds for every class. High shear takes the share ρ of the whole section's strength. */
const crossSection: EnCheck = {
  applies: (section, demand) => isBent(section.steel, demand) || shear.applies(section, demand),
  ratio(section, demand, sheet) {
    const { steel, code, squash, bending } = section;
    sheet.begin('Bending with axial force', '6.2.1(7), 6.2.10');
    const axial = sheet.line('N_Ed', Math.max(demand.tension, demand.compression), 'force');
    sheet.line('M_y', demand.momentY, 'moment');
    sheet.line('M_z', demand.momentZ, 'moment');
    const moment = momentOn(steel, demand.momentY, demand.momentZ, 'M_Ed', sheet);
    const sum = code.gammaM0 * (axial / squash + moment / bending);
    const ofShear = shearAndTorsion(section, demand, NO_SHEET);
    if (ofShear <= 0.5)
      return sheet.line('η', sum, 'ratio', '{γ_M0}·({N_Ed}/{N_Rk} + {M_Ed}/{M_Rk})', '(6.2)');
    sheet.line('η_V', ofShear, 'ratio', undefined, 'utilisation in shear and torsion');
    const rho = sheet.line('ρ_V', (2 * ofShear - 1) ** 2, 'ratio', '(2·{η_V} − 1)²', '(6.45)');
    return sheet.line('η', sum + rho, 'ratio', '{γ_M0}·({N_Ed}/{N_Rk} + {M_Ed}/{M_Rk}) + {ρ_V}', '(6.2)');
  },
};

const ANNEX_B = {
  plastic: {
    growth: (slenderness: number) => Math.min(slenderness - 0.2, 0.8),
    across: [0.6, 0.6],
    formulas: [
      '{C_my}·(1 + min({λ̄} − 0.2, 0.8)·{n})',
      '{C_mz}·(1 + min({λ̄} − 0.2, 0.8)·{n})',
      '{n} + {k_yy}·{m_y} + 0.6·{k_zz}·{m_z}',
      '{n} + 0.6·{k_yy}·{m_y} + {k_zz}·{m_z}',
    ],
  },
  elastic: {
    growth: (slenderness: number) => 0.6 * Math.min(slenderness, 1),
    across: [1, 0.8],
    formulas: [
      '{C_my}·(1 + 0.6·min({λ̄}, 1)·{n})',
      '{C_mz}·(1 + 0.6·min({λ̄}, 1)·{n})',
      '{n} + {k_yy}·{m_y} + {k_zz}·{m_z}',
      '{n} + 0.8·{k_yy}·{m_y} + {k_zz}·{m_z}',
    ],
  },
};

/** Table B.1, for members that do not twist: χ_LT = 1, and both axes have one slenderness. */
const beamColumn: EnCheck = {
  applies: ({ steel }, demand) => feels(steel, demand.compression) && isBent(steel, demand),
  ratio(section, demand, sheet) {
    const { steel, code, sectionClass, bending } = section;
    const { growth, across, formulas } =
      ANNEX_B[sectionClass <= 2 && steel.kind !== 'solid' ? 'plastic' : 'elastic'];
    const { slenderness, resistance } = strut(section, NO_SHEET);
    sheet.begin('Buckling with bending', '6.3.3, Annex B');
    sheet.line('N_Ed', demand.compression, 'force');
    sheet.line('M_y', demand.momentY, 'moment');
    sheet.line('M_z', demand.momentZ, 'moment');
    sheet.line('λ̄', slenderness, 'ratio', undefined, 'as in 6.3.1');
    sheet.line('N_b,Rd', resistance, 'force', undefined, 'as in 6.3.1');
    const n = sheet.line('n', demand.compression / resistance, 'ratio', '{N_Ed}/{N_b,Rd}');
    const my = sheet.line('m_y', (code.gammaM1 * demand.momentY) / bending, 'ratio', '{γ_M1}·{M_y}/{M_Rk}');
    const mz = sheet.line('m_z', (code.gammaM1 * demand.momentZ) / bending, 'ratio', '{γ_M1}·{M_z}/{M_Rk}');
    const grown = 1 + growth(slenderness) * n;
    const kyy = sheet.line(
      'k_yy',
      momentFactor(steel, 'y', demand.endRatioY, true, sheet) * grown,
      'ratio',
      formulas[0],
      'Table B.1',
    );
    const kzz = sheet.line(
      'k_zz',
      momentFactor(steel, 'z', demand.endRatioZ, true, sheet) * grown,
      'ratio',
      formulas[1],
      'Table B.1',
    );
    const aboutY = sheet.line('η_y', n + kyy * my + across[0] * kzz * mz, 'ratio', formulas[2], '(6.61)');
    const aboutZ = sheet.line('η_z', n + across[1] * kyy * my + kzz * mz, 'ratio', formulas[3], '(6.62)');
    return sheet.line('η', Math.max(aboutY, aboutZ), 'ratio', 'max({η_y}, {η_z})');
  },
};

export const EN_1993: Standard<EnSection> = {
  section: enSection,
  checks: [thinRoundWall, tension, compression, buckling, shear, shearBuckling, crossSection, beamColumn],
};
