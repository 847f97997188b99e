/** The places where `phrase` occurs in a line, which may run across several styled spans. */
function rangesIn(line: Element, phrase: RegExp): Range[] {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  const locate = (offset: number): [Node, number] => {
    for (const node of nodes) {
      if (offset <= node.length) return [node, offset];
      offset -= node.length;
    }
    return [line, 0];
  };
  return [...line.textContent.matchAll(phrase)].map(({ index, 0: found }) => {
    const range = new Range();
    range.setStart(...locate(index));
    range.setEnd(...locate(index + found.length));
    return range;
  });
}

/** Marks `phrase` all through the log, and more strongly in `current`, without touching the text. Returns the first there. */
export function highlight(log: Element | null, current: Element, phrase: string): Range | undefined {
  const pattern = new RegExp(phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  const within = (root: Element | null): Range[] =>
    [...(root?.querySelectorAll('p') ?? [])].flatMap((line) => rangesIn(line, pattern));
  const here = within(current);
  CSS.highlights?.set('match', new Highlight(...within(log))).set('current-match', new Highlight(...here));
  return here[0];
}
