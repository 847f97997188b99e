import { CHANGES_PATH, type Change } from '../../../host/site/layout.ts';
import { dismiss, notify } from './notices.ts';
import type { Session } from './session.ts';

const RETRY_MS = 200;

/** For `serve --watch`: goes on in each new edition of the game, keeping the progress. */
export function followEdits(session: Session): void {
  const switchEdition = async (): Promise<void> => {
    let accepted = false;
    await session.jump(async () => {
      accepted = true;
      const { info, outcome } = await session.engine.switchEdition();
      session.info = info;
      session.shelf.clear();
      session.story.add([{ type: 'notice', text: 'The edited game was loaded.' }], false);
      return outcome;
    });
    if (!accepted) setTimeout(() => void switchEdition(), RETRY_MS);
  };
  new EventSource(CHANGES_PATH).onmessage = ({ data }: MessageEvent<string>) => {
    const { problem } = JSON.parse(data) as Change;
    if (problem) return notify({ topic: 'edit', text: problem, warning: true });
    dismiss('edit');
    void switchEdition();
  };
}
