import type { ConicProblem, Entry, MatrixInequality } from '../conic/problem';

/** The variables of a product, each as often as its power; empty for 1. */
type Monomial = readonly number[];

/** Σ monomial·matrix ⪰ 0. An entry off the diagonal stands for its mirror image too. */
export interface PolynomialInequality {
  order: number;
  terms: readonly { monomial: Monomial; entries: readonly Entry[] }[];
}

/** `powers` keeps only 1 and the powers of single variables: far smaller, but not sure to converge. */
export type Basis = 'full' | 'powers';

export interface MomentOrder {
  order: number;
  basis: Basis;
}

function monomials(count: number, degree: number, basis: Basis): Monomial[] {
  const all: Monomial[] = [[]];
  for (const monomial of all) {
    if (monomial.length === degree) break;
    const last = monomial.at(-1);
    const end = basis === 'powers' && last !== undefined ? last + 1 : count;
    for (let variable = last ?? 0; variable < end; variable++) all.push([...monomial, variable]);
  }
  return all;
}

const scalar = (monomial: Monomial, value: number): PolynomialInequality['terms'][number] => ({
  monomial,
  entries: [[0, 0, value]],
});

/**
 * Lasserre's relaxation of: minimise x[goal] over [−1, 1]ⁿ subject to the inequalities. Each monomial becomes an
 * unknown moment, of which the first n stand for x. With m the basis, m·mᵀ ⊗ g ⪰ 0 holds for every constraint g
 * and for g = 1; m loses half of g's degree, rounded up.
 */
export function momentRelaxation(
  count: number,
  goal: number,
  inequalities: readonly PolynomialInequality[],
  { order, basis }: MomentOrder,
): ConicProblem {
  const variables = Array.from({ length: count }, (_, variable) => variable);
  const moments = new Map(variables.map((variable) => [String(variable), variable]));
  const momentOf = (monomial: number[]): number => {
    if (monomial.length === 0) return -1;
    const key = monomial.sort((a, b) => a - b).join();
    if (!moments.has(key)) moments.set(key, moments.size);
    return moments.get(key) ?? -1;
  };

  const localise = ({ order: size, terms }: PolynomialInequality): MatrixInequality => {
    const degree = Math.max(...terms.map(({ monomial }) => monomial.length));
    const m = monomials(count, order - Math.ceil(degree / 2), basis);
    const byMoment = new Map<number, Entry[]>();
    for (let p = 0; p < m.length; p++) {
      for (let q = 0; q <= p; q++) {
        for (const { monomial, entries } of terms) {
          const moment = momentOf([...m[p], ...m[q], ...monomial]);
          const list = byMoment.get(moment) ?? [];
          byMoment.set(moment, list);
          for (const [i, j, value] of entries) {
            list.push([p * size + i, q * size + j, value]);
            if (p !== q && i !== j) list.push([p * size + j, q * size + i, value]);
          }
        }
      }
    }
    return {
      order: m.length * size,
      constant: { entries: byMoment.get(-1) ?? [] },
      terms: [...byMoment].flatMap(([variable, entries]) => (variable < 0 ? [] : { variable, entries })),
    };
  };

  const semidefinite = [
    { order: 1, terms: [scalar([], 1)] },
    ...variables.map((variable) => ({ order: 1, terms: [scalar([], 1), scalar([variable, variable], -1)] })),
    ...inequalities,
  ].map(localise);
  const cost = new Float64Array(moments.size);
  cost[goal] = 1;
  // The moments of a point of the box are within ±1, which is all that a proved bound needs.
  return { cost, semidefinite, magnitudes: cost.map(() => 1) };
}

function choose(n: number, k: number): number {
  return k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k;
}

/** How many monomials of at most this degree a basis has. */
export function basisSize(count: number, degree: number, basis: Basis): number {
  return basis === 'full' ? choose(count + degree, degree) : 1 + count * degree;
}

/** How many unknowns a relaxation has, where each term of a constraint is one variable or its square. */
export function momentCount(count: number, { order, basis }: MomentOrder): number {
  if (basis === 'full') return choose(count + 2 * order, 2 * order) - 1;
  // The moment matrix pairs two powers up to the order. A constraint takes two lower ones, and a first or second.
  const pairs = new Set<string>();
  const triples = new Set<string>();
  for (let p = 1; p <= order; p++) for (let q = 1; q <= order; q++) pairs.add([p, q].join());
  for (let p = 0; p < order; p++) {
    for (let q = 0; q < order; q++) {
      for (const own of [1, 2]) {
        for (const [a, b] of [
          [p + own, q],
          [p + q, own],
        ])
          if (a * b > 0) pairs.add([a, b].join()).add([b, a].join());
        if (p * q > 0) for (const at of [0, 1, 2]) triples.add([p, q].toSpliced(at, 0, own).join());
      }
    }
  }
  return 2 * order * count + pairs.size * choose(count, 2) + triples.size * choose(count, 3);
}
