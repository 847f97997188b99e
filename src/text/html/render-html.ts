import type { Content, StyledText } from '../../model/styled-text.ts';
import type { TextContext } from '../context.ts';
import { Work } from '../work.ts';
import { markBracketTags } from './bracket-tags.ts';
import { Layout } from './layout.ts';
import { ancestorsOf, MID_LINE, reopening } from './open-markup.ts';
import { parseHtml } from './parse-html.ts';
import { PlainForm } from './plain-form.ts';

/** What it takes to set the parser and the layout going, however short the text. */
const SETUP_STEPS = 60;
const LONGEST_UNPARSED = 10_000;
/** Markup, and the characters and spaces that HTML does not show as they are. */
const NEEDS_PARSING = /[<&[\p{Cc}]|[^\S ]|^ | {2}| $|^$/u;

interface RenderedHtml extends StyledText {
  /** To be passed with the log's next text. */
  readonly openMarkup: string;
}

/**
 * Shows one text of the RAGS 3.0 log. A printed line ends in CR LF, which gives one `\n` whatever markup is left
 * unfinished before it. Nothing of the HTML gets through but text, styles, structure and the game's own pictures.
 */
export function renderHtml(replacedText: string, openMarkup: string, context: TextContext): RenderedHtml {
  const endsLine = replacedText.endsWith('\r\n');
  const startsMidLine = openMarkup.endsWith(MID_LINE);
  const reopened = openMarkup.replace(MID_LINE, '');
  const lines = (endsLine ? replacedText.slice(0, -2) : replacedText).replaceAll('\r\n', '<br/>');
  if (endsLine && openMarkup === '' && lines.length <= LONGEST_UNPARSED && !NEEDS_PARSING.test(lines)) {
    const text = `${lines}\n`;
    return { text, spans: [{ text }], openMarkup };
  }

  return Work.on(context, (work) => {
    work.add(SETUP_STEPS);
    const { html, styles } = markBracketTags(lines, work);
    const { nodes, end } = parseHtml(reopened + html, work);
    const open = end ? ancestorsOf(end) : [];
    const { world } = context;
    const layout = new Layout({ world, bracketStyles: styles, end, open: new Set(open), startsMidLine, endsLine });
    layout.add(nodes, {});
    const plain = new PlainForm(layout, startsMidLine);
    plain.add(layout.content);
    const spans = plain.finish(endsLine);
    const text = spans.map((span) => span.text).join('');
    const endsMidLine = text === '' ? startsMidLine : !text.endsWith('\n');
    return {
      text,
      spans,
      ...(layout.content.some(hasStructure) && { content: endsLine ? withLineEnd(layout.content) : layout.content }),
      openMarkup: (end ? reopening(open) : reopened) + (endsMidLine ? MID_LINE : ''),
    };
  });
}

/** Spans can say all there is to say of paragraphs and divisions. */
function hasStructure(content: Content): boolean {
  if (content.type !== 'block') return content.type !== 'span';
  return (content.role !== 'paragraph' && content.role !== 'division') || content.children.some(hasStructure);
}

function withLineEnd(content: readonly Content[]): readonly Content[] {
  const last = content.at(-1)?.type;
  return last === 'block' || last === 'rule' ? content : [...content, { type: 'span', text: '\n' }];
}
