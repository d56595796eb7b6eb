/** The names of the toolbox's parts, and what each can take. It loads no numerics. */

/** These need values alone, so they serve a direction set too. */
const VALUE_RULES = ['bracket', 'golden-section', 'fibonacci', 'quadratic-interpolation', 'brent'] as const;

export const STEP_RULE_IDS = [
  ...VALUE_RULES,
  'bisection',
  'cubic-interpolation',
  'newton-1d',
  'backtracking',
  'backtracking-interpolated',
  'backtracking-adaptive',
  'armijo',
  'goldstein',
  'fletcher',
  'strong-wolfe',
  'more-thuente',
] as const;

interface Traits {
  /** The step rules that it can use. */
  steps: 'any' | 'values' | 'none';
  /** What it works with: values alone, vectors, a dense matrix, or the Hessian, sparse or dense. */
  keeps: 'values' | 'vectors' | 'matrix' | 'hessian' | 'dense-hessian';
}

const BY_VECTORS: Traits = { steps: 'any', keeps: 'vectors' };
const BY_MATRIX: Traits = { steps: 'any', keeps: 'matrix' };
const BY_HESSIAN: Traits = { steps: 'any', keeps: 'hessian' };

const MINIMIZERS = {
  newton: BY_HESSIAN,
  'newton-gill-murray': BY_HESSIAN,
  'newton-gershgorin': BY_HESSIAN,
  'newton-indefinite': BY_HESSIAN,
  'newton-eigen': { steps: 'any', keeps: 'dense-hessian' },
  'trust-region': { steps: 'none', keeps: 'hessian' },
  'double-dogleg': { steps: 'none', keeps: 'hessian' },
  'trust-region-bfgs': { steps: 'none', keeps: 'matrix' },
  'least-squares': BY_HESSIAN,
  'matthies-strang': BY_HESSIAN,
  schubert: BY_HESSIAN,
  toint: BY_HESSIAN,
  bfgs: BY_MATRIX,
  'bfgs-hessian': BY_MATRIX,
  dfp: BY_MATRIX,
  'broyden-family': BY_MATRIX,
  huang: BY_MATRIX,
  sr1: BY_MATRIX,
  'l-bfgs': BY_VECTORS,
  'polak-ribiere': BY_VECTORS,
  'fletcher-reeves': BY_VECTORS,
  'beale-powell': BY_VECTORS,
  'steepest-descent': BY_VECTORS,
  powell: { steps: 'values', keeps: 'values' },
  univariate: { steps: 'values', keeps: 'values' },
  'nelder-mead': { steps: 'none', keeps: 'values' },
  'chen-simplex': { steps: 'none', keeps: 'values' },
} satisfies Record<string, Traits>;

export type MinimizerId = keyof typeof MINIMIZERS;
export type StepRuleId = (typeof STEP_RULE_IDS)[number];
export const MINIMIZER_IDS = Object.keys(MINIMIZERS) as MinimizerId[];

/** A minimizer, and a step rule where its usual one is not wanted. */
export interface Choice {
  minimizer: MinimizerId;
  lineSearch?: StepRuleId;
}

/** The choice that some options name. Any other name stands for the default. */
export function choiceOf(options: Readonly<Record<string, unknown>>, usual: MinimizerId): Choice {
  return {
    minimizer: MINIMIZER_IDS.find((id) => id === options.minimizer) ?? usual,
    lineSearch: STEP_RULE_IDS.find((id) => id === options.lineSearch),
  };
}

const DIRECT = { most: 12, why: 'it searches without gradients' };
const DENSE = { most: 1000, why: 'its matrix is dense' };
const DIAGONALISED = { most: 300, why: 'it finds every eigenvalue of a dense matrix' };
const DIFFERENCED = { most: 100, why: 'its second derivatives would come from differences' };

/** Why a choice cannot serve a problem of this size, worded to follow "cannot use". */
export function whyUnfit(
  { minimizer, lineSearch }: Choice,
  unknowns: number,
  hasHessian: boolean,
): string | undefined {
  const { steps, keeps }: Traits = MINIMIZERS[minimizer];
  if (lineSearch && steps === 'none') return `${lineSearch} with ${minimizer}, which makes no line search`;
  if (lineSearch && steps === 'values' && !VALUE_RULES.some((rule) => rule === lineSearch)) {
    return `${lineSearch} with ${minimizer}, which has no slopes: choose from ${VALUE_RULES.join(', ')}`;
  }
  const limit = {
    values: DIRECT,
    vectors: undefined,
    matrix: DENSE,
    hessian: hasHessian ? undefined : DIFFERENCED,
    'dense-hessian': hasHessian ? DIAGONALISED : DIFFERENCED,
  }[keeps];
  if (!limit || unknowns <= limit.most) return undefined;
  return `${minimizer} on ${unknowns} unknowns: ${limit.why}, so it takes at most ${limit.most}. Choose ${hasHessian ? 'newton' : 'l-bfgs'}`;
}
