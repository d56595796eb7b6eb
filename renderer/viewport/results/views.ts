import { entry } from '../../../src/model/results/reading';
import type { Result, Shape, WorstScenario } from '../../../src/model/schema';

const DIAGRAMS = ['momentZ', 'momentY', 'shearY', 'shearZ', 'torsion', 'axialDiagram'] as const;
export type DiagramKind = (typeof DIAGRAMS)[number];

export const VIEW_NAMES = {
  worst: 'Worst-case utilisation',
  scenario: 'Worst-case scenario',
  axial: 'Axial force',
  stress: 'Stress',
  utilisation: 'Utilisation',
  governing: 'Governing limit',
  area: 'Section area',
  deformed: 'Deformed shape',
  reactions: 'Reactions',
  momentZ: 'Moment Mz',
  momentY: 'Moment My',
  shearY: 'Shear Vy',
  shearZ: 'Shear Vz',
  torsion: 'Torsion',
  axialDiagram: 'Axial diagram',
  buckling: 'Buckling mode',
  vibration: 'Vibration mode',
  mechanism: 'Mechanism',
} as const;
export type ViewKind = keyof typeof VIEW_NAMES;

/** A way of looking at a result. */
export interface View {
  kind: ViewKind;
  /** Undefined for the envelope of all cases. */
  case?: string;
  /** From 0. */
  mode: number;
  scenario?: WorstScenario;
}

export function isDiagram(kind: ViewKind): kind is DiagramKind {
  return (DIAGRAMS as readonly string[]).includes(kind);
}

export function beamFieldOf(kind: DiagramKind): Exclude<DiagramKind, 'axialDiagram'> | 'axial' {
  return kind === 'axialDiagram' ? 'axial' : kind;
}

function hasEntries(record: object | undefined): boolean {
  for (const _ in record) return true;
  return false;
}

/** The cases between which a view can choose. */
export function casesFor(result: Result, kind: ViewKind): string[] {
  if (kind === 'buckling') {
    return Object.entries(result.modes?.buckling ?? {}).flatMap(([id, shapes]) =>
      shapes.length > 0 ? [id] : [],
    );
  }
  if (kind === 'worst' || kind === 'scenario') return [];
  if (kind === 'governing' || kind === 'area' || kind === 'vibration' || kind === 'mechanism') return [];
  return Object.entries(result.cases).flatMap(([id, figures]) => {
    const holds = isDiagram(kind)
      ? Object.values(figures.beams ?? {}).at(0)?.[beamFieldOf(kind)] !== undefined
      : hasEntries(figures[kind === 'deformed' ? 'displacements' : kind]);
    return holds ? [id] : [];
  });
}

/** The cases whose loads belong in a view: its own, or all those of an envelope. */
export function loadedCases(result: Result, view: View): string[] {
  return view.case === undefined ? casesFor(result, view.kind) : [view.case];
}

/** The views for which a result has figures, the most telling first. */
export function viewsOf(result: Result): ViewKind[] {
  const offers = (kind: ViewKind): boolean => {
    if (kind === 'worst')
      return Object.values(result.worstCases?.members ?? {}).some((each) => each.utilisation);
    if (kind === 'scenario') return result.worstCases?.scenarios.some((each) => each.utilisation) ?? false;
    if (kind === 'area') return hasEntries(result.members);
    if (kind === 'governing') return Object.values(result.members).some(({ governing }) => governing);
    if (kind === 'vibration') return (result.modes?.vibration?.length ?? 0) > 0;
    if (kind === 'mechanism') return result.mechanism !== undefined;
    if (kind === 'utilisation')
      return Object.values(result.cases).some((figures) => Object.values(figures[kind]).some(Boolean));
    return casesFor(result, kind).length > 0;
  };
  const kinds = (Object.keys(VIEW_NAMES) as ViewKind[]).filter(offers);
  return result.status === 'unstable' && result.mechanism ? ['mechanism', ...kinds.slice(0, -1)] : kinds;
}

export function shapesOf(result: Result, view: Pick<View, 'kind' | 'case'>): Shape[] {
  if (view.kind === 'mechanism') return result.mechanism ? [result.mechanism] : [];
  if (view.kind === 'vibration') return result.modes?.vibration ?? [];
  return view.kind === 'buckling' && view.case !== undefined
    ? (entry(result.modes?.buckling, view.case) ?? [])
    : [];
}

/** The view nearest to the one wanted that the result can show. Buckling has no envelope, so it takes the critical case. */
export function resolveView(result: Result, wanted: Partial<View>): View | undefined {
  const kinds = viewsOf(result);
  const kind = kinds.find((offered) => offered === wanted.kind) ?? kinds.at(0);
  if (!kind) return undefined;
  if (kind === 'scenario') {
    const scenario = wanted.scenario ?? result.worstCases?.scenarios[0];
    return { kind, case: scenario?.case, mode: 0, scenario };
  }
  const cases = kind === 'worst' ? Object.keys(result.cases) : casesFor(result, kind);
  const firstFactor = (id: string): number => entry(result.buckling, id)?.[0] ?? Infinity;
  const fallback =
    kind === 'buckling' || cases.length === 1
      ? cases.toSorted((a, b) => firstFactor(a) - firstFactor(b))[0]
      : undefined;
  const view = { kind, case: cases.find((id) => id === wanted.case && kind !== 'worst') ?? fallback };
  return { ...view, mode: Math.max(0, Math.min(wanted.mode ?? 0, shapesOf(result, view).length - 1)) };
}
