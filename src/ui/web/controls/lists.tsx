import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Thing, View } from '../../../model/port.ts';
import { opensMenu } from '../state/panels.ts';

interface ListProps {
  title: string;
  empty: string;
  things: readonly Thing[];
  waiting: boolean;
}

function List({ title, empty, things, waiting }: ListProps): JSX.Element {
  // Most turns leave most lists as they were.
  const look = things.map(({ id, label, menu }) => `${id}\0${label}\0${menu.length > 0}`).join('\0');
  return useMemo(() => {
    const seen = new Map<string, number>();
    const keyOf = (id: string): string => `${seen.set(id, (seen.get(id) ?? 0) + 1).get(id)}:${id}`;
    return (
      <section class={things.length ? 'list' : 'list vacant'} aria-label={title} data-key={title[0]?.toLowerCase()}>
        <h3 onClick={({ currentTarget }) => currentTarget.nextElementSibling?.scrollIntoView({ block: 'nearest' })}>
          {title}
        </h3>
        {things.length === 0 && <p class="empty">{empty}</p>}
        <ul>
          {things.map(({ id, kind, name, label, menu }) => (
            <li key={keyOf(id)} class={label.startsWith('  ') ? 'inside' : undefined}>
              <button
                {...opensMenu({ on: kind, id })}
                class={menu.length ? 'thing' : 'thing idle'}
                aria-disabled={waiting}
              >
                {label.trim() || name}
              </button>
            </li>
          ))}
        </ul>
      </section>
    );
  }, [look, waiting]);
}

export function Lists({ view, waiting }: { view: View; waiting: boolean }): JSX.Element {
  return (
    <div class="lists">
      <List title="Objects" empty="Nothing here" things={view.objects} waiting={waiting} />
      <List title="Characters" empty="Nobody here" things={view.characters} waiting={waiting} />
      <List title="Inventory" empty="Empty-handed" things={view.inventory} waiting={waiting} />
    </div>
  );
}
