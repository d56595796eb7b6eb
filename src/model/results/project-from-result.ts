import { sectionDimensions } from '../catalogue';
import { refuse } from '../input-error';
import { endLoads } from '../loads/end-loads';
import { freeId } from '../edits/ids';
import { patch, rewrite, unlessEmpty } from '../edits/lists';
import { followMembers, followNodes, rewriteCases } from '../edits/references';
import { allNodes } from '../nodes';
import type { AreaLoad, Member, NodalLoad, Project, Result, Section, Vector } from '../schema';
import { shareAreaLoad } from '../loads/share-area-load';
import { formatCount } from '../units';
import { listed, quoted } from '../wording/names';
import { studyName } from '../wording/study';

function designedMembers(project: Project, result: Result): Pick<Project, 'members' | 'sections'> {
  const sections: Section[] = [...project.sections];
  const sectionNamed = (name: string, catalogue?: string, present?: string): string => {
    if (!sectionDimensions(project, { name, catalogue }))
      refuse(`The catalogue has lost section "${name}" since this result was found; solve again`);
    const alike = sections.filter(
      (section) => section.shape === 'catalogue' && section.name === name && section.catalogue === catalogue,
    );
    const known = alike.find(({ id }) => id === present) ?? alike.at(0);
    if (!known)
      sections.push({
        id: freeId(name, sections),
        shape: 'catalogue',
        name,
        ...(catalogue && { catalogue }),
      });
    return (known ?? sections[sections.length - 1]).id;
  };
  const drawn = new Map(project.members.map((member) => [member.id, member]));
  const ids = new Set([...drawn.keys(), ...Object.keys(result.members)]);
  const members = [...ids].flatMap((id): Member[] => {
    if (!Object.hasOwn(result.members, id) || !(result.members[id].area > 0)) return [];
    const { from, to, area, section, catalogue } = result.members[id];
    const like =
      drawn.get(id) ??
      project.candidates ??
      refuse(`The model has lost member "${id}" since this result was found; solve again`);
    const member = drawn.get(id) ?? { id, from, to, material: like.material };
    return [
      patch<Member>(member, {
        from,
        to,
        area,
        section: section ? sectionNamed(section, catalogue, like.section) : like.section,
      }),
    ];
  });
  return { members, sections };
}

function loadedNodes({ loadCases, studies }: Project): string[] {
  const patterns = studies.flatMap(({ uncertainty }) =>
    Array.isArray(uncertainty?.loads?.patterns) ? uncertainty.loads.patterns.flat() : [],
  );
  return [
    ...[...loadCases.flatMap(({ nodal = [] }) => nodal), ...patterns].map(({ node }) => node),
    ...loadCases.flatMap(({ area = [] }) => area.flatMap(({ corners }) => corners)),
  ];
}

/** Whether the design would share an area load as the model did. */
function sharesAlike(
  design: Project,
  load: AreaLoad,
  shares: NodalLoad[],
  isMoved: (id: string) => boolean,
): boolean {
  if (shares.some(({ node }) => isMoved(node))) return false;
  const nodes = new Set(shareAreaLoad(design, load).map(({ node }) => node));
  return nodes.size === shares.length && shares.every(({ node }) => nodes.has(node));
}

/** Masses and displacement limits go with the nodes that the design does without. */
function droppedWithNodes({ nodes, studies }: Project, used: ReadonlySet<string>): string[] {
  const remark = (what: string, ids: string[]): string[] => {
    const gone = [...new Set(ids)].filter((id) => id !== '*' && !used.has(id));
    return gone.length > 0 ? [`${what} left out, as no member reaches ${listed(gone.map(quoted))}.`] : [];
  };
  return [
    ...remark(
      'Added masses were',
      nodes.filter(({ mass }) => mass).map(({ id }) => id),
    ),
    ...studies.flatMap((study) =>
      remark(
        `In "${studyName(study)}", displacement limits were`,
        study.limits?.displacement?.map(({ node }) => node) ?? [],
      ),
    ),
  ];
}

/**
 * The design in a result as a model of its own, which analyses to the same figures. Chosen candidates become members and
 * used grid nodes are listed under their ids. Every load keeps acting where it did, and the notes say which changed form
 * and what was left out.
 */
export function projectFromResult(project: Project, result: Result): Project {
  const { members, sections } = designedMembers(project, result);
  if (members.length === 0) refuse('This result holds no design');
  const placeOf = (id: string): Vector | undefined =>
    Object.hasOwn(result.nodes, id) ? result.nodes[id].at : undefined;
  const moved = new Set<string>();
  const nodes = allNodes(project).map((node) => {
    const at = placeOf(node.id) ?? node.at;
    if (at.every((value, axis) => value === node.at[axis])) return node;
    moved.add(node.id);
    return { ...node, at };
  });
  const drawn = patch(project, { nodes, grids: [], candidates: undefined, members, sections });
  const kept = new Set(members.map(({ id }) => id));
  const vanished = new Map(
    project.members.filter(({ id }) => !kept.has(id)).map((member) => [member.id, member]),
  );

  const remarks: string[] = [];
  const loaded = rewriteCases(drawn, (loadCase) => {
    const handed = endLoads(drawn, loadCase, vanished);
    if (handed.length > 0)
      remarks.push(`In "${loadCase.id}", loads on members that vanished now act at their ends.`);
    const shared: NodalLoad[][] = [];
    const area = rewrite(loadCase.area ?? [], (load) => {
      const shares = shareAreaLoad(project, load);
      if (sharesAlike(drawn, load, shares, (id) => moved.has(id))) return load;
      shared.push(shares);
      return undefined;
    });
    if (shared.length > 0)
      remarks.push(`In "${loadCase.id}", nodal loads stand for ${formatCount(shared.length, 'area load')}.`);
    return { area: unlessEmpty(area), nodal: unlessEmpty([loadCase.nodal ?? [], handed, ...shared].flat()) };
  });

  const ends = members.flatMap(({ from, to }) => [from, to]);
  const used = new Set([...ends, ...loadedNodes(loaded)]);
  const present = nodes.filter(({ id }) => used.has(id));
  if (present.length < used.size) refuse('The model has lost nodes since this result was found; solve again');
  remarks.push(...droppedWithNodes(project, used));
  const design = followNodes(
    followMembers({ ...loaded, nodes: present }, (id) => (vanished.has(id) ? undefined : id)),
    (id) => (used.has(id) ? id : undefined),
  );
  const { studies, notes } = design;
  return patch(design, {
    notes: [notes, ...remarks].filter(Boolean).join('\n') || undefined,
    studies: studies.some(({ goal }) => goal === 'analyse')
      ? studies
      : [...studies, { id: freeId('analysis', studies), name: 'Analysis', goal: 'analyse' }],
  });
}
