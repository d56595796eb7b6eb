import { isTruss } from '../../mechanics/geometry';
import { hasSelfWeight } from '../../mechanics/loading';
import { NOT_A_PROOF } from '../limit-words';
import type { Outcome } from '../outcome';
import type { LimitKind } from '../task';
import { forecastAt, termAt } from './forecast';
import type { Stock } from './stock';
import { MEMBER_KINDS, PASS } from './strength';
import type { Trial } from './trial';

function lightestPassing({ first, last }: Stock, { strength }: Trial, variable: number): number | undefined {
  for (let section = first[variable]; section <= last[variable]; section++)
    if (strength.passes(variable, section)) return section;
  return undefined;
}

/** Whether statics alone sets the forces, whatever the sections. */
function hasFixedForces({ task }: Stock, { analysis: { model, freeMotions, structure } }: Trial): boolean {
  return (
    isTruss(structure) &&
    structure.members.length + model.springs.length === model.freedoms.count - freeMotions.held.length &&
    !task.loadings.slice(0, task.caseCount).some(hasSelfWeight)
  );
}

/** Where the forces are fixed, no design is lighter than that of each member's lightest passing section. */
export function provedBound(stock: Stock, trial: Trial): number | undefined {
  if (!hasFixedForces(stock, trial)) return undefined;
  return stock.costOf(
    trial.choice.map((section, variable) => lightestPassing(stock, trial, variable) ?? section),
  );
}

function failingKinds({ task }: Stock, { strength }: Trial, variable: number, section: number): LimitKind[] {
  return MEMBER_KINDS.filter(
    (kind) => task.limits[kind] && strength.utilisationIn(kind, variable, section) > PASS,
  );
}

/** For each member, what its lightest passing section would break; if it has that one, what the next lighter would. */
export function governingOf(stock: Stock, trial: Trial): (LimitKind | undefined)[] {
  const ratios = trial.forecasts.map((forecast) => forecastAt(stock, forecast, trial.choice));
  const byVariable = Array.from(trial.choice, (section, variable): LimitKind | undefined => {
    if (section === stock.first[variable]) return 'area';
    const lightest = lightestPassing(stock, trial, variable) ?? section;
    if (lightest === section) return failingKinds(stock, trial, variable, section - 1)[0];
    const [present, lighter] = [stock.sections[section], stock.sections[lightest]];
    return trial.forecasts.find(
      ({ terms }, k) =>
        ratios[k] + termAt(terms, variable, lighter) - termAt(terms, variable, present) > PASS,
    )?.kind;
  });
  return Array.from(stock.variableOf, (variable) => byVariable[variable]);
}

/** The design that fails by least goes with the reason, so that the check can name the place and the excess. */
export function whyNone(
  stock: Stock,
  nearest: Trial | undefined,
  wasStopped: boolean,
): Omit<Outcome, 'iterations'> {
  if (wasStopped) return { ending: 'failed' };
  const within = stock.cap < Infinity ? ` with at most ${stock.cap} different` : '';
  if (!nearest) {
    const reason = `The members’ least and largest areas leave no choice of sections${within}.`;
    return { ending: 'infeasible', conflict: ['area'], reason };
  }
  const design = { structure: nearest.analysis.structure };
  const uses = Array.from(nearest.choice, (section, variable) =>
    nearest.strength.utilisation(variable, section),
  );
  const worst = uses.indexOf(nearest.memberUtilisation);
  const kinds = failingKinds(stock, nearest, worst, nearest.choice[worst]);
  if (kinds.length > 0 && lightestPassing(stock, nearest, worst) === undefined) {
    const isCapped = stock.last[worst] < stock.sections.length - 1;
    const { name } = stock.sections[nearest.choice[worst]].section;
    const reason = `No section of the catalogue${isCapped ? ' within the maximum area' : ''} is large enough for the most loaded member, shown in ${name}.${hasFixedForces(stock, nearest) ? '' : ` ${NOT_A_PROOF}`}`;
    return { ending: 'infeasible', design, conflict: isCapped ? [...kinds, 'area'] : kinds, reason };
  }
  const missed = nearest.readings.filter(({ ratio }) => !(ratio <= PASS)).map(({ kind }) => kind);
  const reason = `No choice of sections${within} was found that meets every limit. The nearest is shown. ${NOT_A_PROOF}`;
  return { ending: 'infeasible', design, conflict: [...new Set([...kinds, ...missed])], reason };
}
