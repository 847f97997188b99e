import type { ChosenGame, GameOrigin } from '../../../host/browser/engine/contract.ts';
import { startEngineWorker } from '../../../host/browser/engine/start-worker.ts';
import { tabNotes } from '../../../host/browser/storage/notes.ts';
import { keepCopy, readCopy, touchRecentGame } from '../../../host/browser/storage/recent.ts';
import { BUNDLED_GAME_META, type BundledGame } from '../../../host/site/layout.ts';
import { keepCover } from './cover.ts';
import { DialectChoice } from './dialect-choice.ts';
import { followEdits } from './follow-edits.ts';
import { explain, notices, notify } from './notices.ts';
import { begin, type Beginning } from './resume.ts';
import { Session } from './session.ts';
import { Store } from './store.ts';

export type Screen =
  | { readonly name: 'start'; readonly problem?: string }
  /** With `unasked`, the page is opening a game by itself, and shows no start page meanwhile. */
  | { readonly name: 'opening'; readonly unasked: boolean }
  | { readonly name: 'pick'; readonly chosen: ChosenGame; readonly candidates: readonly string[] }
  | { readonly name: 'play'; readonly session: Session };

const meta = document.querySelector<HTMLMetaElement>(`meta[name="${BUNDLED_GAME_META}"]`);
/** The game that `serve` or `export` put in this site. */
export const bundled = meta ? (JSON.parse(meta.content) as BundledGame) : undefined;

export const screen = new Store<Screen>({ name: 'start' });

/** Started ahead of need, so that a game opens at once. */
let spareWorker = startEngineWorker();

function greet(session: Session, { from, problem }: Beginning): void {
  if (problem) {
    const outcome = from ? 'An earlier autosave was used.' : 'The game starts from the beginning.';
    notify({ topic: 'resume', text: `${problem} ${outcome}`, warning: true });
  } else if (from) {
    const action = { label: 'Start over', run: () => void session.startOver() };
    notify({ topic: 'resume', text: 'Continuing where you left off.', action });
  }
  const [warning, ...more] = session.info.warnings;
  if (!warning) return;
  const text = more.length ? `${warning} “About this game” lists ${more.length} more.` : warning;
  notify({ topic: 'opening', text, warning: true });
}

/** The list of recent games is a convenience: play goes on without it. */
async function remember(session: Session, chosen: ChosenGame, isCopy: boolean): Promise<void> {
  tabNotes.write('playing', session.info.key);
  try {
    await touchRecentGame(session.info);
    if (!isCopy) await keepCopy(session.info.key, chosen);
  } catch {
    return;
  }
  keepCover(session);
}

async function open(origin: GameOrigin, isCopy: boolean): Promise<void> {
  try {
    const worker = await spareWorker;
    const opened = await worker.engine.open(origin);
    if ('candidates' in opened) return screen.set({ name: 'pick', chosen: origin as ChosenGame, ...opened });
    const dialect = new DialectChoice(opened.info.key, bundled?.dialect);
    const beginning = await begin(worker, opened.info.key, dialect.version);
    const session = new Session(worker, opened.info, dialect, beginning);
    screen.set({ name: 'play', session });
    greet(session, beginning);
    if (origin !== 'bundled') void remember(session, origin, isCopy);
    else if (bundled?.watched) followEdits(session);
  } catch (error) {
    screen.set({ name: 'start', problem: explain(error) });
  }
}

/** Says whether the page was free to open a game. */
function showOpening(unasked: boolean): boolean {
  if (screen.value.name === 'opening') return false;
  screen.set({ name: 'opening', unasked });
  return true;
}

export async function openGame(chosen: ChosenGame): Promise<void> {
  if (showOpening(false)) await open(chosen, false);
}

export async function openRecentGame(game: string, unasked = false): Promise<void> {
  if (!showOpening(unasked)) return;
  const copy = await readCopy(game).catch(() => undefined);
  if (copy) await open(copy, true);
  else screen.set({ name: 'start' });
}

export async function closeGame(session: Session): Promise<void> {
  tabNotes.remove('playing');
  spareWorker = startEngineWorker();
  await session.close();
  notices.set([]);
  screen.set({ name: 'start' });
}

/** Opens the site's own game, or the one that this tab was playing before it was reloaded. */
export async function openFirstGame(): Promise<void> {
  const playing = tabNotes.read('playing');
  if (bundled && showOpening(true)) await open('bundled', false);
  else if (typeof playing === 'string') await openRecentGame(playing, true);
}
