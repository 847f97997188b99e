import { ChevronDown, ChevronUp, X } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { searching } from '../state/panels.ts';
import type { Story } from '../state/story.ts';
import { IconButton } from '../widgets/icon.tsx';

interface SearchBarProps {
  story: Story;
  onMatch: (position: number, phrase: string) => void;
  onNoMatch: () => void;
}

/** Searches the whole log, from the newest text backwards. */
export function SearchBar({ story, onMatch, onNoMatch }: SearchBarProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [{ phrase, matches, at }, setSearch] = useState({ phrase: '', matches: [] as number[], at: 0 });
  useLayoutEffect(() => field.current?.focus(), []);

  const search = (wanted: string, index: number): void => {
    const found = wanted.trim() ? story.find(wanted).reverse() : [];
    const wrapped = (index + found.length) % found.length;
    const position = found[wrapped];
    setSearch({ phrase: wanted, matches: found, at: wrapped || 0 });
    if (position === undefined) onNoMatch();
    else onMatch(position, wanted);
  };
  const close = (): void => (onNoMatch(), searching.set(false));
  const onKeyDown = ({ key, shiftKey, target }: KeyboardEvent): void => {
    if (key === 'Escape') close();
    if (key === 'Enter' && target === field.current) search(phrase, at + (shiftKey ? -1 : 1));
  };

  return (
    <div class="search-bar" role="search" onKeyDown={onKeyDown}>
      <input
        ref={field}
        type="text"
        aria-label="Search the log"
        placeholder="Search the log"
        value={phrase}
        onInput={({ currentTarget }) => search(currentTarget.value, 0)}
      />
      <output>{phrase && (matches.length ? `${at + 1} of ${matches.length}` : 'Not found')}</output>
      <IconButton shape={ChevronUp} label="Earlier match" onClick={() => search(phrase, at + 1)} />
      <IconButton shape={ChevronDown} label="Later match" onClick={() => search(phrase, at - 1)} />
      <IconButton shape={X} label="Close the search" onClick={close} />
    </div>
  );
}
