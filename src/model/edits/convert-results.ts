import { isRotation } from '../freedoms';
import { fingerprint } from '../results/fingerprint';
import type { CaseResult, CodeCheck, Project, Result, SavedResult, Shape, Study } from '../schema';
import type { Quantity } from '../units';
import { convertStudy } from './convert-study';
import { FORCES, mapValues, Scaling } from './scaling';

/** The size of an uncertain load is a force where each pattern is a unit force. */
export function loadSizeQuantity(study: Study | undefined): Quantity {
  return study?.uncertainty?.loads?.patterns === 'all' ? 'force' : 'ratio';
}

export function objectiveQuantity(study: Study | undefined): Quantity {
  switch (study?.goal) {
    case 'min-weight':
      return 'weight';
    case 'min-compliance':
      return 'energy';
    case 'max-robustness':
      return loadSizeQuantity(study);
    case 'max-frequency':
      return 'frequency';
    default:
      return 'volume';
  }
}

function convertCodeCheck(code: CodeCheck, scale: Scaling): CodeCheck {
  const members = mapValues(code.members, (member) => ({
    ...member,
    checks: member.checks.map((check) => ({
      ...check,
      values: check.values.map((value, line) =>
        scale.all(value, code.forms[check.form].lines[line].quantity),
      ),
    })),
  }));
  return { ...code, members };
}

function convertResult(result: Result, study: Study | undefined, scale: Scaling, dimension: number): Result {
  const byFreedom = (vectors: Record<string, number[]>, along: Quantity, about: Quantity): typeof vectors =>
    mapValues(vectors, (vector) =>
      vector.map((value, at) => scale.all(value, at < dimension ? along : about)),
    );
  // The largest translation of a shape stays 1, so its rotations are per length.
  const perLength = 1 / scale.all(1, 'length');
  const shape = (motion: Shape): Shape => ({
    ...motion,
    nodes: mapValues(motion.nodes, (vector) =>
      vector.map((value, at) => (at < dimension ? value : value * perLength)),
    ),
  });
  const response = (found: CaseResult): CaseResult =>
    scale.fields(found, {
      displacements: (vectors) => byFreedom(vectors, 'length', 'rotation'),
      reactions: (vectors) => byFreedom(vectors, 'force', 'moment'),
      axial: 'force',
      stress: 'stress',
      beams: (beams) =>
        mapValues(beams, (beam) =>
          scale.fields(beam, {
            axial: 'force',
            shearY: 'force',
            shearZ: 'force',
            momentY: 'moment',
            momentZ: 'moment',
            torsion: 'moment',
            deflection: 'length',
          }),
        ),
      path: (path) =>
        scale.fields(path, { displacements: isRotation(path.direction) ? 'rotation' : 'length' }),
    });
  const goal = { objective: objectiveQuantity(study), bound: objectiveQuantity(study) };
  return scale.fields(result, {
    ...goal,
    volume: 'volume',
    weight: 'weight',
    compliance: 'energy',
    robustness: loadSizeQuantity(study),
    nodes: 'length',
    members: 'area',
    cases: (cases) => mapValues(cases, response),
    modes: (modes) =>
      scale.fields(modes, {
        vibration: (shapes) => shapes.map(shape),
        buckling: (cases) => mapValues(cases, (shapes) => shapes.map(shape)),
      }),
    mechanism: shape,
    worstCases: (worst) =>
      scale.fields(worst, {
        size: loadSizeQuantity(study),
        scenarios: (all) =>
          scale.each(all, { loads: (loads) => scale.each(loads, FORCES), positions: 'length' }),
      }),
    codeCheck: (code) => convertCodeCheck(code, scale),
    buildable: (record) => {
      const objective = objectiveQuantity({ id: '', goal: record.goal });
      return scale.fields(record, {
        bound: objective,
        steps: (rows) => scale.each(rows, { volume: 'volume', weight: 'weight', objective }),
      });
    },
    history: (points) => scale.each(points, goal),
  });
}

/** The results of one project for another. Where the two differ in their units alone, a fresh result stays fresh. */
export function carryResults(from: Project, to: Project): SavedResult[] {
  if (from.units.length === to.units.length && from.units.force === to.units.force) return from.results;
  const scale = new Scaling(from.units, to.units);
  return from.results.map((saved) => ({
    ...saved,
    fingerprint:
      saved.fingerprint === fingerprint(from, saved.study) ? fingerprint(to, saved.study) : saved.fingerprint,
    asked: convertStudy(saved.asked, scale),
    result: convertResult(saved.result, saved.asked, scale, from.dimension),
  }));
}
