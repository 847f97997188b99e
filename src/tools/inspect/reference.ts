import type { World } from '../../model/world/world.ts';
import { KINDS, spellAll } from './naming.ts';
import { fieldsAfter, resolveReference } from './resolve.ts';
import { attempt } from './syntax.ts';
import { targetText } from './values.ts';

/**
 * The value that a reference names, as plain text; for a room, an item and the like, its name. Throws a `FileError`
 * that says what is wrong with the reference.
 */
export function readReference(world: World, text: string): string {
  return targetText(world, resolveReference(world, text));
}

/** Whole texts that carry a half-typed reference on by one kind, name or field. */
export function completeReference(world: World, prefix: string): string[] {
  const { start, lastDot } = landmarksOf(prefix);
  const kind = /^\s*\([a-z]+\)/i.exec(prefix.slice(start))?.[0];
  if (!kind) {
    const kinds = KINDS.map((name) => `(${name})`);
    return continuing(prefix, start, kinds);
  }
  const end = lastDot ?? start + kind.length;
  const target = attempt(() => resolveReference(world, prefix.slice(start, end)));
  if (!target) return [];
  if (target.is === 'list') return continuing(prefix, lastDot === undefined ? end : end + 1, spellAll(target.entities));
  const fields = [...fieldsAfter(world, target).keys()].map((field) => `.${field}`);
  return continuing(prefix, end, fields);
}

/** Where the innermost unfinished reference starts, and its last dot outside quotes and brackets. */
function landmarksOf(prefix: string): { start: number; lastDot?: number } {
  const outer: { start: number; lastDot?: number }[] = [];
  let current: (typeof outer)[number] = { start: 0 };
  for (const { 0: mark, index } of prefix.matchAll(/"(?:[^"\\]|\\.)*"?|[.[\]]/gs)) {
    if (mark === '.') current.lastDot = index;
    else if (mark === ']') current = outer.pop() ?? current;
    else if (mark === '[') {
      outer.push(current);
      current = { start: index + 1 };
    }
  }
  return current;
}

/** The prefix with its tail, from `cut` on, replaced by each word that starts like it. Quotes need not be typed. */
function continuing(prefix: string, cut: number, words: readonly string[]): string[] {
  const plain = (text: string): string => text.replace(/^\s*["(]?/, '').toLowerCase();
  const typed = plain(prefix.slice(cut));
  return words.filter((word) => plain(word).startsWith(typed)).map((word) => prefix.slice(0, cut) + word);
}
