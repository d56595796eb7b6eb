import { formatCount } from '../../model/units';
import { svgOf } from '../picture/ink';
import { extentOf } from '../picture/panel';
import { drawPicture, drawSquareOn } from '../picture/picture';
import type { Scene } from '../picture/scenes';
import { paragraph, type Block, type Maybe, type Source } from './document';

/** In points, between the margins of A4 or US Letter. */
export const TEXT_WIDTH = 500;

const MOST_HEIGHT = { small: 215, large: 310 };
/** A plane model of at most so many members is clear in a small figure. */
const FEW = 15;
/** Each figure draws every member, so a large model gets fewer of a kind. */
const MOST_OF_A_KIND = 6;
const MEMBERS_OF_A_KIND = 6000;
/** More members than this are a blot at the size of a figure. */
const MOST_MEMBERS = 3000;

/** Why a report has no figures, if it has none. */
export function figuresOmitted({ project, note }: Source): Maybe<Block> {
  if (project.members.length <= MOST_MEMBERS) return undefined;
  const text = `Shortened: with over ${formatCount(MOST_MEMBERS, 'member')}, the report has no figures. The SVG export draws them all.`;
  note(text);
  return paragraph(text);
}

export function figure(
  { project, display }: Source,
  caption: string,
  paint: () => Maybe<Scene>,
  kind: 'result' | 'structure' | 'square on' = 'result',
): Maybe<Block> {
  const scene = project.members.length <= MOST_MEMBERS && paint();
  if (!scene || extentOf(project).length === 0) return undefined;
  const isComplete = kind !== 'result';
  const isSmall = !isComplete && project.dimension === 2 && project.members.length <= FEW;
  const frame = { width: TEXT_WIDTH, mostHeight: MOST_HEIGHT[isSmall ? 'small' : 'large'], isComplete };
  const picture = (kind === 'square on' ? drawSquareOn : drawPicture)(project, scene, frame, display);
  return { kind: 'figure', caption, svg: svgOf(picture, TEXT_WIDTH, caption) };
}

/** A figure for each of the first few cases, and a word on the rest. */
export function figuresByCase(
  source: Source,
  ids: readonly string[],
  draw: (id: string) => Maybe<Block>,
): Maybe<Block>[] {
  const most = Math.max(
    1,
    Math.min(MOST_OF_A_KIND, Math.floor(MEMBERS_OF_A_KIND / source.project.members.length)),
  );
  const figures = ids.slice(0, most).map(draw);
  if (ids.length <= most || !figures.some(Boolean)) return figures;
  source.note('Not every case has its own figures in the report, which says so where it matters.');
  return [...figures, paragraph(`Shortened: these figures show ${most} of the ${ids.length} cases.`)];
}
