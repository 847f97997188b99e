import type { Span } from '../../model/styled-text.ts';

export type Style = Omit<Span, 'text'>;

const FIELDS = ['bold', 'italic', 'underline', 'strike', 'color', 'background', 'font', 'size', 'align'] as const;

/** A span without the fields that are undefined. */
export function spanOf(text: string, style: Style): Span {
  const span: Record<string, unknown> = {};
  for (const field of FIELDS) if (style[field] !== undefined) span[field] = style[field];
  return { text, ...span };
}

export function sameStyle(a: Style, b: Style): boolean {
  return FIELDS.every((field) => a[field] === b[field]);
}

/** Adds text to a list of spans, joining it to the last one if their styles agree. */
export function appendSpan(spans: Span[], text: string, style: Style): void {
  if (text === '') return;
  const last = spans.at(-1);
  if (last && sameStyle(last, style)) spans[spans.length - 1] = { ...last, text: last.text + text };
  else spans.push(spanOf(text, style));
}
