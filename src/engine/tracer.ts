import type { Call } from '../commands/call.ts';
import type { Test } from '../conditions/test.ts';
import type { Action, Check } from '../model/action.ts';
import { CURRENT_ROOM_ID, SELF_ID, VOID_ROOM_ID } from '../model/enums.ts';
import type { TraceEvent } from '../model/port.ts';
import { QUIRKS, type QuirkId } from '../model/quirks/index.ts';
import type { Happening } from '../model/trace.ts';
import { describeEntity, findOrigin, type Entity } from '../model/world/origin.ts';
import type { World } from '../model/world/world.ts';
import { rowText } from '../text/values.ts';

const MAX_QUOTED = 200;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const RESERVED_IDS: ReadonlyMap<string, string> = new Map([
  [CURRENT_ROOM_ID, 'the current room'],
  [VOID_ROOM_ID, 'the void'],
  [SELF_ID, "the action's item"],
]);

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

function meaningOf(id: string, world: World): string | undefined {
  const entity = world.roomWithId(id) ?? world.itemWithId(id);
  return entity ? shorten(describeEntity(entity)) : RESERVED_IDS.get(id);
}

/** A UUID gives way to what it names. One that names nothing stays, and those within a longer text are explained. */
function quoteText(whole: string, world: World): string {
  const text = shorten(whole);
  const ids = text.match(UUID) ?? [];
  const meanings = [...new Set(ids.flatMap((id) => meaningOf(id, world) ?? []))].join(', ');
  if (meanings === '') return JSON.stringify(text);
  return text === ids[0] ? `<${meanings}>` : `${JSON.stringify(text)} (${meanings})`;
}

function quote(value: unknown, world: World): string {
  if (typeof value === 'string') return quoteText(value, world);
  if (Array.isArray(value)) {
    const elements = value.slice(0, MAX_QUOTED).map((element) => quote(element, world));
    return shorten(`[${elements.join(', ')}]`);
  }
  return typeof value === 'boolean' ? String(value) : rowText(value as number);
}

function withFields(type: string, fields: readonly string[], world: World): string {
  const used = fields.slice(0, fields.findLastIndex((field) => field !== '') + 1);
  return [type, ...used.map((field) => quoteText(field, world))].join(' ');
}

function describe(happening: Happening, world: World): string {
  switch (happening.kind) {
    case 'action':
      return describeEntity(happening.action);
    case 'command':
      return withFields(happening.command.type, happening.fields, world);
    case 'check':
      return `${withFields(happening.check.type, happening.fields, world)}: ${happening.result}`;
    case 'change':
      return `${happening.field} of ${describeEntity(happening.record as Entity)}: ${quote(happening.old, world)} → ${quote(happening.value, world)}`;
    case 'quirk': {
      const { description, disputed } = QUIRKS[happening.id];
      return `${happening.id}${disputed ? ' (disputed)' : ''}: ${description}`;
    }
  }
}

export function traceEventOf(happening: Happening, depth: number, world: World): TraceEvent {
  return { type: 'trace', kind: happening.kind, depth, text: describe(happening, world) };
}
