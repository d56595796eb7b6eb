import { combinationsWith, sizingStudies, Sketch, times } from './sketch';
import { choice, count, defineTemplate, length, load } from './template';

const CHORD = { area: 0.004 };
const WEB = { area: 0.002 };
const PATTERNS = { pratt: 'Pratt', warren: 'Warren', howe: 'Howe' };

export const truss = defineTemplate({
  id: 'truss',
  label: 'Pratt, Warren or Howe truss',
  summary: 'A simply supported truss that carries a deck on its bottom chord.',
  dimension: 2,
  parameters: {
    pattern: choice('Pattern', PATTERNS),
    span: length('Span', 24),
    depth: length('Depth', 3),
    panels: count('Panels', 8, 2, 60),
    deck: load('Deck load', 'lineLoad', 15),
  },
  parts({ pattern, span, depth, panels, deck }, steel) {
    const sketch = new Sketch(steel);
    const bay = span / panels;
    const bottom = times(panels + 1, (i) => sketch.node(i * bay, 0));
    sketch.chain(bottom, CHORD);
    if (pattern === 'warren') {
      const top = times(panels, (i) => sketch.node((i + 0.5) * bay, depth));
      sketch.chain(top, CHORD);
      top.forEach((node, i) => sketch.chain([bottom[i], node, bottom[i + 1]], WEB));
    } else {
      const top = [bottom[0], ...times(panels - 1, (i) => sketch.node((i + 1) * bay, depth)), bottom[panels]];
      sketch.chain(top, CHORD);
      for (let i = 1; i < panels; i++) sketch.member(bottom[i], top[i], WEB);
      for (let i = 1; i < panels - 1; i++) {
        // Pratt diagonals fall towards mid-span, and Howe diagonals rise.
        const falls = i < panels / 2 === (pattern === 'pratt');
        sketch.member(falls ? top[i] : bottom[i], falls ? bottom[i + 1] : top[i + 1], WEB);
      }
    }
    return {
      name: `${PATTERNS[pattern as keyof typeof PATTERNS]} truss`,
      ...sketch.parts(),
      supports: [
        { node: bottom[0], fix: ['x', 'y'] },
        { node: bottom[panels], fix: ['y'] },
      ],
      loadCases: [
        { id: 'Dead', selfWeight: true },
        {
          id: 'Imposed',
          nodal: bottom.map((node, i) => ({ node, force: [0, -deck * bay * (i % panels === 0 ? 0.5 : 1)] })),
        },
      ],
      combinations: combinationsWith('Imposed'),
      studies: sizingStudies('y', span / 300),
    };
  },
});

export const cantilever = defineTemplate({
  id: 'cantilever',
  label: 'Cantilever truss',
  summary: 'A tapered truss that reaches out from a wall, loaded at its tip.',
  dimension: 2,
  parameters: {
    reach: length('Length', 9),
    depth: length('Depth at the wall', 2.4),
    tipDepth: length('Depth at the tip', 0.9),
    panels: count('Panels', 6, 1, 40),
    force: load('Tip load', 'force', 60),
  },
  parts({ reach, depth, tipDepth, panels, force }, steel) {
    const sketch = new Sketch(steel);
    const bottom = times(panels + 1, (i) =>
      sketch.node((i * reach) / panels, (i * (depth - tipDepth)) / panels),
    );
    const top = times(panels + 1, (i) => sketch.node((i * reach) / panels, depth));
    sketch.chain(bottom, CHORD);
    sketch.chain(top, CHORD);
    for (let i = 1; i <= panels; i++) sketch.chain([top[i - 1], bottom[i], top[i]], WEB);
    return {
      ...sketch.parts(),
      supports: [bottom[0], top[0]].map((node) => ({ node, fix: ['x', 'y'] })),
      loadCases: [
        { id: 'Dead', selfWeight: true },
        { id: 'Imposed', nodal: [{ node: top[panels], force: [0, -force] }] },
      ],
      combinations: combinationsWith('Imposed'),
      studies: sizingStudies('y', reach / 180),
    };
  },
});
