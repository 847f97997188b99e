import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ChoicePrompt } from '../../../model/port.ts';
import { stepFocus } from '../input/step-focus.ts';
import type { Session } from '../state/session.ts';
import { themedColor } from './colors.ts';

/** With more choices than this they go in columns, under a filter. */
const FEW = 9;

/** In characters: columns are as wide as most of the labels. */
function usualLength(choices: readonly string[]): number {
  const lengths = choices.map(({ length }) => length).sort((a, b) => a - b);
  return lengths[Math.floor(lengths.length * 0.75)] ?? 0;
}

/** The choices of a dialog or an overlay. */
export function Choices({ session, prompt }: { session: Session; prompt: ChoicePrompt }): JSX.Element {
  const { title, choices, colors, cancellable } = prompt;
  const list = useRef<HTMLDivElement>(null);
  const titleId = useId();
  const [filter, setFilter] = useState('');
  const many = choices.length > FEW;
  const buttons = (): HTMLElement[] => [...(list.current?.querySelectorAll('button') ?? [])];
  const cancel = (): void => void session.send({ type: 'cancel' });
  useLayoutEffect(() => {
    setFilter('');
    buttons()[0]?.focus();
  }, [prompt]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && cancellable) return cancel();
    if (!list.current || (event.target instanceof HTMLInputElement && event.key !== 'ArrowDown')) return;
    stepFocus(event, buttons(), getComputedStyle(list.current).gridTemplateColumns.split(' ').length);
  };
  const shown = [...choices.entries()].filter(([, text]) => text.toLowerCase().includes(filter.toLowerCase()));

  return (
    <div class="question" role="group" aria-labelledby={titleId} onKeyDown={onKeyDown}>
      <div class="question-head">
        <h3 id={titleId}>{title || 'Choose'}</h3>
        <div class="buttons">
          {many && (
            <input
              type="text"
              aria-label="Filter the choices"
              placeholder="Filter"
              value={filter}
              onInput={({ currentTarget }) => setFilter(currentTarget.value)}
              onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), buttons()[0]?.focus())}
            />
          )}
          {cancellable && (
            <button type="button" class="link" onClick={cancel}>
              Cancel
            </button>
          )}
        </div>
      </div>
      <div ref={list} class={many ? 'choices many' : 'choices'} style={{ '--length': usualLength(choices) }}>
        {shown.map(([id, text]) => (
          <button
            key={id}
            type="button"
            data-key={many ? undefined : id + 1}
            aria-label={text.trim() ? text : `Choice ${id + 1}`}
            style={colors?.[id] && !prompt.overlay ? { color: themedColor(colors[id]) } : undefined}
            onClick={() => void session.send({ type: 'answer', text, id })}
          >
            {text}
          </button>
        ))}
        {choices.length === 0 && !prompt.overlay && (
          <button type="button" onClick={() => void session.send({ type: 'answer', text: '' })}>
            OK
          </button>
        )}
        {shown.length === 0 && (
          <p class="empty">{filter ? 'No choice matches.' : 'There is nothing to choose from.'}</p>
        )}
      </div>
    </div>
  );
}
