import { Mistake, quoted } from './node.ts';

/** The target of the processing instruction that stands in for a character reference. */
export const CHARACTER_TARGET = 'tatters-character';

const LANDMARKS = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!\[CDATA\[|&(?:#?[\w.:-]+;)?/g;
const PREDEFINED = ['&amp;', '&lt;', '&gt;', '&quot;', '&apos;'];
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

/** Throws a mistake at the landmark in hand. */
type Refuse = (message: string) => never;

function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The parser would merge a reference to white space with literal white space, and refuse one to a control character. */
function conformReference(reference: string, refuse: Refuse): string {
  if (PREDEFINED.includes(reference)) return reference;
  if (reference === '&') refuse('a plain & must be written as &amp;.');
  const digits = /^&#(x[\da-f]+|\d+);$/i.exec(reference)?.[1];
  if (!digits) refuse(`the entity ${quoted(reference)} is not one of XML's five, and no other is expanded.`);
  const code = Number(`0${digits}`);
  if (code > 0x10ffff) refuse(`${quoted(reference)} is no character.`);
  const ordinary = (code > 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code > 0xffff;
  return ordinary ? `&#${code};` : `<?${CHARACTER_TARGET} ${code}?>`;
}

/**
 * Where a CDATA section really ends. The Designer does not escape `]]>` in a value, so it is the last one before the
 * element closes or another section starts.
 */
function endOfSection(text: string, start: number, refuse: Refuse): number {
  const first = text.indexOf(CDATA_END, start);
  if (first < 0) refuse('this CDATA section is never closed with ]]>.');
  const element = /^<(\w+)>\s*$/.exec(text.slice(text.lastIndexOf('<', start - 1), start))?.[1];
  if (!element) return first;
  const limits = /<\/(\w+)|<!\[CDATA\[/g;
  limits.lastIndex = first;
  let limit = limits.exec(text);
  while (limit?.[1] && limit[1] !== element) limit = limits.exec(text);
  return limit ? text.lastIndexOf(CDATA_END, limit.index) : first;
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\0\x1a\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Rewrites what the Designer and editors write, but XML does not allow, as XML. Every line keeps its number. */
export function conform(original: string): string {
  const text = withoutPadding(original.replace(/\r\n?/g, '\n'));
  const landmarks = new RegExp(LANDMARKS);
  const pieces: string[] = [];
  let copied = 0;
  for (let match = landmarks.exec(text); match; match = landmarks.exec(text)) {
    const start = match.index;
    const refuse: Refuse = (message) => {
      throw new Mistake({ line: lineAt(text, start) }, message);
    };
    let found = match[0];
    let replacement = found;
    if (found === CDATA_START) {
      const end = endOfSection(text, start, refuse);
      landmarks.lastIndex = end + CDATA_END.length;
      found = text.slice(start, end);
      replacement = found.replaceAll(CDATA_END, `]]${CDATA_END}${CDATA_START}>`);
    } else if (found.startsWith('&')) replacement = conformReference(found, refuse);
    else if (found.startsWith('<!--') && !found.endsWith('-->')) refuse('this comment is never closed with -->.');
    // Comments may hold `--`, and the declaration may stand after a blank line.
    else if (/^<(!--|\?xml\s)/i.test(found)) replacement = `<!--${found.replace(/[^\n]+/g, '')}-->`;
    if (replacement === found) continue;
    pieces.push(text.slice(copied, start), replacement);
    copied = start + found.length;
  }
  return pieces.join('') + text.slice(copied);
}
