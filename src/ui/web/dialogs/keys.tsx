import type { JSX } from 'preact';

const KEYS: readonly (readonly [keys: readonly string[], meaning: string])[] = [
  [['↑', '↓', '→', '←'], 'North, south, east, west'],
  [['Home', 'PgUp', 'End', 'PgDn'], 'Northwest, northeast, southwest, southeast'],
  [['−', '+'], 'Up, down'],
  [['Insert', 'Delete'], 'In, out'],
  [['O', 'C', 'I'], 'Go to the objects, characters, inventory'],
  [['P', 'R'], 'The player’s menu, the room’s menu'],
  [['Tab'], 'Next control. In the log, the arrows then scroll'],
  [['Enter'], 'Open a menu, choose, or continue'],
  [['1', '…', '9'], 'Pick one of a few choices'],
  [['Esc'], 'Close or cancel'],
  [['U'], 'Undo'],
  [['F8', 'F9'], 'Quicksave, quickload'],
  [['S', 'M', '/'], 'Saves, map, search'],
];

export function Keys(): JSX.Element {
  return (
    <dl class="facts">
      {KEYS.map(([keys, meaning]) => (
        <>
          <dt>{keys.map((key) => (key === '…' ? key : <kbd>{key}</kbd>))}</dt>
          <dd>{meaning}</dd>
        </>
      ))}
    </dl>
  );
}
