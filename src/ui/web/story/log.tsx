import { ArrowDown } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { searching } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import type { Story } from '../state/story.ts';
import { IconButton } from '../widgets/icon.tsx';
import { Logo } from '../widgets/logo.tsx';
import { gameFontFamily } from './fonts.ts';
import { highlight } from './highlight.ts';
import { PassageText } from './passage.tsx';
import { useScrollAnchor } from './scroll-anchor.ts';
import { SearchBar } from './search-bar.tsx';

/** At most how many passages are in the page before the newest, and how many more the reader gets by asking. */
const PAGE = 40;

/** A stretch of the log that the reader went to. It lasts until the player's next input adds text. */
interface Detour {
  readonly from: number;
  readonly to: number;
  /** The position of the passage to scroll to. */
  readonly at: number;
  readonly phrase?: string;
}

function newest({ passages, latest }: Story): Detour {
  return {
    // Dropping old passages moves all the others, so it is done only now and then.
    from: Math.max(0, latest.start - (latest.start % (PAGE / 2)) - PAGE / 2),
    to: Math.min(passages.length, latest.start + PAGE),
    at: latest.start,
  };
}

/** Stands in for the log while a game asks for a name before it has printed anything. */
function TitlePage({ info: { title, author } }: Pick<Session, 'info'>): JSX.Element {
  return (
    <div class="title-page">
      <Logo />
      <p>{title}</p>
      {author && <small>by {author}</small>}
    </div>
  );
}

/** Only a stretch of the story is ever in the page, so a turn costs the same however long the log is. */
export function Log({ session }: { session: Session }): JSX.Element {
  const { story } = session;
  const { passages, latest } = story;
  const pane = useRef<HTMLDivElement>(null);
  const anchor = useScrollAnchor(pane);
  const [detour, setDetour] = useState<Detour & { readonly during: number }>();
  const away = detour?.during === story.asked ? detour : undefined;
  const shown = away ?? newest(story);
  const goTo = (change: Partial<Detour>): void =>
    setDetour({ ...shown, phrase: undefined, ...change, during: story.asked });

  useLayoutEffect(() => {
    const passage = passages[shown.at];
    const element = pane.current?.querySelector(`[data-passage="${passage?.id}"]`);
    if (away?.phrase && element) {
      const match = highlight(pane.current, element, away.phrase);
      anchor.hold(match ?? element);
      return () => CSS.highlights?.clear();
    }
    if (away || !passage?.unasked || anchor.atEnd) anchor.hold(element ?? 'end');
  }, [away ?? latest]);

  const goToEnd = (): void => {
    if (!away && shown.to === passages.length) anchor.hold('end');
    else goTo({ from: Math.max(0, passages.length - PAGE), to: Infinity, at: Infinity });
  };
  const showMatch = (at: number, phrase: string): void =>
    goTo({ from: Math.max(0, at - PAGE / 2), to: at + PAGE / 2, at, phrase });

  return (
    <div class="log-frame">
      {useStore(searching) && (
        <SearchBar story={story} onMatch={showMatch} onNoMatch={() => away && setDetour(undefined)} />
      )}
      <div
        ref={pane}
        class="log"
        role="log"
        aria-label="Log"
        aria-live={away || latest.restored ? 'off' : 'polite'}
        tabIndex={0}
        style={{ '--game-font': gameFontFamily(session.info.font.name) }}
        // Reached by Tab, the log scrolls with the arrows; after a mere click in it, they still move the player.
        onFocus={({ currentTarget: log }) => log.toggleAttribute('data-own-keys', log.matches(':focus-visible'))}
        onBlur={({ currentTarget: log }) => log.removeAttribute('data-own-keys')}
      >
        <div class="passages">
          {passages.length === 0 && <TitlePage info={session.info} />}
          {shown.from > 0 && (
            <button
              key="earlier"
              type="button"
              class="link"
              onClick={() => goTo({ from: Math.max(0, shown.from - PAGE), at: shown.from - 1 })}
            >
              Show earlier text
            </button>
          )}
          {passages.slice(shown.from, shown.to).map((passage) => (
            <PassageText key={passage.id} passage={passage} session={session} />
          ))}
          {shown.to < passages.length && (
            <button key="later" type="button" class="link" onClick={() => goTo({ to: shown.to + PAGE, at: shown.to })}>
              Show later text
            </button>
          )}
        </div>
      </div>
      <IconButton shape={ArrowDown} label="Go to the end of the log" class="to-end" onClick={goToEnd} />
    </div>
  );
}
