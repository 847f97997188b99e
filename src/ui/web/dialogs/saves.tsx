import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { listAutosaves } from '../../../host/browser/storage/autosaves.ts';
import { storageProblem, type Autosave, type Slot } from '../../../host/browser/storage/database.ts';
import { deleteSlot, listSlots } from '../../../host/browser/storage/slots.ts';
import type { RsvMode } from '../../../model/port.ts';
import type { NamedBytes } from '../../../saves/play.ts';
import { dialog } from '../state/panels.ts';
import { namedBytesOf, saveToSlot } from '../state/saving.ts';
import type { Session } from '../state/session.ts';
import { FileButton } from '../widgets/file-button.tsx';
import { useLoaded } from '../widgets/use-loaded.ts';
import { SaveRow } from './save-row.tsx';

interface Stored {
  readonly slots: readonly Slot[];
  readonly autosaves: readonly Autosave[];
  readonly problem?: string;
}

async function readStored({ info, autosaver }: Session): Promise<Stored> {
  await autosaver.flush();
  const autosaves = (await listAutosaves(info.key)).filter(({ superseded }) => !superseded);
  return listSlots(info.key).then(
    (slots) => ({ slots, autosaves }),
    (error: unknown) => ({ slots: [], autosaves, problem: storageProblem(error) }),
  );
}

function close(): void {
  dialog.set(undefined);
}

function RsvQuestion({ session, file }: { session: Session; file: NamedBytes }): JSX.Element {
  const option = (mode: RsvMode, label: string, meaning: string): JSX.Element => (
    <button type="button" class="option" onClick={() => (close(), void session.load(file, { mode }))}>
      <b>{label}</b> <small>{meaning}</small>
    </button>
  );
  return (
    <>
      <p>{file.name} is a save from the original RAGS player. How should it be loaded?</p>
      {option(
        'replace',
        'Replace',
        'Take everything from the save, as RAGS does. Best if it was made with this very game.',
      )}
      {option(
        'merge',
        'Merge',
        'Take only the progress, and keep this game’s texts and actions. Best for a newer edition.',
      )}
    </>
  );
}

export function Saves({ session }: { session: Session }): JSX.Element {
  const { view } = session.outcome.value.update;
  const [changes, setChanges] = useState(0);
  const [typed, setTyped] = useState('');
  const [rsv, setRsv] = useState<NamedBytes>();
  const stored = useLoaded(() => readStored(session), [changes]);
  const suggestion = [view.room, `turn ${view.turn}`].filter(Boolean).join(', ');
  const name = typed.trim() || suggestion;

  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await saveToSlot(session, name)) setChanges(changes + 1);
    else close();
  };
  const importFile = async (chosen: File): Promise<void> => {
    const file = await namedBytesOf(chosen).catch((error: unknown) => (close(), Promise.reject(error)));
    if (await session.engine.isRagsSave(file.bytes)) return setRsv(file);
    close();
    await session.load(file);
  };
  if (rsv) return <RsvQuestion session={session} file={rsv} />;

  return (
    <>
      <form class="buttons" onSubmit={save}>
        <input
          type="text"
          aria-label="Name of the save"
          placeholder={suggestion}
          maxLength={80}
          autofocus
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        <button class="button primary">
          {stored?.slots.some((slot) => slot.name === name) ? 'Overwrite' : 'Save'}
        </button>
      </form>
      {stored?.problem && <p class="problem">{stored.problem}. Export a save to keep your progress.</p>}
      {stored?.slots.length === 0 && (
        <p class="empty">No saves yet. Your place is kept automatically; a save marks a moment to come back to.</p>
      )}
      <ul aria-label="Saves">
        {stored?.slots.map((slot) => (
          <SaveRow
            key={slot.name}
            session={session}
            {...slot}
            onLoad={() => (close(), void session.load(slot))}
            onDelete={() => void deleteSlot(slot).then(() => setChanges(changes + 1))}
          />
        ))}
      </ul>
      {stored?.autosaves.length ? <h3>Autosaves</h3> : null}
      <ul aria-label="Autosaves">
        {stored?.autosaves.map(({ line, summary, bytes, inputs }) => (
          <SaveRow
            key={line}
            session={session}
            name="Autosave"
            summary={summary}
            bytes={bytes}
            onLoad={() => (close(), void session.load({ name: 'the autosave', bytes }, { inputs }))}
          />
        ))}
      </ul>
      <div class="buttons files">
        <FileButton onFiles={([file]) => file && void importFile(file)}>Import a save…</FileButton>
        <button type="button" class="button" onClick={() => void session.downloadSave()}>
          Export this moment
        </button>
      </div>
      <p class="aside">Saves move freely between here and the terminal. The original player’s .rsv files load too.</p>
    </>
  );
}
