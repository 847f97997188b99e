import { FileError } from '../../model/file-error.ts';
import type { Update } from '../../model/port.ts';
import { oneOf } from '../../model/suggest.ts';
import type { World } from '../../model/world/world.ts';
import type { Play } from '../../saves/play.ts';
import { splitAssignment } from './assignment.ts';
import { columns, describeTarget } from './describe.ts';
import { valueOf } from './fields.ts';
import { referenceToSlot } from './naming.ts';
import { parseValue } from './parse-value.ts';
import { completeReference } from './reference.ts';
import { resolveReference } from './resolve.ts';
import { freeze, freezesOn, frozenSlots, isFrozen, unfreeze, writeSlot } from './slots.ts';
import { attempt, InspectError } from './syntax.ts';
import type { Slot, ValueType } from './target.ts';
import { displayValue, targetText } from './values.ts';

interface InspectorReply {
  /** These hold a game's text as it is: a terminal must make them printable. */
  readonly lines: string[];
  /** Present when the world was edited. */
  readonly update?: Update;
  /** The line could not be carried out, and `lines` say why. */
  readonly failed?: true;
}

export interface Watched {
  readonly reference: string;
  readonly value: string;
  readonly frozen: boolean;
}

const VERBS = ['show', 'set', 'freeze', 'unfreeze', 'watch', 'unwatch'];

/** Reads, sets, freezes and watches references in a game that is being played. */
export class Inspector {
  private watches: string[] = [];

  constructor(private readonly play: Pick<Play, 'world' | 'edit'>) {}

  /** Carries out one line. A reference alone is shown. */
  async run(line: string): Promise<InspectorReply> {
    const [, verb = '', rest = ''] = /^([a-z]*)\s*(.*)$/is.exec(line.trim()) ?? [];
    try {
      return await this.obey(verb.toLowerCase() || 'show', rest);
    } catch (error) {
      if (error instanceof FileError) return { lines: [error.message], failed: true };
      throw error;
    }
  }

  /** Whole lines that carry a half-typed one on. */
  complete(line: string): string[] {
    const lead = /^\s*(?:[a-z]+\s+|(?=\())/i.exec(line)?.[0];
    if (lead === undefined)
      return VERBS.filter((verb) => verb.startsWith(line.trim().toLowerCase())).map((verb) => `${verb} `);
    const typed = line.slice(lead.length);
    const references = /^\s*un(watch|freeze)/i.test(lead)
      ? this.watched()
          .map(({ reference }) => reference)
          .filter((reference) => reference.toLowerCase().startsWith(typed.toLowerCase()))
      : completeReference(this.world, typed);
    return references.map((reference) => lead + reference);
  }

  /** What is watched, then whatever else is frozen, so that no freeze is forgotten. */
  watched(): Watched[] {
    const watchedSlots = this.watches.map((reference) => attempt(() => this.canonical(reference)));
    const frozen = frozenSlots(this.world).map((slot) => referenceToSlot(this.world, slot));
    return [...this.watches, ...frozen.filter((reference) => !watchedSlots.includes(reference))].map(
      (reference) => attempt(() => this.reading(reference)) ?? { reference, value: '(missing)', frozen: false },
    );
  }

  private get world(): World {
    return this.play.world;
  }

  private obey(verb: string, rest: string): InspectorReply | Promise<InspectorReply> {
    if (!VERBS.includes(verb)) throw new InspectError(`"${verb}" is not one of ${oneOf(VERBS)}.`);
    if (verb === 'watch' && rest === '') return { lines: this.watchLines() };
    if (rest === '') {
      throw new InspectError(`Give a reference, as in: ${verb} (player).name${verb === 'set' ? ' Ann' : ''}`);
    }
    if (verb === 'show') return { lines: describeTarget(this.world, resolveReference(this.world, rest)) };
    if (verb === 'set') return this.set(rest);
    if (verb === 'freeze') return this.freeze(rest);
    if (verb === 'unfreeze') return this.unfreeze(rest);
    return { lines: [verb === 'watch' ? this.watch(rest) : this.unwatch(rest)] };
  }

  private set(text: string): Promise<InspectorReply> {
    const [reference, typed] = splitAssignment(this.world, text);
    const { slot, type } = this.settable(reference);
    const values = parseValue(this.world, slot, type, typed);
    return this.edit(
      `set ${reference}`,
      (world) => writeSlot(world, slot, values),
      () => this.readingLine(referenceToSlot(this.world, slot)),
    );
  }

  private async freeze(reference: string): Promise<InspectorReply> {
    const { slot } = this.settable(reference);
    if (isFrozen(this.world, slot)) return { lines: [`${reference} is frozen already.`] };
    return this.edit(
      `freeze ${reference}`,
      (world) => freeze(world, slot),
      () => this.readingLine(reference),
    );
  }

  private unfreeze(reference: string): Promise<InspectorReply> {
    const { slot } = this.settable(reference);
    if (freezesOn(this.world, slot).length === 0) {
      const why = isFrozen(this.world, slot) ? 'is frozen as part of its array or row' : 'is not frozen';
      throw new InspectError(`${reference} ${why}.`);
    }
    return this.edit(
      `unfreeze ${reference}`,
      (world) => unfreeze(world, slot),
      () => `${reference} can change again.`,
    );
  }

  private watch(reference: string): string {
    const line = this.readingLine(reference);
    this.watches = [...this.watchesOtherThan(reference), reference];
    return `Watching ${line}`;
  }

  private unwatch(reference: string): string {
    const others = this.watchesOtherThan(reference);
    if (others.length === this.watches.length) {
      const hint = attempt(() => this.reading(reference).frozen) ? ' It is listed until you unfreeze it.' : '';
      throw new InspectError(`${reference} is not being watched.${hint}`);
    }
    this.watches = others;
    return `No longer watching ${reference}.`;
  }

  private watchesOtherThan(reference: string): string[] {
    return this.watches.filter((other) => other.toLowerCase() !== reference.toLowerCase());
  }

  private watchLines(): string[] {
    const rows = this.watched().map(
      ({ reference, value, frozen }) => [reference, value + (frozen ? ' (frozen)' : '')] as const,
    );
    return rows.length > 0 ? columns(rows) : ['Nothing is watched or frozen.'];
  }

  private async edit(label: string, change: (world: World) => void, report: () => string): Promise<InspectorReply> {
    const update = await this.play.edit(label, change);
    const refusal = update.events.find((event) => event.type === 'refused');
    if (refusal) throw new InspectError(refusal.text);
    return { lines: [report()], update };
  }

  private settable(reference: string): { slot: Slot; type: ValueType } {
    const value = valueOf(resolveReference(this.world, reference));
    if (!value)
      throw new InspectError(`${reference} is not a single value. Add a dot and one of the names that "show" lists.`);
    if (!value.slot) throw new InspectError(`${reference} cannot be changed.`);
    return { slot: value.slot, type: value.type };
  }

  private canonical(reference: string): string {
    return referenceToSlot(this.world, this.settable(reference).slot);
  }

  private reading(reference: string): Watched {
    const target = resolveReference(this.world, reference);
    const value = valueOf(target);
    const text = value ? displayValue(this.world, value) : targetText(this.world, target);
    return { reference, value: text, frozen: value?.slot !== undefined && isFrozen(this.world, value.slot) };
  }

  private readingLine(reference: string): string {
    const { value, frozen } = this.reading(reference);
    return `${reference} = ${value}${frozen ? ' (frozen)' : ''}`;
  }
}
