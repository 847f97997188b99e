import { adaptScript } from './adapt.ts';

/** What is wrong with a script, with its line and column, if it cannot be parsed. Nothing is run. */
export function scriptSyntaxError(code: string): string | undefined {
  const adapted = adaptScript(code);
  return 'syntaxError' in adapted ? adapted.syntaxError : undefined;
}
