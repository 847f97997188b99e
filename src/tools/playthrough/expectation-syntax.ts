import { didYouMean, resembling } from '../../model/suggest.ts';
import { FACT_KEYS, isOneOf, Mistake, OUTPUT_KEYS, SETTING_KEYS, type Expectation } from './script.ts';
import { cutAt, readList, readText, writeList, writeText } from './words.ts';

const PHRASE_KEYS = ['has', 'lacks', 'error', 'refused'] as const;
const KEYS = [...OUTPUT_KEYS, ...FACT_KEYS, ...PHRASE_KEYS];

/** The first `=` outside quotes ends the reference. */
function readReferenceLine(text: string): Expectation {
  for (const { 0: mark, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|=/gs)) {
    if (mark !== '=') continue;
    return { kind: 'reference', reference: text.slice(0, index).trim(), values: [readText(text.slice(index + 1))] };
  }
  throw new Mistake('A reference needs a value, as in (variable)score = 5.');
}

function readKeyed(key: string, value: string): Expectation {
  if (key === 'choices') return { kind: key, values: readList(value) };
  if (isOneOf(FACT_KEYS, key)) return { kind: key, values: [readText(value)] };
  if (isOneOf(OUTPUT_KEYS, key)) return { kind: key, text: readText(value) };
  if (isOneOf(PHRASE_KEYS, key)) {
    const text = readText(value);
    if (text.trim() === '' && (key === 'has' || key === 'lacks')) throw new Mistake(`"${key}:" needs a phrase.`);
    return { kind: key, text };
  }
  const guesses = resembling(key, [...KEYS, ...SETTING_KEYS]).map((guess) => `"${guess}:"`);
  throw new Mistake(
    `This line is not understood.${didYouMean(guesses) || ' An input starts with ">", a line of the game with "|", and a comment with "#".'}`,
  );
}

/** Reads a trimmed line. */
export function readExpectation(text: string): Expectation {
  if (text.startsWith('|')) return { kind: 'text', text: text.replace(/^\| ?/, '') };
  if (text.startsWith('(')) return readReferenceLine(text);
  if (text === '...' || text === '…') return { kind: 'gap' };
  if (text.toLowerCase() === 'no text') return { kind: 'no text' };
  const [key, value = ''] = cutAt(text, ':');
  return readKeyed(key.trim().toLowerCase(), value);
}

function keyed(key: string, text: string): string {
  return text === '' ? key : `${key} ${writeText(text)}`;
}

export function writeExpectation(expectation: Expectation): string {
  switch (expectation.kind) {
    case 'text':
      return `| ${expectation.text}`.trimEnd();
    case 'gap':
      return '...';
    case 'no text':
      return 'no text';
    case 'reference':
      return `${expectation.reference} = ${writeText(expectation.values.join(''))}`;
    case 'choices':
      return `choices: ${writeList(expectation.values)}`.trimEnd();
    default:
      return keyed(`${expectation.kind}:`, 'text' in expectation ? expectation.text : expectation.values.join(''));
  }
}
