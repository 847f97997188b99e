import type { Call } from '../commands/call.ts';
import type { Test } from '../conditions/test.ts';
import type { Action, Check } from '../model/action.ts';
import type { TraceEvent } from '../model/port.ts';
import { QUIRKS, type QuirkId } from '../model/quirks/index.ts';
import type { Happening } from '../model/trace.ts';
import { describeEntity, findOrigin, type Entity } from '../model/world/origin.ts';
import { rowText } from '../text/values.ts';

const MAX_QUOTED = 200;

type CheckResult = Extract<Happening, { kind: 'check' }>['result'];

/** Turns what the interpreter does into happenings. */
export class Tracer {
  constructor(private readonly tell: (happening: Happening) => void) {}

  action(action: Action): void {
    this.tell({ kind: 'action', action });
  }

  command({ command, part2, part3, part4, text }: Call): void {
    this.tell({ kind: 'command', command, fields: [part2, part3, part4, text] });
  }

  check(check: Check, { step2, step3, step4 }: Omit<Test, 'scope'>, result: CheckResult): void {
    this.tell({ kind: 'check', check, fields: [step2, step3, step4], result });
  }

  quirk(id: QuirkId): void {
    this.tell({ kind: 'quirk', id });
  }

  /** The engine's own memory and the screen are left out: they are no part of what an author wrote. */
  change(record: object, field: string, old: unknown, value: unknown): void {
    if (findOrigin(record)) this.tell({ kind: 'change', record, field, old, value });
  }
}

function shorten(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (Array.isArray(value)) return shorten(`[${value.slice(0, MAX_QUOTED).map(quote).join(', ')}]`);
  return typeof value === 'boolean' ? String(value) : rowText(value as number);
}

function withFields(type: string, fields: readonly string[]): string {
  return [type, ...fields.slice(0, fields.findLastIndex((field) => field !== '') + 1).map(quote)].join(' ');
}

function describe(happening: Happening): string {
  switch (happening.kind) {
    case 'action':
      return describeEntity(happening.action);
    case 'command':
      return withFields(happening.command.type, happening.fields);
    case 'check':
      return `${withFields(happening.check.type, happening.fields)}: ${happening.result}`;
    case 'change':
      return `${happening.field} of ${describeEntity(happening.record as Entity)}: ${quote(happening.old)} → ${quote(happening.value)}`;
    case 'quirk': {
      const { description, disputed } = QUIRKS[happening.id];
      return `${happening.id}${disputed ? ' (disputed)' : ''}: ${description}`;
    }
  }
}

export function traceEventOf(happening: Happening, depth: number): TraceEvent {
  return { type: 'trace', kind: happening.kind, depth, text: describe(happening) };
}
