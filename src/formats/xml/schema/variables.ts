import { DEFAULT_VARIABLE } from '../../../model/defaults.ts';
import { VARIABLE_TYPES } from '../../../model/enums.ts';
import type { ArrayRow, Variable } from '../../../model/game.ts';
import { cellsOf, isDate, valueKindOf, type ValueKind } from '../../../model/variables.ts';
import { Mistake, quoted, type XmlNode } from '../node.ts';
import { entriesOf, namesIn, writeEach } from './lists.ts';
import { namedShape, PROPERTIES } from './owners.ts';
import { boolean, date, member, number, text } from './scalars.ts';
import { checkAttributes, field } from './things.ts';
import type { Content, Field, Reading, ValueType, Writing } from './types.ts';

type RowKind = ValueKind | 'row';

const CELL_SEPARATOR = '*S*E*P*';
const cells = namesIn('Cell');
const ARRAY_ITEM = { element: 'ArrayItem', inner: cells.inner };
const ROW_TYPES: Readonly<Record<RowKind, ValueType<ArrayRow>>> = { number, string: text, date, row: cells };

function isRowKind(kind: string): kind is RowKind {
  return Object.hasOwn(ROW_TYPES, kind);
}

function readRow(node: XmlNode, reading: Reading, usual: ValueKind): ArrayRow {
  checkAttributes(node, ['type', 'escaped']);
  const stated = node.attributes.type;
  if (stated === undefined && node.text.includes(CELL_SEPARATOR)) return node.text.split(CELL_SEPARATOR);
  const kind = stated ?? (node.children.length > 0 ? 'row' : usual);
  if (!isRowKind(kind)) throw new Mistake(node, `type must be number, string, date or row, not ${quoted(kind)}.`);
  return ROW_TYPES[kind].read(node, reading, '');
}

function kindOf(row: ArrayRow): RowKind {
  if (typeof row === 'object') return isDate(row) ? 'date' : 'row';
  return typeof row === 'number' ? 'number' : 'string';
}

function writeRow(row: ArrayRow, writing: Writing, usual: ValueKind): Content {
  const kind = kindOf(row);
  const content = ROW_TYPES[kind].write(row, writing);
  const obvious = cellsOf(row)?.length || (kind === usual && !content?.text?.includes(CELL_SEPARATOR));
  return obvious ? { ...content } : { ...content, attributes: { type: kind } };
}

const ARRAY: Field<Variable> = {
  element: 'ArrayItems',
  inner: () => [ARRAY_ITEM],
  read(node, reading, draft) {
    checkAttributes(node);
    draft.array = entriesOf(node, [ARRAY_ITEM]).map((entry) => readRow(entry, reading, valueKindOf(draft) ?? 'string'));
  },
  write: (variable, writing) =>
    writeEach(variable.array, (row) => ({
      name: ARRAY_ITEM.element,
      ...writeRow(row, writing, valueKindOf(variable) ?? 'string'),
    })),
};

const DATE: Field<Variable> = field('DateTime', 'date', date);

export const VARIABLE = namedShape({ element: 'Variable', noun: 'variable' }, DEFAULT_VARIABLE, [
  field('Type', 'type', member(VARIABLE_TYPES), 'required'),
  field('Number', 'number', number),
  field('String', 'string', text),
  {
    ...DATE,
    write: (variable, writing, defaults) =>
      variable.date.ms === defaults.date.ms ? undefined : DATE.write(variable, writing, defaults),
  },
  ARRAY,
  field('EnforceRestrictions', 'enforceLimits', boolean),
  field('Min', 'min', text),
  field('Max', 'max', text),
  field('Comment', 'comment', text),
  field('GroupName', 'group', text),
  PROPERTIES,
]);
