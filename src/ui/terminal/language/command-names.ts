import { commandIntent, type Intent } from '../intent.ts';

export const INSPECTOR_COMMANDS = ['show', 'set', 'freeze', 'unfreeze', 'watch', 'unwatch'] as const;
const WITH_ARGUMENT = ['save', 'load', 'wait', 'transcript', 'trace', ...INSPECTOR_COMMANDS] as const;

/** The commands of Tatters itself, as opposed to a game's actions. */
export const COMMAND_NAMES = [
  'help',
  'look',
  'inventory',
  'again',
  'undo',
  'saves',
  'continue',
  'cancel',
  'restart',
  'menu',
  'about',
  'errors',
  'quit',
  ...WITH_ARGUMENT,
] as const;

export type CommandName = (typeof COMMAND_NAMES)[number];

const ALIASES = new Map<string, CommandName>([
  ['?', 'help'],
  ['l', 'look'],
  ['exits', 'look'],
  ['status', 'look'],
  ['i', 'inventory'],
  ['inv', 'inventory'],
  ['g', 'again'],
  ['restore', 'load'],
  ['q', 'quit'],
  ['exit', 'quit'],
]);

function commandNamed(word: string): CommandName | undefined {
  const lower = word.toLowerCase();
  return ALIASES.get(lower) ?? COMMAND_NAMES.find((name) => name === lower);
}

/** Reads `save my slot` or `/save my slot`. */
export function parseCommand(line: string): Intent | undefined {
  const [, word = '', argument = ''] = /^\/?(\S+)\s*(.*)$/s.exec(line.trim()) ?? [];
  const name = commandNamed(word);
  if (!name || (argument && !WITH_ARGUMENT.some((other) => other === name))) return undefined;
  return commandIntent(name, argument);
}
