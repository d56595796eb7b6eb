import type { Answer, Project, Study } from '../schema';
import { formatCount, formatDigits, toDisplay, unitSymbol, type Display } from '../units';
import { objectiveOf } from './figures';

/** Methods whose bound is over the areas of the members as drawn, and nothing else. */
const OVER_AREAS = ['branch-and-bound', 'moment-sos', 'sqp'];

const LIMITS = {
  stress: 'stress',
  memberBuckling: 'member buckling',
  displacement: 'displacement',
  compliance: 'compliance',
  volume: 'volume',
  area: 'area',
  order: 'order',
} satisfies Partial<Record<keyof NonNullable<Study['limits']>, string>>;

/** Whether the search behind a result or a run was a proof over areas. */
export function isProof(method: string | undefined): boolean {
  return method === 'branch-and-bound' || method === 'moment-sos';
}

/** To five digits. A claim of "nothing below" may only be rounded down. */
function roundedDown(value: number): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 4);
  return formatDigits(Math.floor(value / step) * step, 5);
}

/** Whether the model itself narrows the choice of areas, by groups, bounds or sections of one size. */
function tiesAreas({ members, sections }: Project): boolean {
  const rolled = new Set(sections.filter(({ shape }) => shape === 'catalogue').map(({ id }) => id));
  return members.some(
    ({ group, minArea, maxArea, section = '' }) => group || minArea || maxArea || rolled.has(section),
  );
}

/** One sentence that says exactly what a result's bound rules out; undefined if it has no such bound. */
export function statementOf(
  { asked, result }: Answer,
  project: Project,
  display: Display,
): string | undefined {
  const { bound, method, members } = result;
  if (!bound || !OVER_AREAS.includes(method)) return undefined;
  const { limits = {} } = asked;
  const named = (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).filter((kind) => {
    const limit = limits[kind];
    return typeof limit === 'object' ? Object.values(limit).some(Boolean) : limit;
  });
  const list = new Intl.ListFormat('en-GB').format(named.map((kind) => LIMITS[kind]));
  const meeting = named.length > 0 ? ` within the ${list} limit${named.length > 1 ? 's' : ''}` : '';
  const leaving = limits.area?.min ? '' : ', even leaving out any that may vanish,';
  const { label, quantity } = objectiveOf(asked);
  const figure = `${roundedDown(toDisplay(bound, quantity, display))} ${unitSymbol(quantity, display)}`;
  const count = formatCount(Object.keys(members).length, 'member');
  const tied = tiesAreas(project) ? ' as the model groups and bounds them' : '';
  return `In linear elastic theory, no choice of areas for the ${count}${tied}${leaving} gives a ${label.toLowerCase()} below ${figure}${meeting}.`;
}
