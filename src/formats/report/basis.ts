import { isRotation } from '../../model/freedoms';
import type { Answer, LimitKind, Theory } from '../../model/schema';
import { caseIdsOf } from '../../model/studies/study-cases';
import { formatCount } from '../../model/units';
import { GOAL_WORDS, LIMIT_WORDS, THEORY_WORDS } from '../../model/wording/study';
import { sentencesOf } from '../../model/wording/uncertainty';
import { formatDuration } from '../../model/wording/verdict';
import { termsOf } from '../../study/compile/loadings';
import { METHODS } from '../../study/methods/table';
import { limitWords } from './checks';
import {
  chapter,
  facts,
  list,
  paragraph,
  present,
  section,
  type Block,
  type Chapter,
  type Maybe,
  type Source,
} from './document';

const THEORIES: Record<Theory, string> = {
  elastic:
    'The material is linear elastic and displacements are small: equilibrium is met in the undeformed shape.',
  plastic:
    'Forces meet equilibrium and strength, but not compatibility. Members and joints must be ductile enough to share them out.',
  'large-displacement': 'The material is linear elastic, and equilibrium is met in the deformed shape.',
};

function questionFacts({ drawn, units }: Source, { asked, result }: Answer): Block {
  const limits = Object.entries(limitWords(asked.limits ?? {}, units)).filter(([, words]) => words);
  const method = METHODS.find(({ id }) => id === result.method);
  const isSought = asked.goal === 'max-robustness';
  const moves =
    asked.move?.map(
      ({ node, directions, range }) =>
        `${node} in ${directions.join(', ')} by ${units.format(range, 'length')}`,
    ) ?? [];
  return facts([
    ['Goal', `${GOAL_WORDS[asked.goal].label}. ${GOAL_WORDS[asked.goal].hint}`],
    ['Theory', THEORY_WORDS[asked.theory ?? 'elastic'].label],
    ['Cases', caseIdsOf(drawn, asked).join(', ') || 'No nominal load'],
    ...limits.map(([kind, words]): [string, Maybe<string>] => [
      `Limit: ${LIMIT_WORDS[kind as LimitKind].toLowerCase()}`,
      words,
    ]),
    ['Limits', limits.length === 0 && 'None'],
    [
      'Uncertainty',
      asked.uncertainty && sentencesOf(asked.uncertainty, drawn.dimension, units, isSought).join(' '),
    ],
    [
      'Catalogue',
      asked.catalogue &&
        `${asked.catalogue}${asked.maxSections ? `, at most ${formatCount(asked.maxSections, 'different section')}` : ''}`,
    ],
    ['Nodes that may move', moves.length > 10 ? formatCount(moves.length, 'node') : moves.join('; ')],
    ['Joint cost', !!asked.jointCost && `${units.format(asked.jointCost, 'length')} added to each bar`],
    [
      'Method',
      present([
        `${method?.label ?? result.method} (${result.method})`,
        result.minimizer,
        result.iterations > 1 && formatCount(result.iterations, 'iteration'),
        formatDuration(result.seconds),
      ]).join(', '),
    ],
  ]);
}

function hasBeams({ project }: Source): boolean {
  return project.members.some(({ type }) => type === 'beam');
}

export function basisChapter(source: Source): Chapter {
  const { project, answer } = source;
  const cases = caseIdsOf(project, answer?.asked);
  const weightless = cases.filter((id) => !termsOf(project, id).some(({ loadCase }) => loadCase.selfWeight));
  const hasBars = project.candidates !== undefined || project.members.some(({ type }) => type !== 'beam');
  return chapter('Basis', [
    ...section(
      'Notes on the project',
      project.notes
        ?.split('\n')
        .filter(Boolean)
        .map((text) => paragraph(text)) ?? [],
    ),
    ...section('The question', [answer && questionFacts(source, answer)]),
    ...section('Assumptions', [
      list([
        answer && THEORIES[answer.asked.theory ?? 'elastic'],
        hasBars &&
          'Bars are straight and pin-ended, and carry axial force alone. A load along a bar goes to its ends.',
        hasBeams(source) &&
          'Beams follow Euler–Bernoulli and Saint-Venant, and are rigidly joined unless released.',
        'Members meet at their centre lines. Lengths and masses run from node to node, with nothing for connections.',
        cases.length > 0 &&
          (weightless.length === 0
            ? 'Self-weight acts in every case.'
            : weightless.length === cases.length
              ? 'Self-weight is NOT included in any case.'
              : `Self-weight is NOT included in ${weightless.map((id) => `"${id}"`).join(', ')}.`),
        'Loads carry only the factors that are listed. Kingpost adds no partial factor to them.',
        `Up is +${project.dimension === 2 ? 'y' : 'z'}. Tension is positive. Moments and rotations are right-handed${project.dimension === 2 ? ', so anticlockwise' : ''}.`,
        hasBeams(source) &&
          'Local x runs from a member\'s "from" node to its "to" node. Mz is positive where it stretches the side of local −y: sagging, in a level beam drawn from left to right.',
      ]),
    ]),
  ]);
}

export function validityChapter(source: Source): Chapter {
  const { project, answer } = source;
  const { limits = {}, theory, uncertainty } = answer?.asked ?? {};
  const shapeless = new Set(
    project.sections.filter(({ shape }) => shape === 'law' || shape === 'fixed').map(({ id }) => id),
  );
  return chapter('Limits of validity', [
    list([
      'This report holds for the model, loads and limits that it lists, and for no other. It does not replace the judgement of the engineer who signs it.',
      !limits.code && 'No member was checked to a design code.',
      !limits.code &&
        !limits.memberBuckling &&
        'Buckling of members between their ends is not among the limits.',
      !limits.stability && 'Buckling of the whole structure is not among the limits.',
      !limits.displacement?.some(({ direction }) => !isRotation(direction)) &&
        'Deflection is not among the limits.',
      project.dimension === 2 &&
        "The model is plane. Every node must be held out of its plane, and the structure's buckling out of it is not analysed.",
      theory !== 'large-displacement' &&
        `Second-order effects${uncertainty?.positions ? ' are' : ' and imperfections of the geometry are'} not in the analysis. A linear buckling factor may overstate the true capacity.`,
      hasBeams(source) &&
        'Stresses are normal stresses alone. Shear deformation, warping, semi-rigid joints and lateral-torsional buckling are not in the analysis.',
      project.members.some(({ type, section }) => type === 'beam' && shapeless.has(section ?? '')) &&
        'In a beam whose section has no outline, the stress is N/A alone, without bending.',
      'Connections, foundations, fatigue, fire, corrosion, dynamic response and the stages of erection are not checked.',
    ]),
  ]);
}
