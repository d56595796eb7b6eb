import type { LiveDesign } from '../../src/model/studies/progress';
import { parseProject } from '../../src/model/read-project';
import type { Project } from '../../src/model/schema';

export interface Example {
  name: string;
  project: Project;
  /** The answer to its first study, for the picture. */
  design?: LiveDesign;
}

/** These lead the gallery. The rest follow by name. */
const LEADING = [
  'bridge',
  'hemp-cantilever',
  'half-wheel',
  'slender-tower',
  'robust-jib',
  'l-bracket',
  'space-cantilever',
  'king-post-roof',
];

const texts = import.meta.glob<string>('./**/*.kingpost', {
  query: '?raw',
  import: 'default',
  base: '../../examples',
});

function rank({ name }: Example): number {
  return LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length;
}

/** `methods` holds one example for each method. */
export async function loadExamples(folder: 'gallery' | 'methods'): Promise<Example[]> {
  const designs: Record<string, LiveDesign> = (await import('./example-designs.json')).default;
  const wanted = Object.entries(texts).filter(
    ([path]) => path.includes('/methods/') === (folder === 'methods'),
  );
  const examples = await Promise.all(
    wanted.map(async ([path, read]) => {
      const name = path.replace(/^\.\/|\.kingpost$/g, '');
      return { name, project: parseProject(await read()), design: designs[name] };
    }),
  );
  return examples.sort((a, b) => rank(a) - rank(b));
}

export function firstSentence(text = ''): string {
  return text.split(/(?<=[.?])\s+(?=[A-Z])/)[0];
}
