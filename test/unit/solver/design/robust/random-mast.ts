import { seededRandom } from '../../../../../solver/linalg/random';
import { toProject } from '../../../../../src/model/read-project';

const SECTIONS = [
  { id: 's', shape: 'tube', ratio: 20 },
  { id: 's', shape: 'rectangle', ratio: 1.6 },
  { id: 's', shape: 'circle' },
];

/** A crooked braced mast in mm and N, with uneven areas and unequal strengths. Beams carry loads along them. */
export function randomMast(seed, { dimension = 2, type = 'bar', storeys = 2 } = {}) {
  const random = seededRandom(seed);
  const around = (size) => size * (2 * random() - 1);
  const vector = (size) => Array.from({ length: dimension }, () => around(size));
  const feet =
    dimension === 2
      ? [[0], [2500]]
      : [
          [0, 0],
          [2500, 0],
          [1000, 2200],
        ];
  const name = (storey, leg) => `${storey}.${leg % feet.length}`;
  const nodes = [];
  const members = [];
  const join = (from, to) =>
    members.push({
      id: `${from}-${to}`,
      from,
      to,
      type,
      material: 'm',
      section: 's',
      area: 3000 + around(1500),
    });
  for (let storey = 0; storey <= storeys; storey++) {
    feet.forEach((foot, leg) => {
      nodes.push({ id: name(storey, leg), at: [...foot, 2000 * storey].map((value) => value + around(300)) });
      if (storey === 0) return;
      join(name(storey - 1, leg), name(storey, leg));
      if (dimension === 3 || leg === 0) join(name(storey, leg), name(storey, leg + 1));
      if (type === 'bar') join(name(storey - 1, leg), name(storey, leg + 1));
      if (type === 'bar' && dimension === 3 && leg === 0) join(name(storey - 1, 1), name(storey, 0));
    });
  }
  const free = nodes.slice(feet.length).map(({ id }) => id);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const force = type === 'bar' ? 40_000 : 1500;
  const loadCase = (id) => ({
    id,
    nodal: [0, 1].map(() => ({ node: pick(free), force: vector(force) })),
    ...(type === 'beam' && {
      distributed: [{ member: pick(members).id, force: vector(4), endForce: vector(4), span: [0.1, 0.9] }],
    }),
  });
  const fix = dimension === 2 ? ['x', 'y', 'rz'] : ['x', 'y', 'z', 'rx', 'ry', 'rz'];
  return {
    file: {
      format: 'kingpost',
      version: 1,
      units: { length: 'mm', force: 'N' },
      dimension,
      materials: [{ id: 'm', E: 210_000, tension: 235, compression: 180, unitWeight: 7.7e-5 }],
      sections: [SECTIONS[seed % 3]],
      nodes,
      members,
      supports: feet.map((_, leg) => ({
        node: name(0, leg),
        fix: type === 'beam' ? fix : fix.slice(0, dimension),
      })),
      loadCases: [loadCase('a'), loadCase('b')],
    },
    size: force / 8,
    patterns: (count) =>
      Array.from({ length: count }, () => [0, 1].map(() => ({ node: pick(free), force: vector(1) }))),
  };
}

export function withStudy(file, study) {
  return toProject({ ...file, studies: [{ id: 's', ...study }] });
}
