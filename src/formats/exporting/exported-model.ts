import { hollowArea } from '../../../solver/mechanics/sections';
import { sectionDimensions } from '../../model/catalogue';
import { InputError } from '../../model/input-error';
import { nodesById } from '../../model/nodes';
import { projectFromResult } from '../../model/results/project-from-result';
import type { Member, Project, Vector } from '../../model/schema';
import { distance } from '../../model/vector';
import { compileHollow } from '../../study/compile/properties';
import type { Subject } from './exporter';

export interface ExportedMember extends Member {
  ends: [Vector, Vector];
  length: number;
  /** The name of its catalogue section, where it has one. */
  profile?: string;
  weight?: number;
  /** By case, in the order of the result; empty with no result. */
  axial: (number | undefined)[];
}

export function exportedProject({ project, design }: Subject): Project {
  if (!design) return project;
  if (!Object.values(design.result.members).some(({ area }) => area > 0)) {
    throw InputError.at(`study "${design.studyId}"`, 'its result has no members to export');
  }
  return projectFromResult(project, design.result);
}

/** What the drawings and tables share: the members that exist, with their geometry and forces. */
export function exportedModel(subject: Subject): { project: Project; members: ExportedMember[] } {
  const project = exportedProject(subject);
  if (project.members.length === 0) {
    throw InputError.at('members', 'there are none yet: solve a study, and export its design');
  }
  const nodes = nodesById(project);
  const at = (id: string): Vector => nodes.get(id)?.at ?? [];
  const sections = new Map(project.sections.map((section) => [section.id, section]));
  const unitWeights = new Map(project.materials.map(({ id, unitWeight }) => [id, unitWeight]));
  const cases = Object.values(subject.design?.result.cases ?? {});

  const members = project.members.map((member): ExportedMember => {
    const section = member.section === undefined ? undefined : sections.get(member.section);
    const profile = section?.shape === 'catalogue' ? section.name : undefined;
    const hollow = section?.shape === 'catalogue' && sectionDimensions(project, section);
    const area = hollow ? hollowArea(compileHollow(hollow, project.units)) : member.area;
    const length = distance(at(member.from), at(member.to));
    const unitWeight = unitWeights.get(member.material);
    return {
      ...member,
      ends: [at(member.from), at(member.to)],
      length,
      area,
      profile,
      weight: area === undefined || unitWeight === undefined ? undefined : unitWeight * area * length,
      axial: cases.map(({ axial }) => axial[member.id]),
    };
  });
  return { project, members };
}
