import { ALargeSmall } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Licences } from '../dialogs/licences.tsx';
import { SettingsForm } from '../dialogs/settings-form.tsx';
import { bundled, openGame, screen as currentScreen, type Screen } from '../state/library.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { IconButton } from '../widgets/icon.tsx';
import { Logo } from '../widgets/logo.tsx';
import { Notices } from '../widgets/notices.tsx';
import { DropZone } from './drop-zone.tsx';

function Picker({ chosen, candidates }: Extract<Screen, { name: 'pick' }>): JSX.Element {
  return (
    <Dialog title="Which game?" onClose={() => currentScreen.set({ name: 'start' })}>
      <p>There are several games here.</p>
      {candidates.map((pick) => (
        <button
          type="button"
          class="option"
          onClick={() => void openGame({ ...chosen, picks: [...(chosen.picks ?? []), pick] })}
        >
          {pick}
        </button>
      ))}
    </Dialog>
  );
}

export function StartPage({ screen }: { screen: Exclude<Screen, { name: 'play' }> }): JSX.Element {
  const [settingsShown, showSettings] = useState(false);
  const opening = screen.name === 'opening';
  if (opening && screen.unasked) {
    return (
      <main class="splash" aria-busy="true">
        <Logo />
        <h1>Opening…</h1>
      </main>
    );
  }
  return (
    <main class="start">
      <IconButton shape={ALargeSmall} label="Settings" onClick={() => showSettings(true)} />
      <header>
        <Logo />
        <h1>Tatters</h1>
        <p>A quiet place to play games made with RAGS.</p>
      </header>
      {screen.name === 'start' && screen.problem && (
        <p class="problem" role="alert">
          {screen.problem}
        </p>
      )}
      {!bundled && <DropZone opening={opening} />}
      <Licences />
      {screen.name === 'pick' && <Picker {...screen} />}
      {settingsShown && (
        <Dialog title="Settings" class="settings" onClose={() => showSettings(false)}>
          <SettingsForm />
        </Dialog>
      )}
      <Notices />
    </main>
  );
}
