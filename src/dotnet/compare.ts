/**
 * .NET's dictionary order for US English: letters decide, then accents, then case, then hyphens and apostrophes.
 * `Intl.Collator` orders punctuation differently, varies with the machine and is slow to create.
 */

const PUNCTUATION = ' \u00a0\t\n\v\f\r!"#$%&()*,./:;?@[\\]^_`{|}~¡¦¨¯´¸¿‘’‚“”„‹›+<=>';
const FIRST_SYMBOL = PUNCTUATION.length + 1;
const FIRST_LETTER = FIRST_SYMBOL + 0x110000;
/** These count only when all else is equal. */
const TIE_BREAKER = /['\u00ad\u2010-\u2015\p{Cc}-]/u;
/** Acute, grave, dot, diaeresis, circumflex, caron, breve, macron, tilde, ring, ogonek, cedilla. */
const ACCENTS = '\u0301\u0300\u0307\u0308\u0302\u030c\u0306\u0304\u0303\u030a\u0328\u0327';
/** Letters that Unicode does not take apart, but .NET does. */
const SPELLED_OUT: Readonly<Partial<Record<string, string>>> = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  þ: 'th',
  Þ: 'TH',
  ﬁ: 'fi',
  ﬂ: 'fl',
  ø: 'o\u0338',
  Ø: 'O\u0338',
  ł: 'l\u0337',
  Ł: 'L\u0337',
  đ: 'd\u0335',
  Đ: 'D\u0335',
  '\0': '',
};
const UNUSUAL = /[^\t-~]/;
const SIMPLE = /^[a-z\d ]*$/;

interface SortKey {
  readonly letters: number[];
  readonly accents: number[];
  readonly capitals: number[];
  readonly ties: number[];
}

/** `string.Compare(a, b, true)`: -1, 0 or 1. */
export function compareIgnoreCase(a: string, b: string): number {
  return compareCaseSensitive(a.toLowerCase(), b.toLowerCase());
}

/** `a.CompareTo(b)`: -1, 0 or 1. */
export function compareCaseSensitive(a: string, b: string): number {
  if (a === b) return 0;
  if (SIMPLE.test(a) && SIMPLE.test(b)) return a < b ? -1 : 1;
  const left = sortKey(a);
  const right = sortKey(b);
  return (
    compareLists(left.letters, right.letters) ||
    compareLists(left.accents, right.accents) ||
    compareLists(left.capitals, right.capitals) ||
    compareLists(left.ties, right.ties)
  );
}

/** Between such texts, equality needs no dictionary. */
export function isPlainAscii(text: string): boolean {
  return !UNUSUAL.test(text);
}

/** `string.Compare(a, b, true) == 0`. */
export function equalsIgnoreCase(a: string, b: string): boolean {
  if (a === b || a.toLowerCase() === b.toLowerCase()) return true;
  return !(isPlainAscii(a) && isPlainAscii(b)) && compareIgnoreCase(a, b) === 0;
}

function sortKey(text: string): SortKey {
  const key: SortKey = { letters: [], accents: [], capitals: [], ties: [] };
  const spelled = UNUSUAL.test(text)
    ? text.normalize('NFD').replace(/[^\t-~]/g, (char) => SPELLED_OUT[char] ?? char)
    : text;
  for (const char of spelled) addCharacter(key, char);
  return key;
}

function addCharacter({ letters, accents, capitals, ties }: SortKey, char: string): void {
  if (char >= 'a' && char <= 'z') {
    letters.push(char.charCodeAt(0) + FIRST_LETTER);
    capitals.push(0);
    return;
  }
  const lower = char.toLowerCase();
  const code = lower.codePointAt(0) ?? 0;
  const punctuation = PUNCTUATION.indexOf(char) + 1;
  if (!punctuation && TIE_BREAKER.test(char)) {
    ties.push(letters.length, code);
  } else if (code >= 0x300 && code <= 0x36f) {
    accents.push(-letters.length, ACCENTS.indexOf(char) + 1 || code);
  } else {
    letters.push(punctuation || code + (/[\p{L}\p{N}]/u.test(char) ? FIRST_LETTER : FIRST_SYMBOL));
    capitals.push(lower === char ? 0 : 1);
  }
}

function compareLists(a: readonly number[], b: readonly number[]): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return Math.sign(a.length - b.length);
}
