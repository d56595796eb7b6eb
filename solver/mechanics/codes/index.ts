import type { Member } from '../structure';
import { AISC_360 } from './aisc360';
import type { Demand } from './demand';
import { EN_1993 } from './en1993';
import { profileOf } from './profile';
import { NO_SHEET, type Sheet } from './sheet';
import type { Check, DesignCode, Standard, Steelwork } from './standard';

const STANDARDS: Record<DesignCode['standard'], Standard<unknown>> = {
  'EN1993-1-1': EN_1993,
  AISC360: AISC_360,
};

export type CodeCheck = Check<unknown>;

/** All the checks that may apply to a member of this type. */
export function checksFor({ standard }: DesignCode, type: Member['type']): readonly CodeCheck[] {
  return STANDARDS[standard].checks.filter(({ forBars }) => forBars || type === 'beam');
}

function steelworkOf({ section, area, material, type, bucklingFactor }: Member, length: number): Steelwork {
  const profile = profileOf(section, area);
  // Field by field, as a spread is many times slower and a search makes millions of these.
  return {
    kind: profile.kind,
    isRound: profile.isRound,
    hotFinished: profile.hotFinished,
    size: profile.size,
    wall: profile.wall,
    flat: profile.flat,
    area,
    inertia: profile.inertia,
    elasticModulus: profile.elasticModulus,
    plasticModulus: profile.plasticModulus,
    torsionModulus: profile.torsionModulus,
    isBeam: type === 'beam',
    E: material.E,
    fy: material.yield ?? NaN,
    length,
    bucklingFactor,
  };
}

/** One member as a standard sees it. It needs an area above 0, a yield strength, and a section that is covered. */
export class Resistance {
  private readonly section: unknown;
  private readonly checks: readonly CodeCheck[];
  private readonly isBeam: boolean;

  /** The section's own lines go on `sheet`. */
  constructor(code: DesignCode, member: Member, length: number, sheet = NO_SHEET) {
    const standard = STANDARDS[code.standard];
    this.section = standard.section(steelworkOf(member, length), code, sheet);
    this.checks = standard.checks;
    this.isBeam = member.type === 'beam';
  }

  applies(check: CodeCheck, demand: Demand): boolean {
    return (this.isBeam || check.forBars === true) && check.applies(this.section, demand);
  }

  ratio(check: CodeCheck, demand: Demand, sheet: Sheet = NO_SHEET): number {
    return check.ratio(this.section, demand, sheet);
  }

  /** The largest ratio of all the checks that apply. */
  utilisation(demand: Demand): number {
    let most = 0;
    for (const check of this.checks)
      if (this.applies(check, demand)) most = Math.max(most, this.ratio(check, demand));
    return most;
  }
}
