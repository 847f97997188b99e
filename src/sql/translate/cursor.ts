import { SqlError } from '../errors.ts';
import { tokenise, type Token } from './tokens.ts';

/** Words that are names only in brackets. Compact reserves more, such as `Read` and `Open`; these we need. */
const RESERVED = new Set(
  `ALL AND ANY AS ASC BETWEEN BY CASE CROSS DELETE DESC DISTINCT DROP ELSE END ESCAPE EXCEPT EXISTS FETCH FROM FULL GROUP
   HAVING IN INNER INSERT INTERSECT INTO IS JOIN LEFT LIKE NOT NULL OFFSET ON OR ORDER OUTER RIGHT SELECT SET THEN TOP
   UNION UPDATE VALUES WHEN WHERE WITH`.split(/\s+/),
);

/** A place in a statement's tokens. */
export class Cursor {
  position = 0;
  private readonly tokens: readonly Token[];

  constructor(private readonly statement: string) {
    this.tokens = tokenise(statement);
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? { kind: 'end', value: '', key: '', offset: this.statement.length };
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Whether these keywords or symbols come next, in this order. */
  at(...keys: string[]): boolean {
    return keys.every((key, index) => this.peek(index).key === key);
  }

  accept(...keys: string[]): boolean {
    const found = this.at(...keys);
    if (found) this.position += keys.length;
    return found;
  }

  acceptOneOf<Key extends string>(keys: readonly Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.accept(key)) this.fail();
  }

  atName(): boolean {
    const { kind, key } = this.peek();
    return kind === 'name' || (kind === 'word' && !RESERVED.has(key));
  }

  name(): string {
    return this.atName() ? this.next().value : this.fail();
  }

  integer(): number {
    const sign = this.accept('-') ? -1 : 1;
    const { kind, value } = this.peek();
    return kind === 'number' && /^\d{1,15}$/.test(value) ? sign * Number(this.next().value) : this.fail();
  }

  /** Items with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  inParentheses<Inner>(inner: () => Inner): Inner {
    this.expect('(');
    const result = inner();
    this.expect(')');
    return result;
  }

  /** Moves to the first of these keys outside parentheses, or to the end of the enclosing ones. */
  skipTo(keys: readonly string[]): void {
    for (let depth = 0; this.peek().kind !== 'end'; this.position++) {
      const { key } = this.peek();
      if (depth === 0 && (key === ')' || keys.includes(key))) return;
      if (key === '(') depth++;
      else if (key === ')') depth--;
    }
  }

  fail(): never {
    const { offset, value } = this.peek();
    const lines = this.statement.slice(0, offset).split('\n');
    const column = (lines.at(-1)?.length ?? 0) + 1;
    throw new SqlError(
      'There was an error parsing the query. ' +
        `[ Token line number = ${lines.length},Token line offset = ${column},Token in error = ${value} ]`,
    );
  }
}
