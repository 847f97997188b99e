import { foldCase, trimSpacesAtEnd } from './collation.ts';

const ANY_RUN = '%';
type Part = typeof ANY_RUN | ((character: string) => boolean);

function setOf(members: string): Part {
  const negated = members.startsWith('^');
  const ranges = [...members.slice(negated ? 1 : 0).matchAll(/(.)(?:-(.))?/gs)];
  return (character) => ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== negated;
}

function compile(pattern: string, escape: string): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < pattern.length; index++) {
    const escaped = pattern[index] === escape;
    const mark = pattern.charAt(escaped ? ++index : index);
    const setEnd = mark === '[' ? pattern.indexOf(']', index + 1) : -1;
    if (!escaped && mark === '%') parts.push(ANY_RUN);
    else if (!escaped && mark === '_') parts.push(() => true);
    else if (!escaped && setEnd > 0) {
      parts.push(setOf(pattern.slice(index + 1, setEnd)));
      index = setEnd;
    } else parts.push((character) => character === mark);
  }
  return parts;
}

/** Backtracks only to the latest `%`, so no pattern takes exponential time. */
function matches(parts: readonly Part[], text: string, start: number): boolean {
  let [part, position] = [0, start];
  let [retryPart, retryPosition] = [-1, 0];
  while (position < text.length) {
    const test = parts[part];
    if (test === ANY_RUN) {
      if (++part === parts.length) return true;
      [retryPart, retryPosition] = [part, position];
    } else if (test?.(text.charAt(position))) {
      part++;
      position++;
    } else if (retryPart < 0) return false;
    else [part, position] = [retryPart, ++retryPosition];
  }
  return parts.slice(part).every((rest) => rest === ANY_RUN);
}

export function like(text: string, pattern: string, escape: string): boolean {
  const parts = compile(foldCase(pattern), foldCase(escape));
  const folded = foldCase(text);
  return matches(parts, folded, 0) || (text.endsWith(' ') && matches(parts, trimSpacesAtEnd(folded), 0));
}

/** Where the pattern first matches, from 1, or 0. */
export function patternIndex(pattern: string, text: string): number {
  const parts = compile(foldCase(pattern).replace(/^%+/, ''), '');
  const folded = foldCase(text);
  const lastStart = pattern.startsWith('%') ? folded.length : 0;
  for (let start = 0; start <= lastStart; start++) if (matches(parts, folded, start)) return start + 1;
  return 0;
}
