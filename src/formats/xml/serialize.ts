import { spell } from './value-text.ts';

/** An element to be written. Its children and lines are made only as they are reached. */
export interface OutNode {
  readonly name: string;
  /** The values are plain words, which need no escaping. */
  readonly attributes?: Readonly<Record<string, string>>;
  readonly text?: string;
  readonly children?: Iterable<OutNode>;
  /** Content that needs no escaping and may be very long. */
  readonly lines?: Iterable<string>;
}

const CHUNK_LENGTH = 1 << 16;
/** A long else-if chain would otherwise be mostly spaces. */
const DEEPEST_INDENT = 40;

function startOfTag({ name, attributes = {} }: OutNode, escaped = false): string {
  const pairs = Object.entries(escaped ? { ...attributes, escaped: 'true' } : attributes);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${value}"`).join('')}`;
}

function leaf(node: OutNode): string {
  const { content, escaped } = spell(node.text ?? '');
  return content ? `${startOfTag(node, escaped)}>${content}</${node.name}>\n` : `${startOfTag(node)}/>\n`;
}

/** A document, in chunks that split no character. It keeps its own stack, since generators nest slowly. */
export function* serialize(root: OutNode): Generator<string> {
  let chunk = '<?xml version="1.0" encoding="UTF-8"?>\n';
  const open: { end: string; rest: Iterator<OutNode | string> }[] = [{ end: '', rest: [root].values() }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const next = top.rest.next();
    const indent = '  '.repeat(Math.min(open.length - 1, DEEPEST_INDENT));
    if (next.done) chunk += open.pop()?.end ?? '';
    else if (typeof next.value === 'string') chunk += `${next.value}\n`;
    else {
      const node = next.value;
      const rest = (node.children ?? node.lines)?.[Symbol.iterator]();
      chunk += indent + (rest ? `${startOfTag(node)}>\n` : leaf(node));
      if (rest) open.push({ end: `${indent}</${node.name}>\n`, rest });
    }
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  yield chunk;
}
