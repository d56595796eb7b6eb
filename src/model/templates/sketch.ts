import type { MemberProperties } from '../edits/draw';
import { cleanPoint } from '../edits/node-placer';
import type { Combination, Limits, Member, Node, Project, Study, Vector } from '../schema';

const TUBE = { id: 'Tube', shape: 'tube', ratio: 25 } as const;
/** In square metres: about a 34 mm tube. */
const LEAST_AREA = 1.5e-4;

/** Collects the nodes and the tubular members of a template. */
export class Sketch {
  readonly #nodes: Node[] = [];
  readonly #members: Member[] = [];

  constructor(readonly material: string) {}

  node(...at: Vector): string {
    const id = `N${this.#nodes.length + 1}`;
    this.#nodes.push({ id, at: cleanPoint(at) });
    return id;
  }

  member(from: string, to: string, properties: Omit<MemberProperties, 'material'>): string {
    const id = `M${this.#members.length + 1}`;
    this.#members.push({ id, from, to, material: this.material, section: TUBE.id, ...properties });
    return id;
  }

  /** Members from each node to the next. */
  chain(nodes: readonly string[], properties: Omit<MemberProperties, 'material'>): string[] {
    return nodes.slice(1).map((node, index) => this.member(nodes[index], node, properties));
  }

  ring(nodes: readonly string[], properties: Omit<MemberProperties, 'material'>): void {
    this.chain([...nodes, nodes[0]], properties);
  }

  parts(): Pick<Project, 'nodes' | 'members' | 'sections'> {
    return { nodes: this.#nodes, members: this.#members, sections: [TUBE] };
  }
}

export function times<Value>(count: number, make: (index: number) => Value): Value[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Strength and service combinations of the case "Dead" with variable cases that all act in full. */
export function combinationsWith(...variable: string[]): Combination[] {
  const each = (factor: number): Record<string, number> =>
    Object.fromEntries(variable.map((id) => [id, factor]));
  return [
    { id: 'ULS', factors: { Dead: 1.35, ...each(1.5) } },
    { id: 'SLS', factors: { Dead: 1, ...each(1) } },
  ];
}

/** The lightest sizes that are strong at ULS and stiff at SLS, and an analysis of the sizes as drawn. */
export function sizingStudies(
  direction: 'x' | 'y' | 'z',
  deflection: number,
  limits: Limits = { memberBuckling: true },
): Study[] {
  const displacement = [{ node: '*', direction, max: Number(deflection.toPrecision(3)), cases: ['SLS'] }];
  return [
    {
      id: 'lightest',
      name: 'Lightest design',
      goal: 'min-weight',
      cases: ['ULS'],
      limits: { stress: true, ...limits, displacement, area: { min: LEAST_AREA } },
    },
    { id: 'analysis', name: 'Analysis', goal: 'analyse' },
  ];
}
