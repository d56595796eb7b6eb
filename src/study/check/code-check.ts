import { checksFor, Resistance } from '../../../solver/mechanics/codes';
import type { Sheet } from '../../../solver/mechanics/codes/sheet';
import type { DesignCode } from '../../../solver/mechanics/codes/standard';
import { memberLength } from '../../../solver/mechanics/geometry';
import type { CodeCheck, CodeForm } from '../../model/schema';
import type { CompiledStudy } from '../compile';
import { reportable } from '.';
import { codeScope } from './code-scope';
import { ownCases } from './limits';
import { demandOn } from './member-limits';
import type { Response } from './response';

type MemberCheck = CodeCheck['members'][string];

/** More than a checker needs, and half the text of a full number. */
const KEPT_DIGITS = 7;

/** Collects calculations, and keeps each distinct form once. */
class Recorder implements Sheet {
  readonly forms: CodeForm[] = [];
  private readonly indices = new Map<string, number>();
  private form: CodeForm = { title: '', clause: '', lines: [] };
  private values: number[] = [];

  begin(title: string, clause: string): void {
    this.form = { title, clause, lines: [] };
    this.values = [];
  }

  line: Sheet['line'] = (symbol, value, quantity, formula, note) => {
    this.form.lines.push({ symbol, quantity, formula, note });
    this.values.push(Number.isFinite(value) ? Number(value.toPrecision(KEPT_DIGITS)) : reportable(value));
    return value;
  };

  /** The calculation since `begin`. */
  take(): MemberCheck['checks'][number] {
    const { title, clause, lines } = this.form;
    const key = title + clause + lines.map(({ symbol, formula, note }) => symbol + formula + note).join();
    if (!this.indices.has(key)) this.indices.set(key, this.forms.push(this.form) - 1);
    return { form: this.indices.get(key) as number, values: this.values };
  }
}

function memberCheck(
  { task, ids }: CompiledStudy,
  code: DesignCode,
  { structure, cases }: Response,
  index: number,
  recorder: Recorder,
): MemberCheck {
  const member = structure.members[index];
  const resistance = new Resistance(code, member, memberLength(structure, member), recorder);
  const found: MemberCheck = { utilisation: 0, checks: [recorder.take()] };
  const demands = ownCases(task).map((loading) => demandOn(cases[loading], index));
  for (const check of checksFor(code, member.type)) {
    const ratios = demands.map((demand) =>
      resistance.applies(check, demand) ? reportable(resistance.ratio(check, demand)) : -1,
    );
    const utilisation = Math.max(-1, ...ratios);
    if (utilisation < 0) continue;
    const loading = ratios.indexOf(utilisation);
    resistance.ratio(check, demands[loading], recorder);
    found.checks.push({ ...recorder.take(), case: ids.loadings[loading], utilisation });
    if (utilisation > found.utilisation) Object.assign(found, { utilisation, case: ids.loadings[loading] });
  }
  return found;
}

/** The working of every member's checks, where the study has a design code. */
export function codeCheckOf(compiled: CompiledStudy, response: Response): CodeCheck | undefined {
  const { code } = compiled.task.limits;
  if (!code) return undefined;
  const recorder = new Recorder();
  const members: CodeCheck['members'] = {};
  response.structure.members.forEach(({ area }, index) => {
    if (area > 0)
      members[compiled.ids.members[index]] = memberCheck(compiled, code, response, index, recorder);
  });
  return { standard: code.standard, forms: recorder.forms, members, ...codeScope(compiled, response) };
}
