import { scriptSyntaxError } from '../../script/syntax.ts';
import { formatText } from '../../text/format.ts';
import { replaceMacros } from '../../text/replace.ts';
import { mentionFaults, outcomeFaults } from './faults.ts';
import type { Fault } from './finding.ts';
import { mentionsInMacro, UNKNOWN } from './macros.ts';
import type { Survey } from './survey.ts';

const LOOP_MACRO = /^\[(?:item|char|exit)\./i;
/** These depend on the text around them. */
const POSITIONAL_MACRO = /^\[(?:a\/an\]|(?:col)?len\()/i;
const BUILT_TAG = new RegExp(`\\[([cf])[^[\\]${UNKNOWN}]*${UNKNOWN}[^[\\]]*\\]`, 'gi');

function macroFaults(macro: string, inLoop: boolean, survey: Survey): Fault[] {
  const mentions = mentionsInMacro(macro, survey.world);
  const faults = mentionFaults(mentions, survey);
  const dependsOnPlay =
    macro.includes(UNKNOWN) ||
    (inLoop && LOOP_MACRO.test(macro)) ||
    (macro.includes('(') && mentions.some((mention) => survey.mayBeRefilled(mention)));
  if (dependsOnPlay || POSITIONAL_MACRO.test(macro)) return faults;
  return [...faults, ...outcomeFaults(survey.rehearsal.attempt((engine) => replaceMacros(macro, engine)))];
}

/** The faults of a text's macros and, if it is printed, of its formatting tags. */
export function textFaults(text: string, survey: Survey, { printed = false, inLoop = false } = {}): Fault[] {
  if (!text.includes('[')) return [];
  const faults = survey.mask(text).macros.flatMap((macro) => macroFaults(macro, inLoop, survey));
  const frame = survey
    .mask(text, (macro) => (POSITIONAL_MACRO.test(macro) && !macro.includes(UNKNOWN) ? macro : UNKNOWN))
    .text.replace(BUILT_TAG, (_, kind: string) => (kind.toLowerCase() === 'c' ? '[c red]' : '[f Arial,12]'));
  const outcome = survey.rehearsal.attempt((engine) => {
    const replaced = replaceMacros(frame, engine);
    return printed && !survey.dialect.htmlLog && formatText(replaced, engine);
  });
  return [...faults, ...outcomeFaults(outcome)];
}

/** A macro may give a name, a number, nothing, or an operator. One of these makes a sound script parse. */
const STAND_INS = ['x', '0', '', '+0'];

export function scriptFaults(code: string, survey: Survey): Fault[] {
  const filled = (standIn: string): string =>
    survey.mask(code, (macro) => (/^\[jsa:/i.test(macro) ? '[];' : standIn)).text;
  const hasMacros = survey.mask(code).macros.length > 0;
  const error = scriptSyntaxError(filled('0'));
  if (error === undefined || (hasMacros && STAND_INS.some((standIn) => !scriptSyntaxError(filled(standIn))))) return [];
  const message = `The script does not parse${hasMacros ? ', unless a macro mends it' : ''}: ${error.replace(/\.?$/, '.')}`;
  return [{ severity: hasMacros ? 'warning' : 'error', rule: 'script-syntax', message }];
}
