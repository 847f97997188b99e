import type { ScriptResult } from '../model/host.ts';
import { CODE_CHARACTERS, STOPPED } from './limits.ts';

/** The result of code that needs no evaluator. Blank code is common: every script for a string variable has some. */
export function foregoneResult(code: string): ScriptResult | undefined {
  if (code.length > CODE_CHARACTERS) return { outcome: 'stopped', reason: STOPPED.code };
  return code.trim() === '' ? { outcome: 'value', value: { text: '-1' }, cost: 10 } : undefined;
}
