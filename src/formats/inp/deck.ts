import { realText } from '../exporting/real-text';

/** A node's number, one of its freedoms from 1 to 6, and a factor on it. */
export type Term = readonly [node: number, freedom: number, factor: number];

/** Abaqus reads 256 characters of a line; these are fewer, for people. */
const COMMENT_WIDTH = 110;
const TERMS_A_LINE = 4;

/** In plain ASCII and on one line, as in JSON. */
function ascii(text: string): string {
  return text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The lines of an input file. Users' names appear in comments alone, where they can break nothing. */
export class Deck {
  readonly lines: string[] = [];
  /** Freedoms of the deck's own nodes that every step holds still. */
  readonly held: Term[] = [];

  /** Nodes and elements that the deck needs for itself are numbered after these. */
  constructor(
    private nodes: number,
    private elements: number,
  ) {}

  add(...lines: string[]): void {
    this.lines.push(...lines);
  }

  comment(text: string): void {
    const parts =
      ascii(text).match(new RegExp(`.{1,${COMMENT_WIDTH}}(?= |$)|.{${COMMENT_WIDTH}}`, 'g')) ?? [];
    for (const part of parts) this.add(`** ${part}`);
  }

  extraNode(at: readonly number[]): number {
    this.add('*NODE', `${++this.nodes}, ${reals(at)}`);
    return this.nodes;
  }

  extraElement(): number {
    return ++this.elements;
  }

  /** Σ factor·u = 0. The first freedom is eliminated, so nothing else may prescribe it. */
  equation(terms: readonly Term[]): void {
    const fields = terms
      .filter(([, , factor]) => factor !== 0)
      .map(([node, freedom, factor]) => `${node}, ${freedom}, ${realText(factor)}`);
    this.add('*EQUATION', String(fields.length));
    for (let k = 0; k < fields.length; k += TERMS_A_LINE)
      this.add(fields.slice(k, k + TERMS_A_LINE).join(', '));
  }

  spring(node: number, freedom: number, stiffness: number): void {
    const element = this.extraElement();
    const set = `SPRING${element}`;
    this.add(`*ELEMENT, TYPE=SPRING1, ELSET=${set}`, `${element}, ${node}`);
    this.add(`*SPRING, ELSET=${set}`, String(freedom), realText(stiffness));
  }

  /** A new node that moves along x alone. It needs its spring even with no stiffness, or it would count as held. */
  spareFreedom(at: readonly number[], stiffness: number): number {
    const node = this.extraNode(at);
    this.spring(node, 1, stiffness);
    this.held.push([node, 2, 0], [node, 3, 0]);
    return node;
  }

  /** A spring on Σ factor·u, which may hold rotations: CalculiX ignores a spring that is put on one. */
  springOn(terms: readonly Term[], at: readonly number[], stiffness: number): void {
    this.equation([[this.spareFreedom(at, stiffness), 1, -1], ...terms]);
  }
}

export function reals(values: readonly number[]): string {
  return values.map(realText).join(', ');
}
