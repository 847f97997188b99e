import type { DateTime } from '../../dotnet/date-time.ts';
import { formatDate, RAGS_DATE_PATTERN } from '../../dotnet/format-date.ts';
import { formatDouble, parseDouble } from '../../dotnet/numbers.ts';
import { parseDate } from '../../dotnet/parse-date.ts';
import type { Variable } from '../../model/game.ts';
import { before, type Scope } from './scope.ts';

const DATE_STEPS = 30;
export const PARSE_DATE_STEPS = 60;

/** `[v:name]` and `[v:name:format]`. */
export function singleVariable(body: string, scope: Scope): string {
  const name = before(':', body);
  const variable = scope.context.world.variableNamed(name);
  if (!variable) return '';
  const value = valueText(variable, body.slice(name.length + 1), scope);
  if (scope.newValue === undefined) return value;
  // Replaced here, the old value's macros are read. Left for the next pass, they would be set.
  const old = scope.replaceApart(value);
  setVariable(variable, scope.newValue, scope);
  return old;
}

export function dateText(date: DateTime, format: string, { work }: Scope): string {
  work.add(DATE_STEPS + format.length);
  return formatDate(date, format || RAGS_DATE_PATTERN);
}

function valueText(variable: Variable, format: string, scope: Scope): string {
  switch (variable.type) {
    case 'VT_NUMBER':
      return formatDouble(variable.number);
    case 'VT_STRING':
      return variable.string;
    case 'VT_DATETIME':
      return dateText(variable.date, format, scope);
    default:
      return '';
  }
}

function setVariable(variable: Variable, value: string, { context, work }: Scope): void {
  const { world } = context;
  if (variable.type === 'VT_STRING') {
    world.set(variable, 'string', value);
  } else if (variable.type === 'VT_NUMBER') {
    const number = parseDouble(value);
    if (number === undefined) context.quirk('set-unreadable-value');
    if (variable.enforceLimits) context.quirk('set-ignores-limits');
    world.set(variable, 'number', number ?? -1);
  } else if (variable.type === 'VT_DATETIME') {
    work.add(PARSE_DATE_STEPS);
    const now = context.now();
    const date = parseDate(value, now);
    if (!date) context.quirk('set-unreadable-value');
    world.set(variable, 'date', date ?? now);
  }
}
