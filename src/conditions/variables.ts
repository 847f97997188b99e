import { partsOf, type DateTime } from '../dotnet/date-time.ts';
import { formatDate } from '../dotnet/format-date.ts';
import { formatDouble, parseDouble, toDouble, toInt32 } from '../dotnet/numbers.ts';
import { valueKindOf } from '../model/variables.ts';
import { DATE_COST, dateOperand } from '../operands/dates.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import { Slot } from '../operands/slot.ts';
import { replaceMacros } from '../text/replace.ts';
import { stripTags } from '../text/strip.ts';
import { COMPARISONS, isEquality, textContains, textOrder, textsEqual } from './comparisons.ts';
import type { CheckFamily, Test } from './test.ts';

const CLOCK_PARTS = { Hour: 'hour', Minute: 'minute', Seconds: 'second' } as const;
const CLOCK_COMPARISON = /^(Hour|Minute|Seconds) (?:(Equals)|Is (Greater Than|Less Than))$/;

/** RAGS compares a cell by copying it into the variable's single store, where it stays. */
function throughSingleStore<Kind extends 'number' | 'string' | 'date'>(
  slot: Slot,
  kind: Kind,
  engine: Engine,
): Slot['variable'][Kind] {
  const value = slot[kind]() as Slot['variable'][Kind];
  if (slot.depth !== 'single') engine.world.set(slot.variable, kind, value);
  return value;
}

function compareStrings(value: string, comparison: string, other: string, engine: Engine): boolean | undefined {
  const plain = stripTags(value, engine);
  engine.spend(value.length >> 7);
  if (isEquality(comparison)) return textsEqual(plain, other, engine) === (comparison === 'Equals');
  if (comparison === 'Contains') return textContains(plain, other, engine);
  return comparison.endsWith('or Equals')
    ? undefined
    : COMPARISONS.get(comparison)?.(textOrder(plain, other, engine), 0);
}

function compareDates(value: DateTime, comparison: string, other: string, engine: Engine): boolean | undefined {
  const compare = COMPARISONS.get(comparison);
  if (compare) {
    const { ms } = dateOperand(other, engine);
    if (comparison === 'Less Than or Equals' && value.ms === ms) engine.quirk('date-less-or-equal');
    return compare(value.ms, ms);
  }
  engine.spend(DATE_COST / 4);
  if (comparison === 'DayOfWeek Is') return textsEqual(formatDate(value, 'dddd'), other, engine);
  const [, unit, equals, order] = CLOCK_COMPARISON.exec(comparison) ?? [];
  if (unit === undefined) return undefined;
  const part = partsOf(value)[CLOCK_PARTS[unit as keyof typeof CLOCK_PARTS]];
  return COMPARISONS.get(equals ?? order ?? '')?.(part, toInt32(other));
}

function compareSlot(slot: Slot, comparison: string, other: string, engine: Engine): boolean | undefined {
  switch (valueKindOf(slot.variable)) {
    case 'number': {
      const value = throughSingleStore(slot, 'number', engine);
      return COMPARISONS.get(comparison)?.(value, toDouble(other));
    }
    case 'string':
      return compareStrings(throughSingleStore(slot, 'string', engine), comparison, other, engine);
    case 'date':
      if (slot.depth === 'cell') engine.quirk('date-cell-comparison');
      return compareDates(throughSingleStore(slot, 'date', engine), comparison, other, engine);
    default:
      return undefined;
  }
}

export function compareVariable({ step2, step3, step4 }: Test, engine: Engine): boolean {
  const slot = Slot.find(step2, engine);
  const result = slot && compareSlot(slot, step3, replaceMacros(step4, engine), engine);
  if (result === undefined) engine.quirk(slot ? 'unknown-comparison-passes' : 'missing-variable-passes');
  return result ?? true;
}

function textOf(slot: Slot): string {
  const kind = valueKindOf(slot.variable);
  if (kind !== 'number' && kind !== 'string') return '';
  return kind === 'number' && slot.depth === 'single' ? formatDouble(slot.number()) : slot.string();
}

function compareTwoVariables({ step2, step3, step4 }: Test, engine: Engine): boolean | undefined {
  const other = textOf(Slot.find(step4, engine) ?? fail(`there is no variable "${step4}"`));
  const slot = Slot.find(step2, engine);
  if (!slot) return undefined;
  const kind = valueKindOf(slot.variable);
  if (kind === 'number') {
    const value = throughSingleStore(slot, 'number', engine);
    return COMPARISONS.get(step3)?.(value, parseDouble(other) ?? 0);
  }
  if (kind !== 'string') return undefined;
  const value = slot.string();
  return isEquality(step3) ? compareStrings(value, step3, other, engine) : undefined;
}

export const VARIABLE_CHECKS = {
  CT_Variable_Comparison: compareVariable,
  CT_Variable_To_Variable_Comparison: compareTwoVariables,
} as const satisfies CheckFamily;
