import type { Goal, LimitKind, Study, Theory } from '../schema';

export const GOAL_WORDS: Record<Goal, { label: string; hint: string; objective: string }> = {
  analyse: {
    label: 'Analyse as drawn',
    hint: 'Forces, deflections and reactions, checked against any limits.',
    objective: 'Volume',
  },
  'min-volume': {
    label: 'Least material',
    hint: 'The design of least volume that meets every limit.',
    objective: 'Volume',
  },
  'min-weight': {
    label: 'Lightest design',
    hint: 'The design of least mass that meets every limit.',
    objective: 'Mass',
  },
  'min-compliance': {
    label: 'Stiffest design',
    hint: 'The least work done by the loads (compliance), within a volume limit.',
    objective: 'Compliance',
  },
  'max-robustness': {
    label: 'Most robust design',
    hint: 'The design that bears the largest uncertain load, within a volume limit.',
    objective: 'Robustness',
  },
  'max-frequency': {
    label: 'Highest frequency',
    hint: 'The highest first natural frequency, within a volume limit.',
    objective: 'First frequency',
  },
};

export const THEORY_WORDS: Record<Theory, { label: string; hint?: string }> = {
  elastic: { label: 'Linear elastic' },
  plastic: {
    label: 'Plastic',
    hint: 'Equilibrium and strength alone: members may yield and share out their forces.',
  },
  'large-displacement': {
    label: 'Large displacements',
    hint: 'Equilibrium in the deformed shape, for arches, domes and nets. Analysis only.',
  },
};

export const LIMIT_WORDS: Record<LimitKind, string> = {
  stress: 'Allowable stress',
  memberBuckling: 'Member buckling',
  code: 'Design code',
  stability: 'Global stability',
  displacement: 'Displacement',
  volume: 'Volume',
  compliance: 'Compliance',
  frequency: 'Natural frequency',
  area: 'Member areas',
  order: 'Order of sizes',
};

export function studyName({ name, id }: Study): string {
  return name ?? id;
}
