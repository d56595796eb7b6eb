/** A flat, unstressed square net of `bays` × `bays`, held all round, with a load on every inner node. */
export function cableNet(bays: number, options: Record<string, string> = {}): object {
  const range = Array.from({ length: bays + 1 }, (_, i) => i);
  const isEdge = (i: number): boolean => i % bays === 0;
  const places = range.flatMap((i) => range.filter((j) => !isEdge(i) || !isEdge(j)).map((j) => [i, j]));
  const inner = places.filter((place) => !place.some(isEdge));
  const cable = (from: number[], to: number[]): object => ({
    id: `${from}-${to}`,
    from: `${from}`,
    to: `${to}`,
    material: 'strand',
    area: 3e-4,
  });
  return {
    format: 'kingpost',
    version: 1,
    units: { length: 'm', force: 'kN' },
    dimension: 3,
    materials: [{ id: 'strand', E: 160e6 }],
    nodes: places.map((place) => ({ id: `${place}`, at: [...place, 0] })),
    members: places.flatMap(([i, j]) => [
      ...(i < bays && !isEdge(j) ? [cable([i, j], [i + 1, j])] : []),
      ...(j < bays && !isEdge(i) ? [cable([i, j], [i, j + 1])] : []),
    ]),
    supports: places
      .filter((place) => place.some(isEdge))
      .map((place) => ({ node: `${place}`, fix: ['x', 'y', 'z'] })),
    loadCases: [{ id: 'snow', nodal: inner.map((place) => ({ node: `${place}`, force: [0, 0, -1] })) }],
    studies: [{ id: 's', goal: 'analyse', theory: 'large-displacement', options }],
  };
}
