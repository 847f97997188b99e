import type { RsvMode } from '../../model/port.ts';
import { isOneOf, Mistake, type Move } from './script.ts';
import { cutAt, readName, readText, writeName, writeText } from './words.ts';

const PLAIN_MOVES = ['cancel', 'continue', 'restart', 'undo'] as const;
const OWNERS = ['player', 'room'] as const;
const VERB = /^(go|answer|wait|save|load)(?:\s+(.*))?$/is;
const RSV_MODE = /\s\((merge|replace)\)$/;
/** A thing with such a name would be read as another kind of input. */
const RESERVED_THING = /:|^(player|room)$|^(go|answer|wait|save|load)(\s|$)/i;

function readLoad(written: string): Move {
  const match = RSV_MODE.exec(written);
  if (!match) return { type: 'load', file: readText(written) };
  return { type: 'load', file: readText(written.slice(0, match.index)), mode: match[1] as RsvMode };
}

function readVerb(verb: string, rest: string): Move {
  if (verb === 'answer') return { type: 'answer', answer: readName(rest) };
  if (rest === '') throw new Mistake(`Something must follow "${verb}".`);
  if (verb === 'go') return { type: 'go', direction: readText(rest) };
  if (verb === 'save') return { type: 'save', file: readText(rest) };
  if (verb === 'load') return readLoad(rest);
  const seconds = /^(\d*\.?\d+|\{\w+\})(?:\s*s(?:econds?)?)?$/.exec(rest)?.[1];
  if (seconds === undefined) throw new Mistake('"wait" takes a number of seconds, such as 5 or 0.5.');
  return { type: 'wait', seconds };
}

/** Reads what follows `>`. */
export function readMove(written: string): Move {
  const text = written.trim();
  const lower = text.toLowerCase();
  if (isOneOf(PLAIN_MOVES, lower)) return { type: lower };
  const [, verb, rest = ''] = VERB.exec(text) ?? [];
  const [owner, action] = cutAt(text, ':');
  // "Save point: Use" names a thing.
  if (verb && (action === undefined || verb === verb.toLowerCase())) return readVerb(verb.toLowerCase(), rest);
  if (action === undefined) {
    throw new Mistake(
      'An input is THING: ACTION, or starts with go, answer, cancel, continue, wait, restart, undo, save or load.',
    );
  }
  const word = owner.trim().toLowerCase();
  return { type: 'act', on: isOneOf(OWNERS, word) ? word : readName(owner), action: readName(action) };
}

export function writeMove(move: Move): string {
  switch (move.type) {
    case 'go':
      return `go ${writeText(move.direction)}`;
    case 'act':
      return `${typeof move.on === 'string' ? move.on : writeName(move.on, RESERVED_THING)}: ${writeName(move.action)}`;
    case 'answer':
      return `answer ${writeName(move.answer)}`;
    case 'wait':
      return `wait ${move.seconds}`;
    case 'save':
      return `save ${writeText(move.file)}`;
    case 'load':
      return `load ${writeText(move.file, RSV_MODE)}${move.mode ? ` (${move.mode})` : ''}`;
    default:
      return move.type;
  }
}
