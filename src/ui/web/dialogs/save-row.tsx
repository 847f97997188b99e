import { Bookmark, Download, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SaveSummary } from '../../../saves/play.ts';
import { Thumbnail } from '../stage/media.tsx';
import { download } from '../state/download.ts';
import type { Session } from '../state/session.ts';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { when } from '../widgets/when.ts';

interface SaveRowProps {
  session: Session;
  name: string;
  summary: SaveSummary;
  bytes: Uint8Array;
  onLoad: () => void;
  onDelete?: () => void;
}

export function SaveRow({ session, name, summary, bytes, onLoad, onDelete }: SaveRowProps): JSX.Element {
  const [doubting, setDoubting] = useState(false);
  const { room, turn, savedAt, picture, ended } = summary;
  return (
    <li class="save">
      <span class="layers">
        {picture === null ? <Icon shape={Bookmark} /> : <Thumbnail shelf={session.shelf} name={picture} />}
      </span>
      <span class="save-text">
        <b>{name}</b>
        <small>{[ended ? 'The end' : room, `Turn ${turn}`, when(savedAt)].filter(Boolean).join(' · ')}</small>
      </span>
      <span class="buttons">
        <button
          type="button"
          class={doubting ? 'button danger' : 'button'}
          aria-label={`${doubting ? 'Really delete' : 'Load'} ${name}`}
          onClick={doubting ? onDelete : onLoad}
        >
          {doubting ? 'Really delete' : 'Load'}
        </button>
        <IconButton shape={Download} label={`Export ${name}`} onClick={() => download(`${name}.save`, bytes)} />
        {onDelete && (
          <IconButton
            shape={Trash2}
            label={`Delete ${name}`}
            aria-pressed={doubting}
            onClick={() => setDoubting(!doubting)}
          />
        )}
      </span>
    </li>
  );
}
