import type { JSX } from 'preact';
import type { View } from '../../../model/port.ts';
import { dialog } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';

/** Wider than this, an author's width only wastes a modern screen. */
const WIDEST_ITEM = 320;

export function StatusBar({ session, view }: { session: Session; view: View }): JSX.Element {
  const errors = useStore(session.errors).length;
  const slow = useStore(session.slow);
  return (
    <footer class="status-bar">
      <ul aria-label="Status" tabIndex={view.status.length ? 0 : undefined} data-own-keys>
        {view.status.map((text, at) => (
          <li style={{ '--width': `${Math.min(view.statusWidths[at] ?? 0, WIDEST_ITEM)}px` }}>{text}</li>
        ))}
      </ul>
      <span class="remarks" aria-live="polite">
        {slow && <span class="working">Working…</span>}
        {errors > 0 && (
          <button type="button" class="link" onClick={() => dialog.set('errors')}>
            {errors === 1 ? '1 game error' : `${errors} game errors`}
          </button>
        )}
      </span>
      <span class="turn">Turn {view.turn}</span>
    </footer>
  );
}
