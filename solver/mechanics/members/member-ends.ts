import { slopeOf, STRETCH, TWIST, type Element, type Measures } from './element';

/** Twelve numbers in the order of an element's coefficients: the coefficients, or the forces that work on them. */
export type EndValues = number[];

/** Receives what is to be added at one place of a vector. */
export type Sink = (place: number, value: number) => void;

export function noEndValues(): EndValues {
  // One literal that is not an integer keeps the array in its unboxed floating-point form.
  return [-0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** Where the nodal translation or rotation that drives a coefficient starts in a motion. */
export function nodalPlace({ member }: Element, coefficient: number): number {
  return coefficient < 6
    ? 6 * member.from + (coefficient < 3 ? 0 : 3)
    : 6 * member.to + (coefficient < 9 ? 0 : 3);
}

/** c = C·u or, with the measures' rates, its rate at constant u. */
export function gather(element: Element, motion: Float64Array, rates?: Measures): EndValues {
  const { frame } = rates ?? element;
  const { released, isBeam } = element;
  const values = noEndValues();
  for (let k = 0; k < 12; k++) {
    const row = 3 * (k % 6);
    if (row >= 9 && !isBeam) continue;
    if (released && released[k] >= 0) {
      if (!rates) values[k] = motion[released[k]];
      continue;
    }
    const at = nodalPlace(element, k);
    values[k] = frame[row] * motion[at] + frame[row + 1] * motion[at + 1] + frame[row + 2] * motion[at + 2];
  }
  return values;
}

/** How much a member with no releases lengthens or, with the measures' rates, the rate of that at constant u. */
export function stretchOf(element: Element, motion: Float64Array, rates?: Measures): number {
  const { frame } = rates ?? element;
  const from = 6 * element.member.from;
  const to = 6 * element.member.to;
  return (
    frame[0] * motion[to] +
    frame[1] * motion[to + 1] +
    frame[2] * motion[to + 2] -
    (frame[0] * motion[from] + frame[1] * motion[from + 1] + frame[2] * motion[from + 2])
  );
}

/** Cᵀ·q or, with the measures' rates, its rate at constant q. */
export function scatter(element: Element, forces: EndValues, sink: Sink, rates?: Measures): void {
  const { released } = element;
  if (!released) return scatterToNodes(element, forces, sink, rates);
  if (!rates) released.forEach((place, k) => place >= 0 && sink(place, forces[k]));
  const joined = forces.map((force, k) => (released[k] >= 0 ? 0 : force));
  scatterToNodes(element, joined, sink, rates);
}

/** As `scatter`, but past any releases. */
export function scatterToNodes(element: Element, forces: EndValues, sink: Sink, rates?: Measures): void {
  const { frame } = rates ?? element;
  for (let k = 0; k < 12; k += 3) {
    const a = forces[k];
    const b = forces[k + 1];
    const c = forces[k + 2];
    if (a === 0 && b === 0 && c === 0) continue;
    const at = nodalPlace(element, k);
    for (let axis = 0, entry = 3 * (k % 6); axis < 3; axis++, entry++) {
      const value = a * frame[entry] + b * frame[entry + 3] + c * frame[entry + 6];
      if (value !== 0) sink(at + axis, value);
    }
  }
}

/** Adds k·c to `forces`. Working from the strains keeps a large rigid motion from drowning them in round-off. */
export function addElasticForces(forces: EndValues, stiffness: readonly number[], c: EndValues): EndValues {
  for (let field = STRETCH; field <= TWIST; field++) {
    const k = stiffness[field];
    if (k === 0) continue;
    const chord = c[6 + field] - c[field];
    let far = k * chord;
    if (field !== STRETCH && field !== TWIST) {
      const slope = slopeOf(field);
      const first = c[slope] - chord;
      const second = c[6 + slope] - chord;
      forces[slope] += k * (4 * first + 2 * second);
      forces[6 + slope] += k * (2 * first + 4 * second);
      far = -6 * k * (first + second);
    }
    forces[field] -= far;
    forces[6 + field] += far;
  }
  return forces;
}

/** cᵀ·k·c as a sum of squares, so that a rigid motion gives 1e-32 rather than 1e-16. */
export function strainEnergy(stiffness: readonly number[], c: EndValues): number {
  let energy = 0;
  for (let field = STRETCH; field <= TWIST; field++) {
    const chord = c[6 + field] - c[field];
    if (field === STRETCH || field === TWIST) {
      energy += stiffness[field] * chord ** 2;
    } else {
      const [first, second] = [c[slopeOf(field)], c[6 + slopeOf(field)]];
      energy += stiffness[field] * (3 * (first + second - 2 * chord) ** 2 + (first - second) ** 2);
    }
  }
  return energy;
}
