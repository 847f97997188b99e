import { Parser, tokTypes } from 'acorn';
import type { Expression, Identifier, Node, Options, TokenType, VariableDeclaration } from 'acorn';

/** Puts `text` in place of a range of the code. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The variable in which adapted code keeps the value of its latest statement. */
export const RESULT_NAME = 'result$tatters';

/** Ordinary names in ECMAScript 3 or in JScript that QuickJS would take for keywords. */
const LATER_KEYWORDS = new Set(['class', 'enum', 'export', 'extends', 'import', 'let', 'super']);

/** The parts of acorn that its plug-ins build on, which its typings leave out. */
interface ParserInternals {
  type: TokenType;
  value: unknown;
  readonly input: string;
  readonly start: number;
  readonly end: number;
  readonly lastTokEnd: number;
  readonly inFunction: boolean;
  next(): void;
  eat(type: TokenType): boolean;
  expect(type: TokenType): void;
  parse(): Node;
  strictDirective(start: number): boolean;
  parseIdent(isPropertyName?: boolean): Identifier;
  parseStatement(...context: unknown[]): Node;
  parseExpressionStatement(node: Node, expression: Expression): Node;
  parseVarStatement(...context: unknown[]): VariableDeclaration;
  parseVarId(declarator: { id: Identifier }, kind: string): void;
  parseBindingListItem(parameter: Node): Node;
  parseFunctionParams(node: Node): void;
}

function safeName(name: string): string {
  return LATER_KEYWORDS.has(name) ? `${name}$tatters` : name;
}

/** What a variable of this type holds before it is set, if that is not `undefined`. */
function initialValueOf(type: string): string | undefined {
  if (/^(System\.)?boolean$/i.test(type)) return 'false';
  return /^(System\.)?(s?byte|u?(short|int\d*|long)|float|single|double|decimal|number)$/i.test(type) ? '0' : undefined;
}

/** Reads JScript.NET, and notes the edits that make it standard JavaScript. */
class DialectParser extends (Parser as unknown as new (options: Options, input: string) => ParserInternals) {
  readonly edits: Edit[] = [];

  override strictDirective(): boolean {
    return false;
  }

  override parseIdent(isPropertyName?: boolean): Identifier {
    const node = super.parseIdent(isPropertyName);
    if (!isPropertyName && LATER_KEYWORDS.has(node.name)) this.replace(node.start, node.end, safeName(node.name));
    return node;
  }

  override parseStatement(...context: unknown[]): Node {
    if (this.type === tokTypes.name && this.value === 'const') {
      this.replace(this.start, this.end, 'var');
      this.type = tokTypes._var;
      this.value = 'var';
    }
    return super.parseStatement(...context);
  }

  override parseExpressionStatement(node: Node, expression: Expression): Node {
    const expressionEnd = this.lastTokEnd;
    const statement = super.parseExpressionStatement(node, expression);
    if (!this.inFunction) {
      this.insert(statement.start, `{${RESULT_NAME}=(`);
      this.insert(expressionEnd, ')');
      this.insert(statement.end, '}');
    } else if (expression.type === 'Literal' && expression.value === 'use strict') {
      // JScript has no strict mode.
      this.insert(statement.start, '0,');
    }
    return statement;
  }

  override parseVarStatement(...context: unknown[]): VariableDeclaration {
    const statement = super.parseVarStatement(...context);
    // The next line must not run on into an initialiser that was added.
    if (this.input[statement.end - 1] !== ';') this.insert(statement.end, ';');
    const last = statement.declarations.findLast(({ init }) => init)?.id;
    if (!this.inFunction && last?.type === 'Identifier') {
      this.insert(statement.start, '{');
      this.insert(statement.end, `${RESULT_NAME}=${safeName(last.name)}}`);
    }
    return statement;
  }

  override parseVarId(declarator: { id: Identifier }, kind: string): void {
    super.parseVarId(declarator, kind);
    const initial = initialValueOf(this.dropAnnotation());
    if (initial === undefined || this.type === tokTypes.eq || this.type === tokTypes._in) return;
    // A declaration that runs again, in a loop, keeps the value.
    this.insert(this.lastTokEnd, `=${safeName(declarator.id.name)}||${initial}`);
  }

  override parseBindingListItem(parameter: Node): Node {
    this.dropAnnotation();
    return parameter;
  }

  override parseFunctionParams(node: Node): void {
    super.parseFunctionParams(node);
    this.dropAnnotation();
  }

  /** `: int`, `: System.String`, `: double[,][]`. Returns the type, or an empty text. */
  private dropAnnotation(): string {
    const { start } = this;
    if (!this.eat(tokTypes.colon)) return '';
    const typeStart = this.start;
    do this.parseIdent(true);
    while (this.eat(tokTypes.dot));
    while (this.type === tokTypes.bracketL && this.rankFollows()) {
      do this.next();
      while (!this.eat(tokTypes.bracketR));
    }
    this.replace(start, this.lastTokEnd, ' ');
    return this.input.slice(typeStart, this.lastTokEnd);
  }

  private rankFollows(): boolean {
    const rank = /[\s,]*\]/y;
    rank.lastIndex = this.end;
    return rank.test(this.input);
  }

  private insert(position: number, text: string): void {
    this.replace(position, position, text);
  }

  private replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }
}

/** The edits in the order of the code. Throws a `SyntaxError`, or a `RangeError` for absurd nesting. */
export function dialectEdits(code: string): Edit[] {
  const parser = new DialectParser({ ecmaVersion: 5, allowReserved: true }, code);
  parser.parse();
  return parser.edits.sort((a, b) => a.start - b.start || a.end - b.end);
}
