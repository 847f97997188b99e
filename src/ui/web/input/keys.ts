import { useLayoutEffect } from 'preact/hooks';
import { dialog, menu, searching, toggleDrawer } from '../state/panels.ts';
import { quickload, quicksave } from '../state/saving.ts';
import type { Session } from '../state/session.ts';

/** RAGS's keys. */
const DIRECTION_KEYS: Readonly<Record<string, string>> = {
  ArrowUp: 'North',
  ArrowDown: 'South',
  ArrowRight: 'East',
  ArrowLeft: 'West',
  Home: 'NorthWest',
  PageUp: 'NorthEast',
  End: 'SouthWest',
  PageDown: 'SouthEast',
  '-': 'Up',
  '+': 'Down',
  Insert: 'In',
  Delete: 'Out',
};

const FUNCTION_KEYS: Readonly<Record<string, (session: Session) => unknown>> = { F8: quicksave, F9: quickload };

const LETTER_KEYS: Readonly<Record<string, (session: Session) => unknown>> = {
  u: (session) => session.undo(),
  s: () => dialog.set('saves'),
  m: () => toggleDrawer('map'),
  '/': () => searching.set(true),
  '?': () => dialog.set('keys'),
};

/** A control that names a key in `data-key` is pressed by it; a list that does gets the focus. */
function reachByKey(key: string): boolean {
  const named = /^[a-z\d]$/.test(key) ? document.querySelector<HTMLElement>(`[data-key="${key}"]`) : null;
  if (named instanceof HTMLButtonElement) named.click();
  else named?.querySelector('button')?.focus();
  return named !== null;
}

/** Says whether the key meant something. */
function handle(session: Session, { key, target, repeat, shiftKey }: KeyboardEvent): boolean {
  const within = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  const { prompt, view } = session.outcome.value.update;
  const once = (act: () => unknown): true => (repeat || act(), true);
  const [functionKey, letterKey, direction] = [FUNCTION_KEYS[key], LETTER_KEYS[key.toLowerCase()], DIRECTION_KEYS[key]];

  if (functionKey) return once(() => functionKey(session));
  if (within('input, select')) return false;
  if (key === 'Enter') {
    // Holding Enter skips through pauses, but must not run on into whatever follows them.
    if (prompt.type !== 'pause') return repeat;
    return !within('button:not([aria-disabled=true])') && (void session.send({ type: 'continue' }), true);
  }
  if (letterKey) return once(() => letterKey(session));
  if (!direction) return !repeat && reachByKey(key.toLowerCase());
  if (prompt.type !== 'turn' || within('[data-own-keys]') || (shiftKey && key !== '+')) return false;
  return once(() => view.exits.includes(direction) && session.send({ type: 'go', direction }));
}

export function useKeys(session: Session): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const taken = event.defaultPrevented || menu.value || document.querySelector('dialog[open]');
      // A browser's autofill sends this event without a key.
      if (taken || !event.key || event.ctrlKey || event.altKey || event.metaKey) return;
      if (handle(session, event)) event.preventDefault();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, [session]);
}
