import { useEffect } from 'preact/hooks';
import { dialog } from '../state/panels.ts';
import type { Session } from '../state/session.ts';

/** RAGS's quickest live timer comes round twice a second. */
const TICK_MS = 250;
/** A longer gap means that the machine was asleep, not that the player was idle. */
const LONGEST_TICK_MS = 2000;

/** Tells live timers how time passes. It stands still while the page is hidden or a dialog is open. */
export function useLiveClock(session: Session, running: boolean): void {
  useEffect(() => {
    if (!running) return;
    let counted = performance.now();
    const timer = setInterval(() => {
      const elapsed = Math.round(performance.now() - counted);
      const held = document.hidden || dialog.value !== undefined || session.messages.value.length > 0;
      if (held || session.tick(Math.min(elapsed, LONGEST_TICK_MS) / 1000)) counted += elapsed;
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [session, running]);
}
