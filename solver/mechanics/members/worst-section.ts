import { bendingStress } from '../sections';
import { STRETCH, type Element } from './element';
import {
  breakpoints,
  sectionForcesAt,
  type Cut,
  type MemberForces,
  type SectionForces,
} from './member-forces';

const SAMPLES = 8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const PRECISION = 1e-8;

export interface Peak extends Cut {
  value: number;
}

/** The largest normal stress of one sign (1 for tension, −1 for compression) on a section, as a magnitude. */
function normalStress(element: Element, sign: number, { axial, momentY, momentZ }: SectionForces): number {
  return (sign * axial) / element.area + element.length * bendingStress(element.section, momentY, momentZ);
}

/** Where a convex function of the section forces is largest, between two places along a member. */
export function worstSection(
  forces: MemberForces,
  measure: (section: SectionForces) => number,
  from = 0,
  to = 1,
): Peak {
  const peakAt = (xi: number, after: boolean): Peak => ({
    xi,
    after,
    value: measure(sectionForcesAt(forces, { xi, after })),
  });
  let worst = peakAt(from, true);
  const consider = (peak: Peak): void => {
    if (peak.value > worst.value) worst = peak;
  };
  // Forces that vary linearly are worst at an end.
  if (forces.terms.length === 0) {
    consider(peakAt(to, false));
    return worst;
  }

  const places = breakpoints(forces, from, to);
  for (let piece = 1; piece < places.length; piece++) {
    const [start, end] = [places[piece - 1], places[piece]];
    const inside = (xi: number): Peak => peakAt(xi, xi < end);
    const samples = Array.from({ length: SAMPLES + 1 }, (_, k) =>
      inside(k === SAMPLES ? end : start + ((end - start) * k) / SAMPLES),
    );
    samples.forEach((sample, k) => {
      const [left, right] = [samples[k - 1] ?? sample, samples[k + 1] ?? sample];
      if (sample.value < left.value || sample.value < right.value) return;
      consider(sample);
      const isLevel = left.value === sample.value && right.value === sample.value;
      const isEnd = k === 0 || k === SAMPLES;
      const inwards = sample.xi + (k === 0 ? 1e-6 : -1e-6) * (end - start);
      if (isLevel || (isEnd && inside(inwards).value <= sample.value)) return;
      consider(goldenSection(inside, left.xi, right.xi));
    });
  }
  return worst;
}

/** Magnitudes at the worst sections of a member; 0 where it has none of that sign. */
export interface Extremes {
  tension: number;
  compression: number;
  tensileForce: number;
  compressiveForce: number;
}

/** With the places of the two stresses. */
export interface PlacedExtremes extends Extremes {
  tensionAt: number;
  compressionAt: number;
}

export function barExtremes(force: number, area: number): Extremes {
  const tensileForce = Math.max(0, force);
  const compressiveForce = Math.max(0, -force);
  return {
    tension: tensileForce && tensileForce / area,
    compression: compressiveForce && compressiveForce / area,
    tensileForce,
    compressiveForce,
  };
}

export function beamExtremes(element: Element, forces: MemberForces): PlacedExtremes {
  const tension = worstStress(element, forces, 1);
  const compression = worstStress(element, forces, -1);
  const start = 0 - forces.ends[STRETCH];
  const varies = forces.terms.some(({ values }) => values[STRETCH] !== 0);
  return {
    tension: Math.max(0, tension.value),
    compression: Math.max(0, compression.value),
    tensileForce: Math.max(0, varies ? worstSection(forces, ({ axial }) => axial).value : start),
    compressiveForce: Math.max(0, varies ? worstSection(forces, ({ axial }) => -axial).value : -start),
    tensionAt: tension.xi,
    compressionAt: compression.xi,
  };
}

function worstStress(element: Element, forces: MemberForces, sign: number): Peak {
  return worstSection(forces, (section) => normalStress(element, sign, section));
}

function goldenSection(peakAt: (xi: number) => Peak, low: number, high: number): Peak {
  let left = peakAt(high - GOLDEN * (high - low));
  let right = peakAt(low + GOLDEN * (high - low));
  while (high - low > PRECISION) {
    if (left.value > right.value) {
      high = right.xi;
      right = left;
      left = peakAt(high - GOLDEN * (high - low));
    } else {
      low = left.xi;
      left = right;
      right = peakAt(low + GOLDEN * (high - low));
    }
  }
  return left.value > right.value ? left : right;
}
