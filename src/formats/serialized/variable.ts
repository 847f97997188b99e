import { numberOf, VARIABLE_TYPES } from '../../model/enums.ts';
import type { ArrayRow, Property, Variable } from '../../model/game.ts';
import { cellsOf } from '../../model/variables.ts';
import type { Instance, Writable } from '../nrbf/write-stream.ts';
import type { Members } from './members.ts';

export function readProperties(owner: Members): Property[] {
  return owner
    .objects('CustomProperties')
    .map((property) => ({ name: property.text('Name', 'Unknown'), value: property.text('Value') }));
}

export function readVariable(variable: Members): Variable {
  return {
    name: variable.text('varname'),
    type: variable.member('vartype', VARIABLE_TYPES),
    number: variable.number('dNumType'),
    string: variable.text('sString'),
    date: variable.date('dtDateTime'),
    array: variable.rows('VarArray'),
    enforceLimits: variable.flag('bEnforceRestrictions'),
    min: variable.text('dMin', '0.0'),
    max: variable.text('dMax', '0.0'),
    comment: variable.text('VarComment'),
    group: '',
    properties: readProperties(variable),
  };
}

/** As .NET leaves a list that was filled one element at a time: its room doubles, from four. */
function arrayList(elements: readonly Writable[]): Instance {
  let capacity = elements.length === 0 ? 0 : 4;
  while (capacity < elements.length) capacity *= 2;
  const size = { int: elements.length };
  const items = Array.from({ length: capacity }, (_, index) => elements[index] ?? null);
  return { className: 'System.Collections.ArrayList', members: { _items: items, _size: size, _version: size } };
}

function storedRow(row: ArrayRow): Writable {
  const cells = cellsOf(row);
  return cells ? arrayList(cells) : (row as Exclude<ArrayRow, readonly string[]>);
}

function storedProperty({ name, value }: Property): Instance {
  return { className: 'Rags.CustomProperty', members: { Name: name, Value: value } };
}

/** The format has no place for the variable's group. */
export function storedVariable(variable: Variable): Instance {
  return {
    className: 'Rags.GameVariable',
    members: {
      dNumType: variable.number,
      dMin: variable.min,
      dMax: variable.max,
      sString: variable.string,
      varname: variable.name,
      bEnforceRestrictions: variable.enforceLimits,
      dtDateTime: variable.date,
      vartype: {
        className: 'Rags.GameVariable+VarType',
        members: { value__: { int: numberOf(VARIABLE_TYPES, variable.type) } },
        isValueType: true,
      },
      VarComment: variable.comment,
      VarArray: arrayList(variable.array.map(storedRow)),
      CustomProperties: arrayList(variable.properties.map(storedProperty)),
    },
  };
}
