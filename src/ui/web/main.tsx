import { render, type JSX } from 'preact';
import { GameScreen } from './game-screen.tsx';
import { StartPage } from './start/start-page.tsx';
import { openFirstGame, screen } from './state/library.ts';
import { reportFailure } from './state/notices.ts';
import { applySettings } from './state/settings.ts';
import { useStore } from './state/store.ts';

function App(): JSX.Element {
  const shown = useStore(screen);
  return shown.name === 'play' ? <GameScreen session={shown.session} /> : <StartPage screen={shown} />;
}

applySettings();
addEventListener('unhandledrejection', ({ reason }) => reportFailure(reason));
// Left to itself, a browser would leave the game to show a dropped file.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());
void openFirstGame();
render(<App />, document.getElementById('app') ?? document.body);
