import { add, yesNo } from '../../support/steps.ts';

const numberGrid = { value: [['1', '2']], type: 'VT_NUMBERARRAY' };
const script = (target, code) => ['CT_VARIABLE_SET_JAVASCRIPT', target, 'Equals', code];
const withVariable = (...operands) => ['CT_VARIABLE_SET_WITH_VARIABLE', ...operands];
const fromProperty = (target) => ['CT_VARIABLE_SET_WITH_PLAYERPROPERTYVALUE', target, 'p'];
const player = { properties: { p: 4 } };

export const VARIABLE_CASES = {
  'array-prefix-anywhere': [
    { variables: { 'x Array:': [1] }, do: [add('123456x Array:(0)'), '[jsa:x Array:]'] },
    ['[2];'],
  ],
  'array-without-index': [
    { variables: { a: [1] }, do: [add('a', 5), '[v:a(0)]', yesNo('CT_Variable_Comparison', 'a', 'Equals', '5')] },
    ['1', 'yes'],
  ],
  'bad-index-is-no-index': [{ variables: { n: 1 }, do: [add('n(x)'), add('n(-1)'), '[v:n]'] }, ['3']],
  'bad-number-into-cell': [
    { variables: { g: numberGrid }, do: [['CT_SETVARIABLE', 'g(0)(0)', 'Equals', 'x'], '[v:g(0)(0)]'] },
    ['!error', '1'],
  ],
  'blank-script-is-minus-one': [{ variables: { n: 5 }, do: [script('n', ' '), '[v:n]'] }, ['-1']],
  'date-cell-arithmetic': [
    {
      variables: { d: [new Date('2020-01-02T03:00Z')] },
      do: [['CT_SETVARIABLE', 'd(0)', 'Add Hours', '1'], '[v:d:G(0)]'],
    },
    ['1/2/2020 4:00:00 AM'],
  ],
  'display-of-a-row': [
    { variables: { g: numberGrid }, do: [['CT_DISPLAYVARIABLE', 'g(0)']] },
    ['System.Collections.ArrayList'],
  ],
  'integer-truncates': [
    { variables: { n: { value: 0, min: '2.7', max: '2.9' } }, do: [['CT_VARIABLE_SET_RANDOMLY', 'n'], '[v:n]'] },
    ['2'],
  ],
  'property-into-bad-index': [{ player, variables: { a: [1] }, do: [fromProperty('a(3)')] }, ['!error']],
  'row-reads-as-class-name': [
    { variables: { g: [['a', 'b']] }, do: [yesNo('CT_Variable_Comparison', 'g(0)', 'Contains', 'ArrayList')] },
    ['yes'],
  ],
  'row-replaced-by-value': [
    { variables: { g: [['a', 'b']] }, do: [['CT_SETVARIABLE', 'g(0)', '', '', 'z'], '[jsa:g]'] },
    ['["z"];'],
  ],
  'script-array-bad-number': [
    { variables: { a: [1] }, do: [script('Array:a', '["x"]'), add('a(0)', 3), '[v:a(0)]'] },
    ['2'],
  ],
  'script-array-empty-row': [{ variables: { a: [1] }, do: [script('Array:a', '[[], [7, 8]]'), '[v:a(0)(1)]'] }, ['8']],
  'script-error-is-a-value': [
    {
      variables: { s: '' },
      do: [
        ['CT_VARIABLE_SET_JAVASCRIPT', 's', '', '', '1 +* 2'],
        yesNo('CT_Variable_Comparison', 's', 'Contains', 'at Microsoft.JScript'),
      ],
    },
    ['yes'],
  ],
  'sql-error-is-a-value': [
    {
      settings: { ragsVersion: '3.0.60.0' },
      variables: { a: ['x', 'y'] },
      do: [['CT_Execute_SQL', 'a', '', '', 'SELECT FROM'], '[len(<a>)]'],
    },
    ['1'],
  ],
  'text-in-number-array': [
    { player, variables: { a: [1] }, do: [fromProperty('a(0)'), '[v:a(0)]', add('a(0)')] },
    ['4', '!error'],
  ],
  'variable-copy-ignores-strings': [
    { variables: { s: 'old', t: 'new' }, do: [withVariable('s', 'Equals', 't'), '[v:s]'] },
    ['old'],
  ],
  'variable-into-number-cell': [
    { variables: { g: numberGrid, n: 0.5 }, do: [withVariable('g(0)(1)', 'Add', 'n'), '[v:g(0)(1)]'] },
    ['2.5'],
  ],
  'variable-operand-loses-fraction': [
    { variables: { n: 9, by: 2.25 }, do: [withVariable('n', 'Divide', 'by'), '[v:n]'] },
    ['4.5'],
  ],
};
