import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Update } from '../../../model/port.ts';

/** When a prompt or a thing that had the focus goes away, puts the focus back where the player last was, or on the story. */
export function useFocusKeeper(update: Update): void {
  const last = useRef<{ control: HTMLElement; section: Element | null } | undefined>(undefined);
  useLayoutEffect(() => {
    const note = ({ target }: FocusEvent): void => {
      const control = target as HTMLElement;
      if (control.matches('[aria-disabled]')) last.current = { control, section: control.closest('section') };
    };
    addEventListener('focusin', note);
    return () => removeEventListener('focusin', note);
  }, []);
  useEffect(() => {
    if (document.activeElement !== document.body) return;
    const { control, section } = last.current ?? {};
    const nearest = control?.isConnected ? control : section?.querySelector('button');
    (nearest ?? document.querySelector<HTMLElement>('.story'))?.focus({ preventScroll: true });
  }, [update]);
}
