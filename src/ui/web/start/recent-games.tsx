import { X } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { forgetRecentGame, listRecentGames, type ListedGame } from '../../../host/browser/storage/recent.ts';
import { openRecentGame } from '../state/library.ts';
import { FileButton } from '../widgets/file-button.tsx';
import { IconButton } from '../widgets/icon.tsx';
import { Logo } from '../widgets/logo.tsx';
import { useLoaded } from '../widgets/use-loaded.ts';
import { when } from '../widgets/when.ts';

function Cover({ blob }: { blob: Blob }): JSX.Element {
  const url = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return <img src={url} alt="" />;
}

function Face({ game: { title, author, fileName, at, cover, hasCopy } }: { game: ListedGame }): JSX.Element {
  return (
    <>
      <span class="cover">{cover ? <Cover blob={cover} /> : <Logo />}</span>
      <b>{title}</b>
      <small>{[author, when(at)].filter(Boolean).join(' · ')}</small>
      {!hasCopy && <small>Choose {fileName} again to continue</small>}
    </>
  );
}

export function RecentGames({ onFiles }: { onFiles: (files: File[]) => void }): JSX.Element | null {
  const [changes, setChanges] = useState(0);
  const games = useLoaded(() => listRecentGames().catch(() => []), [changes]);
  const refresh = (): void => setChanges(changes + 1);
  if (!games?.length) return null;
  return (
    <section class="recent">
      <h2>Continue playing</h2>
      <ul>
        {games.map((game) => (
          <li key={game.game}>
            {game.hasCopy ? (
              <button type="button" class="recent-game" onClick={() => void openRecentGame(game.game).then(refresh)}>
                <Face game={game} />
              </button>
            ) : (
              <FileButton class="recent-game" multiple onFiles={onFiles}>
                <Face game={game} />
              </FileButton>
            )}
            <IconButton
              shape={X}
              label={`Remove ${game.title} from this list`}
              onClick={() => void forgetRecentGame(game.game).then(refresh)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
