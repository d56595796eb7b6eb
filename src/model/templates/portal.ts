import { supportPresets } from '../edits/supports';
import { lineLoadOf } from '../loads/line-load-basis';
import { combinationsWith, sizingStudies, Sketch } from './sketch';
import { choice, defineTemplate, length, load } from './template';

export const portal = defineTemplate({
  id: 'portal',
  label: 'Portal frame',
  summary: 'A pitched frame with rigid joints, under snow and wind.',
  dimension: 2,
  parameters: {
    bases: choice('Bases', { pinned: 'Pinned', fixed: 'Fixed' }),
    span: length('Span', 15),
    eaves: length('Height to eaves', 5),
    rise: length('Rise to ridge', 1.5, 0),
    roof: load('Roofing on rafters', 'lineLoad', 1.5),
    snow: load('Snow on plan', 'lineLoad', 4),
    wind: load('Wind on column', 'lineLoad', 2.5),
  },
  parts({ bases, span, eaves, rise, roof, snow, wind }, steel) {
    const sketch = new Sketch(steel);
    const nodes = [
      [0, 0],
      [0, eaves],
      [span / 2, eaves + rise],
      [span, eaves],
      [span, 0],
    ].map((at) => sketch.node(...at));
    const column = { type: 'beam', area: 0.012, group: 'Columns' } as const;
    const windward = sketch.member(nodes[0], nodes[1], column);
    const rafters = sketch.chain(nodes.slice(1, 4), { ...column, group: 'Rafters' });
    sketch.member(nodes[4], nodes[3], column);
    return {
      ...sketch.parts(),
      supports: [nodes[0], nodes[4]].map((node) => ({
        node,
        fix: supportPresets(2)[bases === 'fixed' ? 'fixed' : 'pinned'],
      })),
      loadCases: [
        {
          id: 'Dead',
          selfWeight: true,
          distributed: rafters.map((member) => ({ member, force: [0, -roof] })),
        },
        {
          id: 'Snow',
          distributed: rafters.map((member) => ({
            member,
            force: lineLoadOf('plan', [span / 2, rise], snow),
          })),
        },
        { id: 'Wind', distributed: [{ member: windward, force: [wind, 0] }] },
      ],
      combinations: combinationsWith('Snow', 'Wind'),
      studies: sizingStudies('y', span / 200, { stability: 3 }),
    };
  },
});
