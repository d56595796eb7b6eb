import type { Section } from '../schema';

export const SHAPES: Record<Section['shape'], { label: string; summary: string }> = {
  circle: { label: 'Solid round', summary: 'Each member’s area sets its diameter.' },
  square: { label: 'Solid square', summary: 'Each member’s area sets its side.' },
  rectangle: {
    label: 'Solid rectangle',
    summary: 'Each member’s area sets its size. The depth lies along local y.',
  },
  tube: { label: 'Round tube', summary: 'Each member’s area sets its diameter and wall.' },
  catalogue: {
    label: 'Rolled hollow section',
    summary:
      'Such as CHS 114.3x5 or SHS 100x5 in mm, HSS6.625x0.280 or HSS6x6x1/4 in inches. It sets the area too.',
  },
  fixed: {
    label: 'Given properties',
    summary: 'These hold whatever the area. Stress is checked on axial force alone.',
  },
  law: { label: 'Law of the area', summary: 'I = c₁·A + c₂·A² + c₃·A³ about both axes, and J = 2·I.' },
};
