import type { Span, StyledText } from '../model/styled-text.ts';
import { formatText } from '../text/format.ts';
import { replaceForLog } from '../text/replace.ts';
import type { Runtime } from './runtime.ts';

export const LINE_END = '\r\n';

/** One write to the log. Emphasised text is replaced like any other, but its tags show as typed. */
export interface Write {
  readonly text: string;
  readonly emphasis?: keyof typeof EMPHASES;
}

const EMPHASES = { bold: { bold: true }, green: { bold: true, color: '#228b22' } } as const satisfies Record<
  string,
  Omit<Span, 'text'>
>;

function styled({ text, emphasis }: Write, runtime: Runtime): StyledText {
  const replaced = replaceForLog(text, runtime);
  if (!emphasis) return formatText(replaced, runtime);
  return { text: replaced, spans: replaced === '' ? [] : [{ text: replaced, ...EMPHASES[emphasis] }] };
}

function joined(parts: readonly StyledText[]): StyledText {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  return { text: parts.map((part) => part.text).join(''), spans: parts.flatMap((part) => part.spans) };
}

/** Adds the writes that make up one line, as one event. If any of them throws, nothing is added. */
export function writeToLog(writes: readonly Write[], runtime: Runtime): void {
  const { world, renderHtml } = runtime;
  if (!renderHtml) return runtime.emit({ type: 'text', ...joined(writes.map((write) => styled(write, runtime))) });
  const markup = writes.map(({ text }) => replaceForLog(text, runtime)).join('');
  const { openMarkup, ...text } = renderHtml(markup, world.progress.openMarkup, runtime);
  world.set(world.progress, 'openMarkup', openMarkup);
  runtime.emit({ type: 'text', ...text });
}

export function printBold(text: string, runtime: Runtime): void {
  writeToLog([{ text: text + LINE_END, emphasis: 'bold' }], runtime);
}
