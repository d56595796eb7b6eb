import {
  aiscSection,
  compressiveStrength,
  flexuralStrength,
  shearStrength,
  tensileStrength,
  torsionalStrength,
  type AiscSection,
} from './aisc360-strengths';
import type { Demand } from './demand';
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
  type Steelwork,
} from './standard';

type AiscCheck = Check<AiscSection>;

const beyondScope = ({ steel, wallRatio, root }: AiscSection): number =>
  wallRatio / (steel.kind === 'round' ? 0.45 * root ** 2 : 5.7 * root);

const thinWall: AiscCheck = {
  forBars: true,
  applies: (section, demand) => beyondScope(section) > 1 && isMoreThanPulled(section.steel, demand),
  ratio(section, _demand, sheet) {
    const isRound = section.steel.kind === 'round';
    sheet.begin('Walls too thin', isRound ? 'E7.2, F8' : 'F7.3');
    const formula = isRound ? '{λ}/(0.45·{E}/{F_y})' : '{λ}/(5.70·√({E}/{F_y}))';
    return sheet.line(
      'η',
      beyondScope(section),
      'ratio',
      formula,
      'fails: beyond the rules that are applied',
    );
  },
};

const tension: AiscCheck = {
  forBars: true,
  applies: ({ steel }, demand) => feels(steel, demand.tension),
  ratio(section, demand, sheet) {
    sheet.begin('Tensile yielding', 'D2');
    const force = sheet.line('P_r', demand.tension, 'force');
    return sheet.line('η', force / tensileStrength(section, sheet), 'ratio', '{P_r}/{P_c}');
  },
};

const compression: AiscCheck = {
  forBars: true,
  applies: ({ steel }, demand) => feels(steel, demand.compression),
  ratio(section, demand, sheet) {
    sheet.begin('Flexural buckling', 'E3, E7');
    const force = sheet.line('P_r', demand.compression, 'force');
    return sheet.line('η', force / compressiveStrength(section, sheet), 'ratio', '{P_r}/{P_c}');
  },
};

const shear: AiscCheck = {
  applies: ({ steel }, demand) => isSheared(steel, demand),
  ratio(section, demand, sheet) {
    sheet.begin('Shear', { round: 'G5', square: 'G4', solid: 'H3.3' }[section.steel.kind]);
    const force = shearOn(section.steel, demand, 'V_r', sheet);
    return sheet.line('η', force / shearStrength(section, sheet), 'ratio', '{V_r}/{V_c}');
  },
};

const torsion: AiscCheck = {
  applies: ({ steel }, demand) => isTwisted(steel, demand),
  ratio(section, demand, sheet) {
    sheet.begin('Torsion', section.steel.kind === 'solid' ? 'H3.3' : 'H3.1');
    const torque = sheet.line('T_r', demand.torsion, 'moment');
    return sheet.line('η', torque / torsionalStrength(section, sheet), 'ratio', '{T_r}/{T_c}');
  },
};

/** A strut that passes E3 is below 0.79 of its Euler load. The cap keeps the ratio of one that fails finite. */
const MOST_OF_EULER = 0.9;

const AMPLIFIED = {
  y: ['M_1y', 'B_1y', 'M_y', 'max(1, {C_my}/(1 − {ν}))', '{B_1y}·{M_1y}'],
  z: ['M_1z', 'B_1z', 'M_z', 'max(1, {C_mz}/(1 − {ν}))', '{B_1z}·{M_1z}'],
};

/** The required moment, with the growth B₁ that compression causes between the member's ends. */
function amplifiedMoment(steel: Steelwork, demand: Demand, sheet: Sheet): number {
  const euler = (Math.PI ** 2 * steel.E * steel.inertia) / (steel.bucklingFactor * steel.length) ** 2;
  sheet.line('P_e1', euler, 'force', undefined, 'Euler load (A-8-5)');
  const share = sheet.line(
    'ν',
    Math.min(MOST_OF_EULER, demand.compression / euler),
    'ratio',
    'min(0.9, {P_r}/{P_e1})',
  );
  const about = (axis: 'y' | 'z', moment: number, endRatio?: number): number => {
    const [first, factor, second, growth, product] = AMPLIFIED[axis];
    if (moment === 0) return sheet.line(second, 0, 'moment');
    sheet.line(first, moment, 'moment', undefined, 'first-order');
    const grown = Math.max(1, momentFactor(steel, axis, endRatio, false, sheet) / (1 - share));
    return sheet.line(
      second,
      sheet.line(factor, grown, 'ratio', growth, '(A-8-3)') * moment,
      'moment',
      product,
    );
  };
  const momentY = about('y', demand.momentY, demand.endRatioY);
  return momentOn(steel, momentY, about('z', demand.momentZ, demand.endRatioZ), 'M_r', sheet);
}

function plainMoment(steel: Steelwork, { momentY, momentZ }: Demand, sheet: Sheet): number {
  return momentOn(
    steel,
    sheet.line('M_y', momentY, 'moment'),
    sheet.line('M_z', momentZ, 'moment'),
    'M_r',
    sheet,
  );
}

/** P_r/P_c and M_r/M_c. */
function shares(section: AiscSection, demand: Demand, isStrut: boolean, sheet: Sheet): [number, number] {
  const force = sheet.line('P_r', isStrut ? demand.compression : demand.tension, 'force');
  const strength = (isStrut ? compressiveStrength : tensileStrength)(section, NO_SHEET);
  sheet.line('P_c', strength, 'force', undefined, isStrut ? 'in compression' : 'in tension');
  const moment = (isStrut ? amplifiedMoment : plainMoment)(section.steel, demand, sheet);
  return [force / strength, moment / flexuralStrength(section, sheet)];
}

const FLEXURE = { round: 'F8', square: 'F7', solid: 'F11' };

const hasSense = (steel: Steelwork, demand: Demand, isStrut: boolean): boolean =>
  isStrut
    ? feels(steel, demand.compression)
    : feels(steel, demand.tension) || !feels(steel, demand.compression);

const flexure = (isStrut: boolean): AiscCheck => ({
  applies: ({ steel }, demand) => isBent(steel, demand) && hasSense(steel, demand, isStrut),
  ratio(section, demand, sheet) {
    const clause = FLEXURE[section.steel.kind] + (isStrut ? ', H1.1, Appendix 8' : ', H1.2');
    sheet.begin(isStrut ? 'Flexure with compression' : 'Flexure with any tension', clause);
    const [axial, bending] = shares(section, demand, isStrut, sheet);
    return axial >= 0.2
      ? sheet.line('η', axial + (8 / 9) * bending, 'ratio', '{P_r}/{P_c} + (8/9)·{M_r}/{M_c}', '(H1-1a)')
      : sheet.line('η', axial / 2 + bending, 'ratio', '{P_r}/(2·{P_c}) + {M_r}/{M_c}', '(H1-1b)');
  },
});

/** A tube's torsion may be left out up to 20% of its strength. A solid bar has no such allowance. */
const combined = (isStrut: boolean): AiscCheck => ({
  applies: (section, demand) =>
    torsion.applies(section, demand) &&
    hasSense(section.steel, demand, isStrut) &&
    (section.steel.kind === 'solid' || torsion.ratio(section, demand, NO_SHEET) > 0.2),
  ratio(section, demand, sheet) {
    sheet.begin(isStrut ? 'Torsion, flexure and compression' : 'Torsion, flexure and any tension', 'H3.2');
    const [axial, bending] = shares(section, demand, isStrut, sheet);
    const ofShear = sheet.line(
      'η_V',
      shear.ratio(section, demand, NO_SHEET),
      'ratio',
      undefined,
      'utilisation in shear',
    );
    const ofTorsion = sheet.line(
      'η_T',
      torsion.ratio(section, demand, NO_SHEET),
      'ratio',
      undefined,
      'utilisation in torsion',
    );
    const sum = axial + bending + (ofShear + ofTorsion) ** 2;
    return sheet.line('η', sum, 'ratio', '{P_r}/{P_c} + {M_r}/{M_c} + ({η_V} + {η_T})²', '(H3-6)');
  },
});

export const AISC_360: Standard<AiscSection> = {
  section: aiscSection,
  checks: [
    thinWall,
    tension,
    compression,
    shear,
    torsion,
    flexure(false),
    flexure(true),
    combined(false),
    combined(true),
  ],
};
