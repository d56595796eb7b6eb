export interface Problem {
  /** Such as `members[3] ("B7").area`; empty for the file as a whole. */
  place: string;
  cause: string;
  /** The same place as keys from the root of the project, where it has one. */
  path?: readonly PropertyKey[];
}

const MOST_SHOWN = 20;

export function describeProblem({ place, cause }: Problem): string {
  return place ? `${place}: ${cause}` : cause;
}

/** A fault in what the user gave, as opposed to a fault of the program. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: readonly Problem[]) {
    const lines = problems.slice(0, MOST_SHOWN).map(describeProblem);
    if (problems.length > MOST_SHOWN) lines.push(`and ${problems.length - MOST_SHOWN} more`);
    super(lines.join('\n'));
  }

  static at(place: string, cause: string): InputError {
    return new InputError([{ place, cause }]);
  }
}

/** Puts the file's name before the place of each problem. */
export function inFile(name: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => ({
      ...problem,
      place: problem.place ? `${name}: ${problem.place}` : name,
    })),
  );
}

export function refuse(cause: string): never {
  throw InputError.at('', cause);
}
