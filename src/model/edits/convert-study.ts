import { isRotation } from '../freedoms';
import type { Study } from '../schema';
import { FORCES, type Scaling } from './scaling';

export function convertStudy(study: Study, scale: Scaling): Study {
  return scale.fields(study, {
    limits: (limits) =>
      scale.fields(limits, {
        displacement: (entries) =>
          entries.map((limit) =>
            scale.fields(limit, { max: isRotation(limit.direction) ? 'rotation' : 'length' }),
          ),
        volume: 'volume',
        compliance: 'energy',
        area: 'area',
      }),
    uncertainty: (uncertainty) =>
      scale.fields(uncertainty, {
        loads: (loads) => {
          const { patterns } = loads;
          if (patterns !== 'all')
            return { ...loads, patterns: patterns.map((pattern) => scale.each(pattern, FORCES)) };
          return { ...loads, size: scale.all(loads.size ?? 1, 'force') };
        },
        positions: 'length',
      }),
    move: (moves) => scale.each(moves, { range: 'length' }),
    jointCost: 'length',
  });
}
