import { formatBoolean } from '../dotnet/booleans.ts';
import { formatDouble } from '../dotnet/numbers.ts';
import type { Chance, ScriptResult, ScriptValue } from '../model/host.ts';
import { adaptScript } from './adapt.ts';
import { FUEL_PER_STEP, STEPS_PER_CALL, STOPPED } from './limits.ts';
import type { Machine } from './machine.ts';
import type { Encoded } from './prelude.ts';

const NO_VALUE: ScriptValue = { text: 'Null value returned from evaluate.' };
/** RAGS takes the stack trace of an error for the script's value, without its message. */
const STACK_TRACE: ScriptValue = {
  text: [
    '   at Microsoft.JScript.Eval.DoEvaluate(Object source, VsaEngine engine, Boolean isUnsafe)',
    '   at Microsoft.JScript.Eval.JScriptEvaluate(Object source, VsaEngine engine)',
  ].join('\r\n'),
};
/** The engine's steps for carrying one element of an array out of the worker. */
const STEPS_PER_ELEMENT = 10;

/** Evaluates a script, whose macros are already replaced and whose result is not foregone, as RAGS does. */
export function evaluateScript(machine: Machine, code: string, chance: Chance): ScriptResult {
  const callCost = STEPS_PER_CALL + code.length;
  const adapted = adaptScript(code);
  if ('syntaxError' in adapted) return { outcome: 'failed', value: STACK_TRACE, cost: callCost };

  const run = machine(adapted.source, chance);
  if ('limit' in run) return { outcome: 'stopped', reason: STOPPED[run.limit] };
  const { report } = run;
  if ('stopped' in report) return { outcome: 'stopped', reason: STOPPED[report.stopped] };
  const cost = callCost + Math.ceil(run.fuel / FUEL_PER_STEP);
  if ('threw' in report) return { outcome: 'failed', value: STACK_TRACE, cost };
  const value = report.value === undefined ? NO_VALUE : decode(report.value);
  return { outcome: 'value', value, cost: cost + STEPS_PER_ELEMENT * countElements(value) };
}

function decode(value: Encoded): ScriptValue {
  if (typeof value === 'string') return { text: value };
  if (typeof value === 'boolean') return { text: formatBoolean(value) };
  if ('number' in value) return { text: formatDouble(Number(value.number)) };
  return { text: value.text, elements: value.elements.map(decode) };
}

function countElements({ elements = [] }: ScriptValue): number {
  return elements.reduce((count, element) => count + countElements(element), elements.length);
}
