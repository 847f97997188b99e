/** The values that are one piece of text. */
import { formatBoolean, parseBoolean } from '../../../dotnet/booleans.ts';
import { MIN_DATE } from '../../../dotnet/date-time.ts';
import { parseDate } from '../../../dotnet/parse-date.ts';
import { parseMember, type Member } from '../../../model/enums.ts';
import { isoText } from '../../tables/values.ts';
import { Mistake, quoted, type XmlNode } from '../node.ts';
import type { ValueType } from './types.ts';

export function textOf(node: XmlNode): string {
  const [child] = node.children;
  if (child) throw new Mistake(child, `<${node.name}> holds text, not <${child.name}>; write a plain < as &lt;.`);
  return node.text;
}

/** `exact="true"`: the value is meant as it stands, however odd. */
export function isExact(node: XmlNode): boolean {
  return parseBoolean(node.attributes.exact ?? '') === true;
}

export const EXACT = { exact: 'true' };

function scalar<Value>(
  expected: string,
  parse: (trimmed: string) => Value | undefined,
  format: (value: Value) => string,
): ValueType<Value> {
  return {
    read(node) {
      const trimmed = textOf(node).trim();
      const value = parse(trimmed);
      if (value === undefined) throw new Mistake(node, `<${node.name}> must be ${expected}, not ${quoted(trimmed)}.`);
      return value;
    },
    write: (value) => ({ text: format(value) }),
  };
}

export const text: ValueType<string> = { attributes: ['escaped'], read: textOf, write: (value) => ({ text: value }) };

export const boolean = scalar('True or False', parseBoolean, formatBoolean);

/** No commas: `1,5` is one and a half to some authors and fifteen to .NET. */
const NUMBER = /^(NaN|[+-]?(Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?))$/;

const parseNumber = (trimmed: string): number | undefined => (NUMBER.test(trimmed) ? Number(trimmed) : undefined);
const formatNumber = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

export const number = scalar('a number such as 2.5', parseNumber, formatNumber);

export const integer = scalar(
  'a whole number',
  (trimmed) => (Number.isInteger(parseNumber(trimmed)) ? Number(trimmed) : undefined),
  formatNumber,
);

export const date = scalar('a date such as 2020-01-31 15:04:05', (trimmed) => parseDate(trimmed, MIN_DATE), isoText);

export function member<Names extends readonly string[]>(names: Names): ValueType<Member<Names>> {
  return scalar(`one of ${names.join(', ')}`, (trimmed) => parseMember(names, trimmed, true), String);
}
