/** Marks the words wherever they stand in `root`, for `::highlight(found)`, and gives the way to clear them. */
export function highlight(root: Node, words: readonly string[]): () => void {
  const found = new Highlight();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = node.textContent?.toLowerCase() ?? '';
    for (const word of words) {
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        found.add(
          new StaticRange({
            startContainer: node,
            startOffset: at,
            endContainer: node,
            endOffset: at + word.length,
          }),
        );
      }
    }
  }
  CSS.highlights.set('found', found);
  return () => CSS.highlights.delete('found');
}
