import { ELEMENT_STYLES, STYLE_ATTRIBUTES } from './element-style.ts';
import { attribute, DROPPED, firstNumber, isElement, type Element } from './elements.ts';

/** RAGS appends each text to one page. Tatters parses each alone, after the start tags of what is still open. */

/** Ends the open markup while the log's last line is unfinished, when a leading space still counts. */
export const MID_LINE = '<!--mid-line-->';

const REOPENED = 'data-reopened';
const RUNNING_ON = new Set([...ELEMENT_STYLES.keys(), ...'span font div p blockquote ul ol table'.split(' ')]);
/** Later text is no part of these: a cell is a row's, and the other two would swallow all markup. */
const NEVER_RUNNING_ON = new Set(['th', 'xmp', 'listing']);
const MOST_OPEN = 16;
const LONGEST_VALUE = 300;

/** The elements around the end of the text, outermost first. */
export function ancestorsOf(end: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node = end.parentNode; node && 'tagName' in node; node = node.parentNode) ancestors.push(node);
  return ancestors.reverse();
}

export function isReopened(element: Element): boolean {
  return attribute(element, REOPENED) !== undefined;
}

/** Start tags for the innermost open elements, with nothing but their styles. */
export function reopening(open: readonly Element[]): string {
  const firstDropped = open.findIndex(({ tagName }) => DROPPED.has(tagName));
  return open
    .slice(0, firstDropped < 0 ? undefined : firstDropped)
    .filter(({ tagName }) => RUNNING_ON.has(tagName) && !NEVER_RUNNING_ON.has(tagName))
    .slice(-MOST_OPEN)
    .map(startTag)
    .join('');
}

function startTag(element: Element): string {
  const styles = element.attrs
    .filter(({ name }) => STYLE_ATTRIBUTES.includes(name))
    .map(({ name, value }) => ` ${name}="${value.replace(/[&"<>]/g, "'").slice(0, LONGEST_VALUE)}"`);
  const start = element.tagName === 'ol' ? ` start="${firstNumber(element) + countItems(element)}"` : '';
  return `<${element.tagName}${styles.join('')}${start} ${REOPENED}>`;
}

function countItems(list: Element): number {
  return list.childNodes.filter((node) => isElement(node) && node.tagName === 'li').length;
}
