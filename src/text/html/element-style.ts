import type { Style } from '../tags/style.ts';
import { readCssColor, readCssSize, readFace, readLegacySize } from './css-values.ts';
import { attribute, BLOCK_ROLES, byElement, type Element } from './elements.ts';

/** How an element's text looks. */
export interface Look extends Style {
  readonly hidden?: boolean;
  /** White space is kept as written. */
  readonly preformatted?: boolean;
}

/** What a value changes. A value that is not understood changes nothing. */
type Rule = (value: string, inherited: Look) => Look | undefined;

/** The elements that have a style of their own, written as CSS. */
export const ELEMENT_STYLES = byElement({
  'b strong th h1 h2 h3 h4 h5 h6': 'font-weight: bold',
  'i em cite var dfn address': 'font-style: italic',
  'u ins': 'text-decoration: underline',
  's strike del': 'text-decoration: line-through',
  'tt code kbd samp': 'font-family: Courier New',
  'pre xmp listing': 'font-family: Courier New; white-space: pre',
  big: 'font-size: larger',
  'small sub sup': 'font-size: smaller',
  center: 'text-align: center',
});

const color: Rule = (value) => ifKnown('color', readCssColor(value));
const background: Rule = (value) => ifKnown('background', readCssColor(value));
const face: Rule = (value) => ifKnown('font', readFace(value));
const alignment: Rule = (value) => {
  const side = value.toLowerCase().replace('middle', 'center');
  if (side === 'center' || side === 'right') return { align: side };
  return side === 'left' || side === 'justify' ? { align: undefined } : undefined;
};

const CSS_RULES = new Map<string, Rule>(
  Object.entries({
    color,
    background,
    'background-color': background,
    'font-family': face,
    'font-size': (value, { size }) => ifKnown('size', readCssSize(value, size)),
    'font-weight': (value) => ({ bold: /^(?:bold|[6-9]00)/i.test(value) || undefined }),
    'font-style': (value) => ({ italic: /^(?:italic|oblique)/i.test(value) || undefined }),
    'text-decoration': (value, { underline, strike }) => ({
      underline: /underline/i.test(value) || underline,
      strike: /line-through/i.test(value) || strike,
    }),
    'text-align': alignment,
    'white-space': (value) => ({ preformatted: /^pre/i.test(value) }),
    display: (value) => (/^none/i.test(value) ? { hidden: true } : undefined),
    visibility: (value) => (/^hidden/i.test(value) ? { hidden: true } : undefined),
  } satisfies Record<string, Rule>),
);

const FONT_ATTRIBUTES: Readonly<Record<string, Rule>> = {
  color,
  face,
  size: (value) => ifKnown('size', readLegacySize(value)),
};
const BLOCK_ATTRIBUTES: Readonly<Record<string, Rule>> = { align: alignment, bgcolor: background };

/** The only attributes that a style comes from. */
export const STYLE_ATTRIBUTES = ['style', ...Object.keys(FONT_ATTRIBUTES), ...Object.keys(BLOCK_ATTRIBUTES)];

/** What an element makes of the look that it inherits: by its name, then its attributes, then its inline CSS. */
export function lookOf(element: Element, inherited: Look): Look {
  const isBlock = BLOCK_ROLES.has(element.tagName);
  const look = { ...inherited };
  const apply = (rule: Rule | undefined, value: string | undefined): void => {
    if (rule && value && (isBlock || rule !== alignment)) Object.assign(look, rule(value, inherited));
  };
  const applyCss = (css = ''): void => {
    for (const declaration of css.split(';')) {
      const [property = '', value] = declaration.split(':', 2);
      apply(CSS_RULES.get(property.trim().toLowerCase()), value?.replace(/!important/i, '').trim());
    }
  };

  applyCss(ELEMENT_STYLES.get(element.tagName));
  const attributes = element.tagName === 'font' ? FONT_ATTRIBUTES : isBlock ? BLOCK_ATTRIBUTES : {};
  for (const [name, rule] of Object.entries(attributes)) apply(rule, attribute(element, name));
  applyCss(attribute(element, 'style'));
  return look;
}

function ifKnown<Field extends keyof Look>(field: Field, value: Look[Field]): Look | undefined {
  return value === undefined ? undefined : { [field]: value };
}
