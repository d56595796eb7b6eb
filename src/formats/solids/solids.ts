import { localAxes } from '../../../solver/mechanics/geometry';
import type { Vector3 } from '../../../solver/mechanics/structure';
import { InputError } from '../../model/input-error';
import type { Project } from '../../model/schema';
import { exportedModel, type ExportedMember } from '../exporting/exported-model';
import { counted, exportedStructure } from '../exporting/exported-structure';
import type { Note, Subject } from '../exporting/exporter';
import { circle, profileOf, type Profile } from './profile';

/** A member as a prism that runs from node to node. */
export interface Solid {
  member: ExportedMember;
  start: Vector3;
  axes: [x: Vector3, y: Vector3, z: Vector3];
  profile: Profile;
}

/** The radius of a member that has no size yet, as a share of the mean length. */
const TOKEN_RADIUS = 1 / 200;

export function solidsOf(subject: Subject, note: Note): { project: Project; solids: Solid[] } {
  const { project, members } = exportedModel(subject);
  const { structure } = exportedStructure(project);
  const token = (TOKEN_RADIUS * members.reduce((sum, { length }) => sum + length, 0)) / members.length;
  const [vanished, unsized, shapeless]: string[][] = [[], [], []];

  const solids = members.flatMap((member, index): Solid[] => {
    const compiled = structure.members[index];
    const { section, area, from } = compiled;
    if (area === 0) {
      vanished.push(member.id);
      return [];
    }
    const profile = Number.isNaN(area) ? undefined : profileOf(section, area);
    if (!profile) (Number.isNaN(area) ? unsized : shapeless).push(member.id);
    return [
      {
        member,
        start: structure.nodes[from],
        axes: localAxes(structure, compiled),
        profile: profile ?? { outer: circle(Math.sqrt(area / Math.PI) || token) },
      },
    ];
  });

  if (solids.length === 0) throw InputError.at('members', 'all have an area of 0');
  if (vanished.length > 0) note(`Left out, for an area of 0: ${counted(vanished, 'member')}.`);
  if (unsized.length > 0)
    note(`Drawn as thin rods of no real size, for want of an area: ${counted(unsized, 'member')}.`);
  if (shapeless.length > 0)
    note(`Drawn as solid rods of equal area, for want of an outline: ${counted(shapeless, 'member')}.`);
  return { project, solids };
}
