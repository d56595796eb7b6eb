import type { AreaLoad, LoadCase, Project, Study } from '../schema';
import { patch, rewrite, rewriteOptional, unlessEmpty } from './lists';

/** The id that now stands for an old one, or undefined if it is gone. */
type Follow = (id: string) => string | undefined;

function following<Key extends string>(key: Key, follow: Follow) {
  return <Part extends Record<Key, string>>(part: Part): Part | undefined => {
    const id = part[key] === '*' ? '*' : follow(part[key]);
    if (id === undefined) return undefined;
    return id === part[key] ? part : { ...part, [key]: id };
  };
}

function followIds(ids: string[], follow: Follow): string[] {
  const followed = ids.map(follow);
  if (followed.every((id, index) => id === ids[index])) return ids;
  return [...new Set(followed.filter((id) => id !== undefined))];
}

function followPanel(load: AreaLoad, follow: Follow): AreaLoad | undefined {
  const corners = followIds(load.corners, follow);
  const isWhole = corners.length >= 3 && load.corners.every((id) => follow(id) !== undefined);
  return isWhole ? patch(load, { corners }) : undefined;
}

function followWorstCase(
  { worstCaseOf }: Study,
  place: 'member' | 'node',
  follow: Follow,
): Study['worstCaseOf'] {
  const id = worstCaseOf?.[place];
  return worstCaseOf && id !== undefined
    ? unlessEmpty(patch(worstCaseOf, { [place]: follow(id) }))
    : worstCaseOf;
}

function followStudyNodes(study: Study, follow: Follow): Study {
  const atNode = following('node', follow);
  const { limits, uncertainty } = study;
  let loads = uncertainty?.loads;
  if (loads && loads.patterns !== 'all') {
    const before = loads.patterns;
    const patterns = before
      .map((pattern) => rewriteOptional(pattern, atNode))
      .filter((kept) => kept !== undefined);
    if (before.some((pattern, index) => pattern !== patterns[index]))
      loads = unlessEmpty(patterns) && { ...loads, patterns };
  }
  return patch(study, {
    limits: limits && patch(limits, { displacement: rewriteOptional(limits.displacement, atNode) }),
    uncertainty:
      loads === uncertainty?.loads ? uncertainty : unlessEmpty(patch(uncertainty ?? {}, { loads })),
    move: rewriteOptional(study.move, atNode),
    worstCaseOf: followWorstCase(study, 'node', follow),
  });
}

/** Each order between members or groups passes to their successors, and goes if either side has none. */
export function followOrder(project: Project, successors: (id: string) => string[]): Project {
  if (!project.studies.some(({ limits }) => limits?.order)) return project;
  const known = new Set<string | undefined>();
  for (const { id, group } of project.members) known.add(id).add(group);
  const present = (id: string): string[] => successors(id).filter((next) => known.has(next));
  const studies = rewrite(project.studies, (study) => {
    if (!study.limits?.order) return study;
    const order = study.limits.order
      .flatMap(([a, b]) =>
        present(a).flatMap((larger) => present(b).map((smaller): [string, string] => [larger, smaller])),
      )
      .filter(([larger, smaller]) => larger !== smaller);
    if (JSON.stringify(order) === JSON.stringify(study.limits.order)) return study;
    return { ...study, limits: patch(study.limits, { order: unlessEmpty(order) }) };
  });
  return patch(project, { studies });
}

export function rewriteCases(project: Project, changes: (loadCase: LoadCase) => Partial<LoadCase>): Project {
  return patch(project, {
    loadCases: rewrite(project.loadCases, (loadCase) => patch(loadCase, changes(loadCase))),
  });
}

/** Brings loads and limits into line with a list of members that has already been changed. */
export function followMembers(project: Project, follow: Follow): Project {
  const onMember = following('member', follow);
  const loaded = rewriteCases(project, ({ distributed, point, temperature }) => ({
    distributed: rewriteOptional(distributed, onMember),
    point: rewriteOptional(point, onMember),
    temperature: rewriteOptional(temperature, onMember),
  }));
  const studies = rewrite(loaded.studies, (study) =>
    patch(study, { worstCaseOf: followWorstCase(study, 'member', follow) }),
  );
  return followOrder(patch(loaded, { studies }), (id) => [follow(id) ?? id]);
}

/** Redirects every reference to a node. A member goes if it loses an end or its ends become one node. */
export function followNodes(project: Project, follow: Follow): Project {
  const gone = new Set<string>();
  const members = rewrite(project.members, (member) => {
    const [from, to] = [follow(member.from), follow(member.to)];
    if (from === member.from && to === member.to) return member;
    if (from !== undefined && to !== undefined && from !== to) return { ...member, from, to };
    gone.add(member.id);
    return undefined;
  });
  const atNode = following('node', follow);
  const framed = patch(project, {
    members,
    supports: rewrite(project.supports, atNode),
    studies: rewrite(project.studies, (study) => followStudyNodes(study, follow)),
  });
  const loaded = rewriteCases(framed, ({ nodal, settlements, area }) => ({
    nodal: rewriteOptional(nodal, atNode),
    settlements: rewriteOptional(settlements, atNode),
    area: rewriteOptional(area, (load) => followPanel(load, follow)),
  }));
  return gone.size === 0 ? loaded : followMembers(loaded, (id) => (gone.has(id) ? undefined : id));
}

/** A study or limit that loses all of its cases falls back to its default, rather than to no load at all. */
export function followCases(project: Project, follow: Follow): Project {
  const inCases = <Part extends { cases?: string[] }>(part: Part): Part =>
    part.cases?.length
      ? (patch<{ cases?: string[] }>(part, { cases: unlessEmpty(followIds(part.cases, follow)) }) as Part)
      : part;
  const studies = rewrite(project.studies, (study) => {
    const { limits } = study;
    return patch(inCases(study), {
      limits: limits && patch(limits, { displacement: rewriteOptional(limits.displacement, inCases) }),
    });
  });
  return patch(project, { studies });
}

export function replacing(old: string, next: string | undefined): Follow {
  return (id) => (id === old ? next : id);
}
