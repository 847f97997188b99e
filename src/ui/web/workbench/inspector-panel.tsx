import { Snowflake, X } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import { IconButton } from '../widgets/icon.tsx';
import { useLoaded } from '../widgets/use-loaded.ts';
import { CommandLine } from './command-line.tsx';

interface Exchange {
  readonly line: string;
  readonly lines: readonly string[];
}

const EXCHANGES_KEPT = 50;
const DEEPEST_INDENT = 12;

/** A pane that shows its end whenever `newest` changes. */
function Tail({
  label,
  newest,
  children,
}: {
  label: string;
  newest: unknown;
  children: ComponentChildren;
}): JSX.Element {
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => pane.current?.scrollTo(0, pane.current.scrollHeight), [newest]);
  return (
    <div ref={pane} class="tail" role="group" aria-label={label} tabIndex={0} data-own-keys>
      {children}
    </div>
  );
}

function Trace({ session }: { session: Session }): JSX.Element {
  const events = useStore(session.trace);
  const tracing = useStore(session.tracing);
  const toggle = async (on: boolean): Promise<void> => {
    session.tracing.set(on);
    await session.engine.setTracing(on);
  };
  return (
    <>
      <div class="panel-head">
        <h3>Trace</h3>
        <label>
          <input
            type="checkbox"
            checked={tracing}
            onChange={({ currentTarget }) => void toggle(currentTarget.checked)}
          />{' '}
          Record
        </label>
        <button type="button" class="link" onClick={() => session.trace.set([])}>
          Clear
        </button>
      </div>
      <Tail label="Trace" newest={events}>
        {events.length === 0 && (
          <p class="empty">While recording, each action, check, command, change and quirk is listed here.</p>
        )}
        {events.map(({ kind, depth, text }) => (
          <p class={`traced ${kind}`} style={{ marginLeft: `${Math.min(depth, DEEPEST_INDENT)}ch` }}>
            {!text.startsWith(kind) && <i>{kind} </i>}
            {text}
          </p>
        ))}
      </Tail>
    </>
  );
}

export function InspectorPanel({ session }: { session: Session }): JSX.Element {
  const outcome = useStore(session.outcome);
  const [exchanges, setExchanges] = useState<readonly Exchange[]>([]);
  const watches = useLoaded(() => session.engine.watched(), [outcome, exchanges]) ?? [];
  const run = (line: string): void =>
    void session.jump(async () => {
      const reply = await session.engine.inspect(line);
      setExchanges((earlier) => [...earlier, { line, lines: reply.lines }].slice(-EXCHANGES_KEPT));
      return reply.outcome;
    });
  return (
    <div class="inspector">
      <CommandLine complete={(line) => session.engine.complete(line)} onRun={run} />
      <Tail label="Answers" newest={exchanges}>
        {exchanges.length === 0 && (
          <p class="empty">
            Type show, set, freeze or watch, then a reference such as (variable)score or (item)Lamp.locked. Undo takes a
            change back.
          </p>
        )}
        <div aria-live="polite">
          {exchanges.map(({ line, lines }) => (
            <p class="exchange">
              <b>{line}</b>
              {`\n${lines.join('\n')}`}
            </p>
          ))}
        </div>
      </Tail>
      <div class="panel-head" hidden={watches.length === 0}>
        <h3>Watches</h3>
      </div>
      <ul class="watches" aria-label="Watches">
        {watches.map(({ reference, value, frozen }) => (
          <li key={reference}>
            <span>{reference}</span>
            <b>{value}</b>
            <IconButton
              shape={Snowflake}
              label={`Freeze ${reference}`}
              aria-pressed={frozen}
              onClick={() => run(`${frozen ? 'unfreeze' : 'freeze'} ${reference}`)}
            />
            <IconButton shape={X} label={`Stop watching ${reference}`} onClick={() => run(`unwatch ${reference}`)} />
          </li>
        ))}
      </ul>
      <Trace session={session} />
    </div>
  );
}
