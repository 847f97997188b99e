import type { JSX } from 'preact';
import { MainPicture } from '../stage/stage.tsx';
import { dialog, type DialogName } from '../state/panels.ts';
import type { Session } from '../state/session.ts';
import { useStore } from '../state/store.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { About } from './about.tsx';
import { Keys } from './keys.tsx';
import { Saves } from './saves.tsx';
import { SettingsForm } from './settings-form.tsx';

interface Props {
  session: Session;
}

function Errors({ session }: Props): JSX.Element {
  return (
    <>
      <p class="aside">These are faults in the game. RAGS would report each one and carry on, and so does Tatters.</p>
      <ol class="errors">
        {useStore(session.errors)
          .toReversed()
          .map(({ turn, text }) => (
            <li>
              <b>Turn {turn}</b> {text}
            </li>
          ))}
      </ol>
      <button type="button" class="button" onClick={() => (session.errors.set([]), dialog.set(undefined))}>
        Clear the list
      </button>
    </>
  );
}

function LargePicture({ session }: Props): JSX.Element {
  return <MainPicture session={session} picture={useStore(session.outcome).update.view.pictures.main} />;
}

const DIALOGS: Readonly<Record<DialogName, readonly [title: string, (props: Props) => JSX.Element]>> = {
  saves: ['Saves', Saves],
  settings: ['Settings', SettingsForm],
  about: ['About this game', About],
  keys: ['Keys', Keys],
  errors: ['Game errors', Errors],
  picture: ['Picture', LargePicture],
};

/** All of a turn's message boxes share one dialog. */
function Messages({ session: { messages, info } }: Props): JSX.Element | null {
  const unread = useStore(messages);
  const close = (): void => messages.set([]);
  if (unread.length === 0) return null;
  return (
    <Dialog title={info.title} class="message" onClose={close}>
      <div id="messages">
        {unread.map((text) => (
          <p>{text}</p>
        ))}
      </div>
      <button type="button" class="button primary" autofocus aria-describedby="messages" onClick={close}>
        OK
      </button>
    </Dialog>
  );
}

export function Dialogs({ session }: Props): JSX.Element {
  const name = useStore(dialog);
  const [title, Body] = name ? DIALOGS[name] : [];
  return (
    <>
      {title && Body && (
        <Dialog key={name} title={title} class={name} onClose={() => dialog.set(undefined)}>
          <Body session={session} />
        </Dialog>
      )}
      <Messages session={session} />
    </>
  );
}
