import { FileError } from '../../model/file-error.ts';

/** A reference or value that cannot be used. The message is for the person who typed it. */
export class InspectError extends FileError {}

/** A name as typed, or a reference in brackets whose value is the name. */
export type Word =
  { readonly text: string; readonly quoted: boolean; readonly nth?: number } | { readonly lookUp: ParsedReference };

/** `.word`, or the index `(word)`. */
export interface Part {
  readonly word: Word;
  readonly isIndex: boolean;
}

export interface ParsedReference {
  readonly kind: string;
  readonly name: Word | undefined;
  readonly parts: readonly Part[];
}

const MAX_NESTING = 32;
const QUOTED = /"(?:[^"\\]|\\.)*"/sy;
const BARE = /[^.()[\]"]*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

/** The text inside double quotes, with JSON's common escapes. Any other backslash is kept. */
export function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
    );
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /\\[\\bf]/g,
    (escape) => ({ '\\b': '\\u0008', '\\f': '\\u000c' })[escape] ?? escape,
  );
}

/** A name as a reference has to spell it. */
export function spellName(name: string): string {
  return /^$|^\s|\s$|[.()[\]"#\p{Cc}]/u.test(name) ? quote(name) : name;
}

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  whole(): ParsedReference {
    const reference = this.reference(0);
    if (this.at < this.text.length) this.fail('Put a name in double quotes if it holds . ( ) [ ] or "');
    return reference;
  }

  private reference(depth: number): ParsedReference {
    if (depth > MAX_NESTING) throw new InspectError(`Brackets may nest ${MAX_NESTING} deep in a reference.`);
    const kind = this.take(/\s*\(\s*[a-z]+\s*\)/iy)?.replace(/[\s()]/g, '');
    if (!kind) return this.fail('It starts with a kind in parentheses, as in (item)Lamp.locked or (variable)score');
    const name = this.word(depth);
    const parts: Part[] = [];
    for (let mark; (mark = this.take(/[.(]/y));) {
      const word = this.word(depth) ?? this.fail(mark === '.' ? 'A name must follow the dot' : 'An index is missing');
      if (mark === '(' && !this.take(/\)\s*/y)) this.fail('A closing parenthesis is missing');
      parts.push({ word, isIndex: mark === '(' });
    }
    return { kind, name, parts };
  }

  private word(depth: number): Word | undefined {
    if (this.take(/\s*\[/y)) {
      const lookUp = this.reference(depth + 1);
      return this.take(/\]\s*/y) ? { lookUp } : this.fail('A closing bracket is missing');
    }
    if (this.take(/\s*(?=")/y) !== undefined) {
      const text = unquote(this.take(QUOTED) ?? this.fail('A closing quote is missing'));
      const nth = this.take(/#\d+/y);
      this.take(/\s*/y);
      return { text, quoted: true, ...(nth && { nth: Number(nth.slice(1)) }) };
    }
    const text = this.take(BARE)?.trim();
    return text ? { text, quoted: false } : undefined;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(advice: string): never {
    throw new InspectError(`Cannot read the reference '${this.text}' at character ${this.at + 1}. ${advice}.`);
  }
}

export function parseReference(text: string): ParsedReference {
  return new Parser(text.trim()).whole();
}

/** The result, or undefined if what was typed, or that part of the game, cannot be used. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
