import { ALargeSmall, Bookmark, Ellipsis, Map, Search, Undo2, Volume2, VolumeX } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { dialog, drawer, opensMenu, searching, toggleDrawer } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { changeSettings, settings } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { IconButton } from '../widgets/icon.tsx';
import { Logo } from '../widgets/logo.tsx';

export function Toolbar({ session, canUndo }: { session: Session; canUndo: boolean }): JSX.Element {
  const { muted } = useStore(settings);
  const mapShown = useStore(drawer) === 'map';
  const { title } = session.info;
  return useMemo(
    () => (
      <header class="toolbar">
        <Logo />
        <h1>{title}</h1>
        <IconButton shape={Undo2} label="Undo" disabled={!canUndo} onClick={() => void session.undo()} />
        <IconButton shape={Bookmark} label="Saves" onClick={() => dialog.set('saves')} />
        <IconButton
          shape={Search}
          label="Search the log"
          class="roomy"
          onClick={() => searching.set(!searching.value)}
        />
        <IconButton shape={Map} label="Map" class="roomy" aria-pressed={mapShown} onClick={() => toggleDrawer('map')} />
        <IconButton
          shape={muted ? VolumeX : Volume2}
          label="Mute"
          class="roomy"
          aria-pressed={muted}
          onClick={() => changeSettings({ muted: !muted })}
        />
        <IconButton shape={ALargeSmall} label="Settings" onClick={() => dialog.set('settings')} />
        <IconButton shape={Ellipsis} label="More" {...opensMenu('page')} />
      </header>
    ),
    [session, title, canUndo, muted, mapShown],
  );
}
