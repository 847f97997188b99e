import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useLoaded } from '../widgets/use-loaded.ts';

interface CommandLineProps {
  complete: (line: string) => Promise<string[]>;
  onRun: (line: string) => void;
}

const OFFERED_AT_MOST = 50;

/** A field that offers completions: the arrows pick one, Tab or Enter takes it. On an empty line, Up recalls the last. */
export function CommandLine({ complete, onRun }: CommandLineProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const previous = useRef('');
  const [{ line, picked, offering }, setState] = useState({ line: '', picked: -1, offering: false });
  const found = useLoaded(async () => ({ line, offers: await complete(line) }), [line]);
  const offers =
    offering && found?.line === line ? found.offers.filter((offer) => offer !== line).slice(0, OFFERED_AT_MOST) : [];
  const type = (text: string): void => setState({ line: text, picked: -1, offering: text !== '' });
  useLayoutEffect(() => field.current?.focus(), []);
  useLayoutEffect(() => document.getElementById(`offer-${picked}`)?.scrollIntoView({ block: 'nearest' }), [picked]);

  const handle = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const taken = offers[key === 'Tab' && !shiftKey ? Math.max(0, picked) : key === 'Enter' ? picked : -1];
    if (taken !== undefined) type(taken);
    else if (key === 'Enter' && line.trim()) {
      onRun((previous.current = line));
      type('');
    } else if (key === 'ArrowUp' && !line) setState({ line: previous.current, picked: -1, offering: false });
    else if (key === 'ArrowDown') setState({ line, picked: Math.min(offers.length - 1, picked + 1), offering: true });
    else if (key === 'ArrowUp') setState({ line, picked: Math.max(-1, picked - 1), offering });
    else if (key === 'Escape' && offers.length) setState({ line, picked: -1, offering: false });
    else return false;
    return true;
  };

  return (
    <div class="command-line">
      <input
        ref={field}
        type="text"
        role="combobox"
        aria-label="Inspector command"
        aria-autocomplete="list"
        aria-controls="offers"
        aria-expanded={offers.length > 0}
        aria-activedescendant={picked < 0 ? undefined : `offer-${picked}`}
        placeholder="show (player).name"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={line}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={(event) => handle(event) && event.preventDefault()}
        onBlur={() => setState({ line, picked: -1, offering: false })}
      />
      <ul id="offers" role="listbox" aria-label="Completions" hidden={offers.length === 0}>
        {offers.map((offer, at) => (
          <li
            id={`offer-${at}`}
            role="option"
            aria-selected={at === picked}
            onMouseDown={(event) => (event.preventDefault(), type(offer))}
          >
            {offer}
          </li>
        ))}
      </ul>
    </div>
  );
}
