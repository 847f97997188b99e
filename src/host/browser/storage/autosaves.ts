import { fromBase64, toBase64 } from '../../../saves/base64.ts';
import { database, keysOf, storeProgress, type Autosave } from './database.ts';
import { lastingNotes } from './notes.ts';

/** Lines of play kept for each game. */
const LINES_KEPT = 10;

type PartingNote = Omit<Autosave, 'bytes' | 'earlier'> & { readonly base64: string };

function noteName(game: string, line = ''): string {
  return `autosave.${game}.${line}`;
}

function readNote(name: string): Autosave | undefined {
  try {
    const { base64, ...fields } = lastingNotes.read(name) as PartingNote;
    return { ...fields, bytes: fromBase64(base64) };
  } catch {
    return undefined;
  }
}

function supersedes(newer: Autosave, older: Autosave): boolean {
  if (newer.line === older.line) return newer.at > older.at;
  return newer.continues?.line === older.line && newer.continues.at >= older.at;
}

function dropNotesBehind(autosave: Autosave): void {
  for (const name of lastingNotes.namesStarting(noteName(autosave.game))) {
    const note = readNote(name);
    const same = note?.line === autosave.line && note.at === autosave.at;
    if (note && (same || supersedes(autosave, note))) lastingNotes.remove(name);
  }
}

function newestFirst(autosaves: Autosave[]): Autosave[] {
  return autosaves.sort((a, b) => b.at - a.at);
}

/** All that can be read, newest first. One that is `superseded` is only of use if a later one is damaged. */
export async function listAutosaves(game: string): Promise<(Autosave & { superseded: boolean })[]> {
  const stored = await database()
    .then((opened) => opened.getAll('autosaves', keysOf(game)))
    .catch(() => []);
  const notes = lastingNotes.namesStarting(noteName(game)).flatMap((name) => readNote(name) ?? []);
  const unstored = notes.filter((note) => !stored.some(({ line, at }) => line === note.line && at === note.at));
  const all = newestFirst([...stored, ...unstored]);
  return all.map((autosave) => ({ ...autosave, superseded: all.some((other) => supersedes(other, autosave)) }));
}

export async function writeAutosave(autosave: Autosave): Promise<void> {
  await storeProgress(async (opened) => {
    const { store, done } = opened.transaction('autosaves', 'readwrite');
    const replace = async (): Promise<void> => {
      await store.put(autosave);
      const others = (await store.getAll(keysOf(autosave.game))).filter(({ line }) => line !== autosave.line);
      for (const [rank, other] of newestFirst(others).entries()) {
        if (rank + 1 >= LINES_KEPT || supersedes(autosave, other)) await store.delete([other.game, other.line]);
      }
    };
    await Promise.all([done, replace()]);
  });
  dropNotesBehind(autosave);
}

/** Keeps an autosave at once, for a page that is closing and cannot wait for the database. Says whether it could. */
export function leavePartingNote({ game, line, at, summary, bytes, inputs, continues }: Autosave): boolean {
  const note: PartingNote = { game, line, at, summary, inputs, continues, base64: toBase64(bytes) };
  if (!lastingNotes.write(noteName(game, line), note)) return false;
  const before = continues && readNote(noteName(game, continues.line));
  if (before && before.at <= continues.at) lastingNotes.remove(noteName(game, before.line));
  return true;
}
