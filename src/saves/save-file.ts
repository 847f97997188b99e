import * as v from 'valibot';
import { decodeText } from '../formats/decode-text.ts';
import { FileError } from '../model/file-error.ts';
import { digestText } from './digest.ts';
import { packChanges, spellOutNumbers, unpackChanges } from './packing.ts';
import type { NamedBytes, SaveSummary } from './play.ts';
import { SAVE, type Save } from './schema.ts';

const FORMAT = 'tatters-save';
/** Version 1 is the first. A later one must go on reading it, through a migration in `readSave`. */
const VERSION = 1;
const HEAD_BYTES = 200;

export function writeSave(save: Save): Uint8Array {
  const { changes, imported } = save.state;
  const state = { ...save.state, changes: packChanges(changes), imported: spellOutNumbers(imported) };
  const body = JSON.stringify({ ...save, state });
  return new TextEncoder().encode(
    `{"format":"${FORMAT}","version":${VERSION},"checksum":"${digestText(body)}",${body.slice(1)}\n`,
  );
}

/** Whether a file begins like a save of ours, even a damaged one. */
export function isOurSave(bytes: Uint8Array): boolean {
  // Dropping the zeros lets UTF-16 through, which is how some editors save a file again.
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter((byte) => byte !== 0)).includes(`"${FORMAT}"`);
}

/** Undefined if the text is no JSON, or is nested too deeply to work on. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const ENVELOPE = v.looseObject({ format: v.literal(FORMAT), version: v.number(), checksum: v.optional(v.string()) });

export function readSave({ name, bytes }: NamedBytes): Save {
  if (bytes.length === 0) throw new FileError(`${name} is empty.`);
  if (!isOurSave(bytes)) throw new FileError(`${name} is not a save of Tatters or of RAGS.`);
  const parsed = attempt((): unknown => JSON.parse(decodeText(bytes)));
  const damaged = new FileError(`${name} is a save that is damaged or cut short.`);
  if (!v.is(ENVELOPE, parsed)) throw damaged;
  if (parsed.version > VERSION)
    throw new FileError(`${name} was saved by a newer Tatters; update this one to load it.`);
  const body = { ...parsed, format: undefined, version: undefined, checksum: undefined };
  const result = attempt(() =>
    digestText(JSON.stringify(body)) === parsed.checksum ? v.safeParse(SAVE, body) : undefined,
  );
  if (!result?.success) throw damaged;
  const save = result.output;
  return { ...save, state: { ...save.state, changes: unpackChanges(save.state.changes) } };
}

export function summariseSave(file: NamedBytes): SaveSummary {
  const { game, summary } = readSave(file);
  return { title: game.title, ...summary };
}
