import type { Outcome } from '../../../solver/design/outcome';
import type { Result } from '../../model/schema';
import type { Ids } from '../compile';

export function marginResults({ margins }: Outcome, ids: Ids): Result['margins'] {
  return margins?.map(({ kind, loading = -1, member = -1, node = -1, nominal, bySource }) => ({
    limit: kind,
    case: ids.loadings[loading],
    member: ids.members[member],
    node: ids.nodes[node],
    nominal,
    ...bySource,
  }));
}
