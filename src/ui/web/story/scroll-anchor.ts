import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';

const HEADROOM = 12;
/** Within this many pixels of the end, the reader is at the end. */
const SLACK = 8;

/** Holds a place in the log at the top of its pane, through pictures loading and panes changing, until the reader scrolls. */
class ScrollAnchor {
  /** Whether the reader could see the end of the log when it last came to rest. */
  atEnd = true;
  private target: Element | Range | 'end' | undefined;
  private frame = 0;

  constructor(private readonly pane: RefObject<HTMLElement | null>) {}

  /** It scrolls just before the next paint, so that a turn lays the page out only once. */
  hold(target: Element | Range | 'end'): void {
    this.target = target;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.apply());
  }

  /** Returns the function that stops watching. */
  watch(pane: HTMLElement): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    for (const type of ['wheel', 'pointerdown', 'keydown']) {
      pane.addEventListener(type, () => (this.target = undefined), options);
    }
    pane.addEventListener('scroll', () => this.measure(pane), options);
    const sizes = new ResizeObserver(() => this.apply());
    for (const element of [pane, ...pane.children]) sizes.observe(element);
    return () => (listening.abort(), sizes.disconnect());
  }

  private apply(): void {
    const {
      target,
      pane: { current: pane },
    } = this;
    if (!pane) return;
    if (target === 'end') pane.scrollTop = pane.scrollHeight;
    else if (target instanceof Range || target?.isConnected) {
      const headroom = target instanceof Range ? pane.clientHeight / 3 : HEADROOM;
      pane.scrollTop += target.getBoundingClientRect().top - pane.getBoundingClientRect().top - headroom;
    }
    this.measure(pane);
  }

  private measure(pane: HTMLElement): void {
    this.atEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < SLACK;
    pane.toggleAttribute('data-more', !this.atEnd);
  }
}

export function useScrollAnchor(pane: RefObject<HTMLElement | null>): ScrollAnchor {
  const anchor = useMemo(() => new ScrollAnchor(pane), [pane]);
  useLayoutEffect(() => (pane.current ? anchor.watch(pane.current) : undefined), [anchor]);
  return anchor;
}
