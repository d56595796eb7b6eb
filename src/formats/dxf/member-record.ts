// Our export attaches to each line and point, as extended data, the part of the project that it stands for.
import type { z } from 'zod';
import { changeUnits } from '../../model/edits/change-units';
import { emptyProject } from '../../model/empty-project';
import type { Project, Units } from '../../model/schema';
import { project } from '../../model/schema/project';

export const APPLICATION = 'KINGPOST';

const fragment = project.pick({
  units: true,
  dimension: true,
  materials: true,
  sections: true,
  catalogues: true,
  members: true,
  supports: true,
});

/** A value of extended data holds 255 bytes. */
const PIECE = /.{1,250}/g;

/** JSON in pieces of plain ASCII, with no space to be trimmed and none of the marks that CAD reads as codes. */
export function recordPieces(part: z.input<typeof fragment>): string[] {
  const text = JSON.stringify(part).replace(
    /[^!-~]|[%^]|(?<=[UM])\+/gi,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return text.match(PIECE) ?? [];
}

/** As a project, in these units if any are given. Undefined where the record is damaged. */
export function readRecord(record: string, units?: Units): Project | undefined {
  let part;
  try {
    part = fragment.parse(JSON.parse(record));
  } catch {
    return undefined;
  }
  const whole = { ...emptyProject(part.dimension, part.units), ...part };
  return units ? changeUnits(whole, units) : whole;
}
