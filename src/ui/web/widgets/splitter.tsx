import type { JSX } from 'preact';
import { changeSettings, RANGES, settings } from '../state/settings.ts';
import { useStore } from '../state/store.ts';

interface SplitterProps {
  setting: 'storyWidth' | 'stageHeight';
  label: string;
  orientation: 'vertical' | 'horizontal';
}

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

/** A divider between panes, moved by dragging or by the arrow keys. A double click puts it back. */
export function Splitter({ setting, label, orientation }: SplitterProps): JSX.Element {
  const share = useStore(settings)[setting];
  const [least, usual, greatest] = RANGES[setting];
  const drag = (event: PointerEvent): void => {
    const handle = event.currentTarget as HTMLElement;
    const panes = handle.hasPointerCapture(event.pointerId) && handle.parentElement?.getBoundingClientRect();
    if (!panes) return;
    const fraction =
      orientation === 'vertical' ? (event.clientX - panes.x) / panes.width : (event.clientY - panes.y) / panes.height;
    changeSettings({ [setting]: Math.round(fraction * 1000) / 10 });
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    changeSettings({ [setting]: share + step });
  };
  return (
    <div
      class={`splitter ${orientation}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={share}
      aria-valuemin={least}
      aria-valuemax={greatest}
      onPointerDown={(event) => (event.preventDefault(), event.currentTarget.setPointerCapture(event.pointerId))}
      onPointerMove={drag}
      onDblClick={() => changeSettings({ [setting]: usual })}
      onKeyDown={nudge}
    />
  );
}
