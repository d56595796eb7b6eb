import { InputError } from '../../model/input-error';
import { SIZE_LIMITS } from '../../model/size-limits';
import { quoted } from '../../model/wording/names';

/** The numbers of one entry, in the file's order, and the line on which it starts. */
export interface Entry {
  line: number;
  values: number[];
}

export interface StaticCase {
  gravity: number[];
  nodal: Entry[];
  uniform: Entry[];
  trapezoidal: Entry[];
  point: Entry[];
  temperature: Entry[];
  displacements: Entry[];
}

export interface Frame3dd {
  title: string;
  comments: string;
  nodes: Entry[];
  reactions: Entry[];
  elements: Entry[];
  hasShear: boolean;
  hasGeometricStiffness: boolean;
  cases: StaticCase[];
  modes: number;
  isLumped: boolean;
  nodeMasses: Entry[];
  elementMasses: Entry[];
  /** The line of what follows the list of modes to animate, which can only ask for matrix condensation. */
  condensation?: number;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LONGEST_NUMBER = 50;
const LARGEST = 1e30;
const MOST_COMMENTS = 20_000;

/** After its title the file is a stream of numbers. As in Frame3DD, #, % and ? start comments, and , ; and " are spaces. */
class Stream {
  line = 1;
  comments = '';
  readonly #tokens = /\r\n?|\n|[#%?][^\r\n]*|[^\s,;"#%?]+/g;
  #ahead?: string;

  constructor(private readonly text: string) {}

  get hasEnded(): boolean {
    while (this.#ahead === undefined) {
      const [token] = this.#tokens.exec(this.text) ?? [''];
      if (/^[\r\n]/.test(token)) this.line++;
      else if (!/^[#%?]/.test(token)) this.#ahead = token;
      else if (this.comments.length < MOST_COMMENTS) this.comments += `${token.slice(1, 200)}\n`;
    }
    return this.#ahead === '';
  }

  number(what: string): number {
    if (this.hasEnded) throw InputError.at(`line ${this.line}`, `the file ends before ${what}`);
    const token = this.#ahead ?? '';
    this.#ahead = undefined;
    if (token.length < LONGEST_NUMBER && NUMBER.test(token) && Math.abs(Number(token)) < LARGEST)
      return Number(token) + 0;
    throw InputError.at(`line ${this.line}`, `${quoted(token)} is not a number, in ${what}`);
  }

  numbers(count: number, what: string): number[] {
    return Array.from({ length: count }, () => this.number(what));
  }

  count(what: string, most: number): number {
    const count = this.number(`the number of ${what}`);
    if (Number.isInteger(count) && count >= 0 && count <= most) return count;
    throw InputError.at(
      `line ${this.line}`,
      `the number of ${what} must be a whole number up to ${most.toLocaleString('en')}, not ${count}; a value may be missing or surplus above it`,
    );
  }

  /** A count, then so many entries of `width` numbers. */
  list(what: string, width: number): Entry[] {
    return Array.from({ length: this.count(what, SIZE_LIMITS.members) }, () => {
      const first = this.number(`the ${what}`);
      return { line: this.line, values: [first, ...this.numbers(width - 1, `the ${what}`)] };
    });
  }
}

function readCase(stream: Stream): StaticCase {
  return {
    gravity: stream.numbers(3, 'the gravity of a load case'),
    nodal: stream.list('loaded nodes', 7),
    uniform: stream.list('uniform loads', 4),
    trapezoidal: stream.list('trapezoidal loads', 13),
    point: stream.list('point loads within members', 5),
    temperature: stream.list('temperature loads', 8),
    displacements: stream.list('prescribed displacements', 7),
  };
}

function readDynamics(
  stream: Stream,
): Pick<Frame3dd, 'modes' | 'isLumped' | 'nodeMasses' | 'elementMasses' | 'condensation'> {
  const modes = stream.hasEnded ? 0 : stream.count('modes', 10_000);
  if (modes === 0) return { modes, isLumped: false, nodeMasses: [], elementMasses: [] };
  const [, lumping] = stream.numbers(5, 'the settings of the modal analysis');
  const nodeMasses = stream.list('nodes with extra mass', 5);
  const elementMasses = stream.list('members with extra mass', 2);
  if (!stream.hasEnded) stream.list('modes to animate', 1);
  if (!stream.hasEnded) stream.number('the pan rate');
  const condenses = !stream.hasEnded && stream.number('the condensation') !== 0;
  return {
    modes,
    isLumped: lumping !== 0,
    nodeMasses,
    elementMasses,
    condensation: condenses ? stream.line : undefined,
  };
}

export function parseFrame3dd(text: string): Frame3dd {
  const [title] = /^[^\r\n]*/.exec(text) ?? [''];
  const stream = new Stream(text.slice(title.length));
  const nodes = stream.list('nodes', 5);
  const reactions = stream.list('nodes with reactions', 7);
  const elements = stream.list('frame elements', 13);
  const [shear, geometric] = stream.numbers(5, 'the settings of the analysis');
  const cases = Array.from({ length: stream.count('load cases', SIZE_LIMITS.cases) }, () => readCase(stream));
  const dynamics = readDynamics(stream);
  return {
    title: title.slice(0, 500).replace(/^[\s"#]+|[\s",;]+$/g, ''),
    comments: stream.comments,
    nodes,
    reactions,
    elements,
    hasShear: shear !== 0,
    hasGeometricStiffness: geometric !== 0,
    cases,
    ...dynamics,
  };
}
