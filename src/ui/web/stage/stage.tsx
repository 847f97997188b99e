import { DoorOpen, Maximize2, UserRound, type IconNode } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ChoicePrompt, Picture, View } from '../../../model/port.ts';
import { dialog, opensMenu } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { Choices } from '../story/choices.tsx';
import { overlayStyle } from '../story/colors.ts';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { Logo } from '../widgets/logo.tsx';
import { Layers, Media, Thumbnail } from './media.tsx';

/** More than this many would hide the picture, which then gets more room. */
const CHOICES_OVER_A_PICTURE = 5;

interface CardProps {
  session: Session;
  on: 'player' | 'room';
  caption: string;
  picture: Picture;
  placeholder: IconNode;
  hasActions: boolean;
  waiting: boolean;
}

/** The portrait or the room's picture, with its menu. As in RAGS, a green frame says that the menu has something. */
function Card({ session, on, caption, picture, placeholder, hasActions, waiting }: CardProps): JSX.Element {
  return useMemo(
    () => (
      <button
        {...opensMenu({ on })}
        class={hasActions ? 'card has-actions' : 'card'}
        data-key={on === 'player' ? 'p' : undefined}
        aria-label={`${on === 'player' ? 'Player' : 'Room'}: ${caption}`}
        aria-disabled={waiting}
      >
        <span class="layers">
          {picture.base === null ? (
            <Icon shape={placeholder} />
          ) : (
            <Thumbnail shelf={session.shelf} name={picture.base} />
          )}
          <Layers shelf={session.shelf} picture={picture} />
        </span>
        <span class="caption">{caption}</span>
      </button>
    ),
    [session.info, caption, JSON.stringify(picture), hasActions, waiting],
  );
}

export function MainPicture({ session: { shelf }, picture }: { session: Session; picture: Picture }): JSX.Element {
  return (
    <div class="layers">
      {picture.base === null ? <Logo /> : <Media shelf={shelf} name={picture.base} alt={`Picture: ${picture.base}`} />}
      <Layers shelf={shelf} picture={picture} />
    </div>
  );
}

interface StageProps {
  session: Session;
  view: View;
  overlay: ChoicePrompt | undefined;
  waiting: boolean;
}

export function Stage({ session, view, overlay, waiting }: StageProps): JSX.Element {
  const { main, portrait, room } = view.pictures;
  const { hideMainPicture, hidePortrait } = session.info;
  const crowded = (overlay?.choices.length ?? 0) > CHOICES_OVER_A_PICTURE;
  const shared = { session, waiting };
  const picture = useMemo(
    () => (
      <>
        <MainPicture session={session} picture={main} />
        {main.base !== null && (
          <IconButton shape={Maximize2} label="Enlarge the picture" onClick={() => dialog.set('picture')} />
        )}
      </>
    ),
    [session.info, JSON.stringify(main)],
  );
  return (
    <section class={`stage ${main.base === null ? 'bare' : ''} ${crowded ? 'crowded' : ''}`} aria-label="Pictures">
      {!hideMainPicture && (
        <div class="main-picture">
          {picture}
          {overlay?.overlay && (
            <div class="overlay" style={overlayStyle(overlay.overlay)}>
              <Choices session={session} prompt={overlay} />
            </div>
          )}
        </div>
      )}
      <div class="cards">
        {!hidePortrait && (
          <Card
            {...shared}
            on="player"
            caption={view.playerName || 'You'}
            picture={portrait}
            placeholder={UserRound}
            hasActions={view.playerMenu.length > 0}
          />
        )}
        <Card
          {...shared}
          on="room"
          caption={view.room || 'Room'}
          picture={room}
          placeholder={DoorOpen}
          hasActions={view.roomMenu.length > 0}
        />
      </div>
    </section>
  );
}
