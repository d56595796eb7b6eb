import { factoredCase } from '../../model/loads/factored-case';
import { heaviestLoads } from '../../model/loads/heaviest-loads';
import { InputError } from '../../model/input-error';
import { formatCount, unitSymbol, wordingFor } from '../../model/units';
import { studyName } from '../../model/wording/study';
import { verdictOf } from '../../model/wording/verdict';
import { exportedProject } from '../exporting/exported-model';
import { answerOf, displayOf, type Subject } from '../exporting/exporter';
import { fitted, INK, placed, stacked, svgOf, text, type Patch, type TextStyle } from './ink';
import { extentOf } from './panel';
import { drawPicture, drawSquareOn } from './picture';
import { forceScene, modelScene } from './scenes';

const FRAME = { width: 760, mostHeight: 480, isComplete: true };
const BORDER = 16;

function heading(words: string, style: TextStyle & { size: number }): Patch {
  return {
    content: text([0, style.size], fitted(words, 0.88 * FRAME.width, style.size), style),
    height: 1.5 * style.size,
  };
}

/** One sheet: the design by its axial forces, or the model as drawn by its areas. */
export function write(subject: Subject): string {
  const project = exportedProject(subject);
  if (extentOf(project).length === 0) throw InputError.at('nodes', 'there are none to draw');
  const display = displayOf(subject);
  const units = wordingFor(display);
  const answer = answerOf(subject);
  const results = Object.values(answer?.result.cases ?? {});
  const ids = answer ? Object.keys(answer.result.cases) : project.loadCases.map(({ id }) => id);
  const cases = ids.flatMap((id) => factoredCase(project, id) ?? []);
  const scene = {
    ...(results.length > 0 ? forceScene(project, results, units) : modelScene(project, units)),
    loads: heaviestLoads(cases),
  };

  const verdict = answer && verdictOf(answer.result);
  const warnings = answer?.result.check.warnings.length ?? 0;
  const caption = [
    results.length > 0 &&
      `Axial force in ${unitSymbol('force', display)}${results.length > 1 ? ', the largest in any case' : ''}.`,
    ids.length === 1 && `Loads of "${ids[0]}".`,
    ids.length > 1 && `Loads: the heaviest at each place, of ${formatCount(ids.length, 'case')}.`,
    cases.some(({ selfWeight }) => selfWeight) && 'Self-weight acts too.',
    answer?.asked.uncertainty && 'Nominal values, without the uncertainty.',
    warnings > 0 && `The result has ${formatCount(warnings, 'warning')}: see its report.`,
  ];
  const { content, height } = stacked([
    heading(project.name, { size: 14, bold: true }),
    heading(verdict ? `${verdict.label} · ${studyName(answer.asked)}` : 'The model as drawn', {
      size: 9.5,
      colour: INK[verdict?.tone ?? 'muted'],
      bold: verdict?.tone === 'bad',
    }),
    heading(caption.filter(Boolean).join(' '), { size: 8, colour: INK.muted }),
    drawPicture(project, scene, FRAME, display),
    ...(project.dimension === 3 ? [drawSquareOn(project, scene, FRAME, display)] : []),
  ]);
  return svgOf(
    { content: placed([BORDER, BORDER], content), height: height + 2 * BORDER },
    FRAME.width + 2 * BORDER,
    project.name,
  );
}
