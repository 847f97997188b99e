import type { QuirkList } from './quirk.ts';

export const VARIABLE_QUIRKS = {
  'array-prefix-anywhere': {
    description: '`Array:` anywhere in a target drops the first six characters of it.',
    disputed: '`Array:` itself is dropped.',
  },
  'array-without-index': { description: 'An array named without an index reads and writes a hidden single value.' },
  'bad-index-is-no-index': { description: 'An index that is no integer, or is -1, is ignored.' },
  'bad-number-into-cell': {
    description: 'Setting a cell of a two-dimensional number array to a non-number throws.',
    disputed: 'The text is stored unchecked.',
  },
  'blank-script-is-minus-one': { description: 'A blank script gives -1.' },
  'date-cell-arithmetic': {
    description: "Date arithmetic on an array's cell starts from that cell.",
    disputed: "It starts from the hidden single date, except for CT_SETVARIABLE's `Add Days`.",
  },
  'display-of-a-row': {
    description: 'CT_DISPLAYVARIABLE of a whole row of numbers or dates prints a class name.',
    disputed: 'It throws.',
  },
  'integer-truncates': {
    description: 'A number that has to be an integer loses its fraction.',
    disputed: 'It is rounded, halves to even.',
  },
  'property-into-bad-index': {
    description: 'Copying a property to a missing cell of a number variable throws.',
    disputed: 'It does nothing.',
  },
  'row-reads-as-class-name': {
    description: 'A whole row of a two-dimensional array reads as `System.Collections.ArrayList`.',
  },
  'row-replaced-by-value': {
    description: 'Setting a two-dimensional array with one index replaces the whole row by one value.',
  },
  'script-array-bad-number': {
    description: "An element of a script's array that is no number becomes the number -1.",
    disputed: 'It shows as -1, but arithmetic and CT_DISPLAYVARIABLE throw on it.',
  },
  'script-array-empty-row': {
    description: "An empty row in a script's array is skipped.",
    disputed: 'The next row is left empty and the rest are lost.',
  },
  'script-error-is-a-value': {
    description: 'A script that fails is not reported: its result is the text of a stack trace.',
  },
  'sql-error-is-a-value': {
    description: 'An SQL statement that fails is not reported: its result is one cell with the message.',
  },
  'text-in-number-array': {
    description:
      'A property or a typed number goes into a number array as text, on which arithmetic and comparisons then throw.',
  },
  'variable-copy-ignores-strings': { description: 'CT_VARIABLE_SET_WITH_VARIABLE does nothing to a string variable.' },
  'variable-into-number-cell': {
    description: 'CT_VARIABLE_SET_WITH_VARIABLE does arithmetic and applies limits on a two-dimensional number cell.',
    disputed: 'Both throw.',
  },
  'variable-operand-loses-fraction': {
    description:
      'CT_VARIABLE_SET_WITH_VARIABLE makes its operand an integer to divide a single number or to set a two-dimensional cell.',
  },
} as const satisfies QuirkList;
