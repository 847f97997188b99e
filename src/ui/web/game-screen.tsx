import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Compass } from './controls/compass.tsx';
import { Lists } from './controls/lists.tsx';
import { Menus } from './controls/menus.tsx';
import { StatusBar } from './controls/status-bar.tsx';
import { Toolbar } from './controls/toolbar.tsx';
import { Dialogs } from './dialogs/dialogs.tsx';
import { useFocusKeeper } from './input/focus-keeper.ts';
import { useKeys } from './input/keys.ts';
import { useLiveClock } from './input/live-clock.ts';
import { Stage } from './stage/stage.tsx';
import { closePanels, opensMenu } from './state/panels.ts';
import type { Session } from './state/session.ts';
import { useStore } from './state/store.ts';
import { Log } from './story/log.tsx';
import { PromptDock } from './story/prompt-dock.tsx';
import { Notices } from './widgets/notices.tsx';
import { Splitter } from './widgets/splitter.tsx';
import { Drawer } from './workbench/drawer.tsx';

/** Keeps the last turns when the page is closed, reloaded or put aside, and objects if it cannot. */
function useParting({ autosaver }: Session): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('beforeunload', (event) => autosaver.part() || event.preventDefault(), options);
    addEventListener('pagehide', () => autosaver.part(), options);
    document.addEventListener('visibilitychange', () => document.hidden && autosaver.part(), options);
    return () => listening.abort();
  }, [autosaver]);
}

export function GameScreen({ session }: { session: Session }): JSX.Element {
  const { update, canUndo } = useStore(session.outcome);
  const { prompt, view } = update;
  const { title, hideMainPicture } = session.info;
  const waiting = prompt.type !== 'turn';
  const overlay = prompt.type === 'choice' && prompt.overlay && !hideMainPicture ? prompt : undefined;
  useKeys(session);
  useLiveClock(session, view.live && !waiting);
  useFocusKeeper(update);
  useParting(session);
  useEffect(() => {
    document.title = `${title} · Tatters`;
    return () => void (document.title = 'Tatters');
  }, [title]);
  useEffect(() => closePanels, [session]);

  return (
    <div class="game" data-prompt={overlay ? 'overlay' : prompt.type} data-turn={view.turn}>
      <Toolbar session={session} canUndo={canUndo} />
      <div class="desk">
        <main class={hideMainPicture ? 'panes no-picture' : 'panes'}>
          <section class="story" aria-label="Story" tabIndex={-1}>
            <h2 class="place" hidden={!view.room && view.roomMenu.length === 0}>
              <button
                {...opensMenu({ on: 'room' })}
                class={view.roomMenu.length ? 'has-actions' : undefined}
                data-key="r"
                aria-disabled={waiting}
              >
                {view.room || 'This room'}
              </button>
            </h2>
            <Log session={session} />
            {waiting && !overlay && <PromptDock session={session} prompt={prompt} canUndo={canUndo} />}
          </section>
          <Splitter setting="storyWidth" label="Width of the story" orientation="vertical" />
          <Stage session={session} view={view} overlay={overlay} waiting={waiting} />
          <Splitter setting="stageHeight" label="Height of the pictures" orientation="horizontal" />
          <div class="controls">
            <Compass session={session} view={view} waiting={waiting} />
            <Lists view={view} waiting={waiting} />
          </div>
          <Menus session={session} view={view} waiting={waiting} />
        </main>
        <Drawer session={session} />
      </div>
      <StatusBar session={session} view={view} />
      <Notices />
      <Dialogs session={session} />
    </div>
  );
}
