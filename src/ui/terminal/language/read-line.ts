import type { Update } from '../../../model/port.ts';
import { inputIntent, unclear, type Intent, type Menu } from '../intent.ts';
import { parseCommand } from './command-names.ts';
import { optionsFitting } from './menu-line.ts';
import { readTurnLine } from './turn-line.ts';

function readMenuLine(line: string, menu: Menu): Intent | undefined {
  const [option, ...rivals] = optionsFitting(line, menu);
  const command = parseCommand(line);
  // A choice that begins with the line comes before a command that it happens to spell.
  if (command && !option?.label.trim().toLowerCase().startsWith(line.trim().toLowerCase())) return command;
  if (!option || rivals.length === 0) return option?.intent;
  return unclear(`That fits ${rivals.length + 1} of the choices. Type more of one, or its number.`);
}

/** Understands a typed line, given the menu on offer if there is one. Undefined means that there is nothing to do. */
export function readLine(line: string, { prompt, view }: Update, menu: Menu | undefined): Intent | undefined {
  const blank = line.trim() === '';
  const ours = line.trimStart().startsWith('/') ? parseCommand(line) : undefined;
  if (ours) return ours;
  if (menu) {
    const picked = blank ? undefined : readMenuLine(line, menu);
    if (picked) return picked;
    if (menu.insists) return unclear('Type the number of a choice, or its first letters.');
  }
  switch (prompt.type) {
    case 'turn':
      return blank ? undefined : readTurnLine(line, view);
    case 'pause':
      return parseCommand(line) ?? inputIntent({ type: 'continue' });
    case 'text':
    case 'file':
      return inputIntent({ type: 'answer', text: line });
    default:
      return undefined;
  }
}
