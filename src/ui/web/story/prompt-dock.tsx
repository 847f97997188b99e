import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Prompt } from '../../../model/port.ts';
import { dialog } from '../state/panels.ts';
import { namedBytesOf, quickload } from '../state/saving.ts';
import type { Session } from '../state/session.ts';
import { FileButton } from '../widgets/file-button.tsx';
import { Choices } from './choices.tsx';

interface PromptProps<Type extends Prompt['type'] = Prompt['type']> {
  session: Session;
  prompt: Extract<Prompt, { type: Type }>;
}

function Cancel({ session }: { session: Session }): JSX.Element {
  return (
    <button type="button" class="button" onClick={() => void session.send({ type: 'cancel' })}>
      Cancel
    </button>
  );
}

function TypedAnswer({
  session,
  title,
  cancellable,
  initial = '',
}: {
  session: Session;
  title: string;
  cancellable: boolean;
  initial?: string;
}): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const { prompt } = session.outcome.value.update;
  useLayoutEffect(() => void (field.current && (field.current.value = initial)), [prompt]);
  return (
    <form
      class="question"
      onSubmit={(event) => (
        event.preventDefault(),
        void session.send({ type: 'answer', text: field.current?.value ?? '' })
      )}
      onKeyDown={({ key }) => key === 'Escape' && cancellable && void session.send({ type: 'cancel' })}
    >
      <h3>
        <label for="answer">{title || 'Your answer'}</label>
      </h3>
      <div class="buttons">
        <input ref={field} id="answer" type="text" autocomplete="off" autocapitalize="off" enterKeyHint="done" />
        <button class="button primary">OK</button>
        {cancellable && <Cancel session={session} />}
      </div>
    </form>
  );
}

function FileQuestion({ session, prompt }: PromptProps<'file'>): JSX.Element {
  if (prompt.mode === 'save') {
    return (
      <TypedAnswer
        session={session}
        title="The game wants to save a file. Download it as:"
        initial={prompt.name}
        cancellable
      />
    );
  }
  const answer = (file: File): Promise<void> =>
    session.jump(async () => session.engine.answerWithFile(await namedBytesOf(file)));
  return (
    <div class="question">
      <h3>The game asks for a file that it saved earlier.</h3>
      <div class="buttons">
        <FileButton class="button primary" onFiles={([file]) => file && void answer(file)}>
          Choose the file…
        </FileButton>
        <Cancel session={session} />
      </div>
    </div>
  );
}

function Ending({ session, canUndo }: { session: Session; canUndo: boolean }): JSX.Element {
  const action = (label: string, run: () => unknown, style = 'button'): JSX.Element => (
    <button type="button" class={style} onClick={run}>
      {label}
    </button>
  );
  return (
    <div class="ending" role="group" aria-labelledby="ending" tabIndex={-1}>
      <h3 id="ending">The game has ended</h3>
      <div class="buttons">
        {action('Play again', () => session.send({ type: 'restart' }), 'button primary')}
        {canUndo && action('Undo the last turn', () => session.undo())}
        {action('Load a save', () => dialog.set('saves'))}
        {action('Quickload', () => quickload(session))}
      </div>
    </div>
  );
}

/** Questions sit under the log and never cover it, since the player needs the text to answer them. */
export function PromptDock({ session, prompt, canUndo }: PromptProps & { canUndo: boolean }): JSX.Element {
  const dock = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // At the ending no button has the focus, or one Enter too many would restart the game.
    if (prompt.type !== 'choice')
      dock.current?.querySelector<HTMLElement>('.ending, input[type=text], button')?.focus();
  }, [prompt]);
  return (
    <div ref={dock} class="dock">
      {prompt.type === 'pause' && (
        <button type="button" class="button primary continue" onClick={() => void session.send({ type: 'continue' })}>
          Continue
        </button>
      )}
      {prompt.type === 'choice' && <Choices session={session} prompt={prompt} />}
      {prompt.type === 'text' && (
        <TypedAnswer session={session} title={prompt.title} cancellable={prompt.cancellable} />
      )}
      {prompt.type === 'file' && <FileQuestion session={session} prompt={prompt} />}
      {prompt.type === 'ended' && <Ending session={session} canUndo={canUndo} />}
    </div>
  );
}
