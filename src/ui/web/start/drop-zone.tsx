import { BookOpen, X } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { ChosenFile } from '../../../host/browser/engine/contract.ts';
import { openGame } from '../state/library.ts';
import { FileButton } from '../widgets/file-button.tsx';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { chosenFiles, droppedFiles } from './chosen-files.ts';
import { RecentGames } from './recent-games.tsx';

/** Whether files are being dragged over the window. All of it takes the drop. */
function useDrop(onDrop: (files: ChosenFile[]) => void): boolean {
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const drop = async ({ dataTransfer }: DragEvent): Promise<void> => {
      setDepth(0);
      if (dataTransfer?.files.length) onDrop(await droppedFiles(dataTransfer));
    };
    addEventListener('dragenter', () => setDepth((count) => count + 1), options);
    addEventListener('dragleave', () => setDepth((count) => Math.max(0, count - 1)), options);
    addEventListener('drop', (event) => void drop(event), options);
    return () => listening.abort();
  });
  return depth > 0;
}

export function DropZone({ opening }: { opening: boolean }): JSX.Element {
  const [mods, setMods] = useState<readonly ChosenFile[]>([]);
  const open = (files: readonly ChosenFile[]): void => void openGame({ files, mods });
  const choose = (files: File[]): void => open(chosenFiles(files));
  const dragging = useDrop(open);
  return (
    <>
      <section class={dragging ? 'drop-zone dragging' : 'drop-zone'} aria-label="Open a game">
        <Icon shape={BookOpen} />
        <p class="invitation" role="status">
          {opening ? 'Opening…' : 'Drop a game here'}
        </p>
        <p class="aside">A .rag file, a zip or an XML game. It never leaves this device.</p>
        <FileButton class="button primary" multiple onFiles={choose}>
          Choose a game…
        </FileButton>
        <div class="buttons">
          <FileButton class="link" folder onFiles={choose}>
            Choose a folder…
          </FileButton>
          <FileButton class="link" multiple onFiles={(files) => setMods([...mods, ...chosenFiles(files)])}>
            Add mods first…
          </FileButton>
        </div>
        <ul class="mods" aria-label="Mods">
          {mods.map((mod) => (
            <li>
              {mod.path}
              <IconButton
                shape={X}
                label={`Remove ${mod.path}`}
                onClick={() => setMods(mods.filter((other) => other !== mod))}
              />
            </li>
          ))}
        </ul>
      </section>
      <RecentGames onFiles={choose} />
    </>
  );
}
