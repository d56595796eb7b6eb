import { patch } from '../../model/edits/lists';
import type { Member, Project, Section } from '../../model/schema';
import { formatCount } from '../../model/units';
import { listed, quoted } from '../../model/wording/names';
import { assumeArea, noteAssumedType } from '../importing/defaults';
import type { ImportOptions } from '../importing/importer';
import { namer } from '../importing/joints';
import type { Notes } from '../importing/notes';
import { layerName, profileOf } from './layers';

export interface Line {
  from: string;
  to: string;
  layer: string;
  /** What our own export attached to it. */
  record?: Project;
}

/** Drawings that were pasted together may each have their own part of one name. */
function keepFirst<Part>(kept: Map<string, Part>, id: string, part: Part, notes: Notes): void {
  if (!kept.has(id)) kept.set(id, part);
  else if (JSON.stringify(kept.get(id)) !== JSON.stringify(part))
    notes.leftOut.add(`A second, different definition of ${quoted(id)}.`);
}

function addRecordedParts(project: Project, records: Project[], notes: Notes): Map<string, Section> {
  const materials = new Map<string, Project['materials'][number]>();
  const sections = new Map<string, Section>();
  for (const record of records) {
    for (const material of record.materials) keepFirst(materials, material.id, material, notes);
    for (const section of record.sections) keepFirst(sections, section.id, section, notes);
    for (const { id, sections: entries } of record.catalogues ?? []) {
      const own = (project.catalogues ??= []).find((other) => other.id === id);
      if (!own) project.catalogues.push({ id, sections: entries });
      else
        own.sections.push(
          ...entries.filter(({ name }) => own.sections.every((other) => other.name !== name)),
        );
    }
  }
  if (materials.size > 0) project.materials = [...materials.values()];
  return sections;
}

/** The catalogue section of a line's layer, unless that is only the layer on which we exported it. */
function newProfileOf({ layer, record }: Line): string | undefined {
  const section = record?.sections[0];
  const exportedOn = section && layerName(section.shape === 'catalogue' ? section.name : section.id);
  return exportedOn?.toUpperCase() === layer.toUpperCase() ? undefined : profileOf(layer);
}

export function addMembers(project: Project, lines: Line[], options: ImportOptions, notes: Notes): void {
  const { layers = 'groups', members: type = 'bar' } = options;
  const sections = addRecordedParts(
    project,
    lines.flatMap(({ record }) => record ?? []),
    notes,
  );
  const nameOf = namer(
    'M',
    lines.map(({ record }) => record?.members[0]?.id),
  );
  const material = project.materials[0].id;
  const isOneLayer = lines.every(({ layer }) => layer === lines[0].layer);
  const [profiled, mapped] = [new Set<string>(), new Set<string>()];
  const unsized: Member[] = [];
  let plain = 0;

  project.members = lines.map((line) => {
    const { from, to, layer, record } = line;
    const recorded = record?.members[0];
    const member: Member = { id: '', from, to, material, ...recorded };
    Object.assign(member, { id: nameOf(recorded?.id), from, to });
    if (!recorded) plain++;
    if (!recorded && type === 'beam') member.type = type;

    const profile = newProfileOf(line);
    if (profile) {
      profiled.add(layer);
      keepFirst(sections, profile, { id: profile, shape: 'catalogue', name: profile }, notes);
      member.section = profile;
    } else if (!recorded) {
      unsized.push(member);
      const isNamed = layer !== '0' && layer !== '__proto__';
      if (isNamed && layers === 'sections') {
        if (!sections.has(layer)) sections.set(layer, { id: layer, shape: 'circle' });
        member.section = layer;
      } else if (isNamed && layers === 'groups' && !isOneLayer) member.group = layer;
      if (member.section ?? member.group) mapped.add(layer);
    }
    if (!member.up || member.up.length === project.dimension) return member;
    notes.leftOut.add('The turn of sections about their members, which was recorded for another dimension.');
    return patch(member, { up: undefined });
  });
  project.sections = [...sections.values()];

  const names = (set: Set<string>): string => listed([...set].map(quoted));
  if (profiled.size > 0) notes.assumed.add(`Layers read as catalogue sections: ${names(profiled)}.`);
  if (mapped.size > 0) {
    const meaning =
      layers === 'groups' ? 'groups, each sharing one area in a design' : 'solid round sections';
    notes.assumed.add(`Layers became ${meaning}: ${names(mapped)} (--layers).`);
  }
  if (plain > 0)
    notes.assumed.add(`Material ${quoted(material)} for ${formatCount(plain, 'member')} with none.`);
  noteAssumedType(plain, type, notes);
  assumeArea(unsized, project, notes);
}
