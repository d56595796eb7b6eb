import type { LoadPath } from '../../../solver/mechanics/large-displacement/load-path';
import type { CaseResult } from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import type { Ids } from '../compile';

/** The path of the freedom that has moved most by its end. */
export function pathResult({ factors, motions, critical }: LoadPath, ids: Ids): CaseResult['path'] {
  const last = motions[motions.length - 1];
  const place = last.reduce((most, value, k) => (Math.abs(value) > Math.abs(last[most]) ? k : most), 0);
  return {
    node: ids.nodes[Math.floor(place / 6)],
    direction: FREEDOMS[place % 6],
    factors,
    displacements: motions.map((motion) => motion[place] + 0),
    critical,
  };
}
