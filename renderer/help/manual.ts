import readme from '../../README.md?raw';
import { renderPage, type Holdings, type Page } from './page';

function byPath(files: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(files).map(([path, content]) => [path.replace('../../docs/', ''), content]));
}

const texts = byPath(
  import.meta.glob('../../docs/**/*.md', { eager: true, query: '?raw', import: 'default' }),
);
const pictures = byPath(
  import.meta.glob('../../docs/**/*.{png,jpg,svg,webp}', { eager: true, query: '?url', import: 'default' }),
);

const holdings: Holdings = {
  hasPage: (path) => texts.has(path),
  pictureAddress: (path) => pictures.get(path),
};

/** The README ends with a table of the pages, so a page's last mention there gives its turn. */
function turnOf({ path }: Page): number {
  const at = readme.lastIndexOf(`(docs/${path})`);
  return at < 0 ? readme.length : at;
}

/** Every page under docs/. */
export const PAGES: readonly Page[] = [...texts]
  .map(([path, markdown]) => renderPage(path, markdown, holdings))
  .sort((a, b) => turnOf(a) - turnOf(b));
