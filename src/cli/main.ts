import { existsSync, readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { packagePath } from '../host/node/package-path.ts';
import { FileError } from '../model/file-error.ts';
import { printableLine } from '../model/printable.ts';
import { didYouMean, resembling } from '../model/suggest.ts';
import { EXIT_BUG, EXIT_MISUSE } from './exit-codes.ts';

interface Subcommand {
  /** Gives the command its description, arguments, options and action. */
  define(command: Command): void;
}

/** Only the subcommand that is asked for gets loaded. */
const SUBCOMMANDS: Readonly<Record<string, () => Promise<Subcommand>>> = {
  play: () => import('./commands/play.ts'),
  serve: () => import('./commands/serve.ts'),
  export: () => import('./commands/export.ts'),
  info: () => import('./commands/info.ts'),
  convert: () => import('./commands/convert.ts'),
  extract: () => import('./commands/extract.ts'),
  check: () => import('./commands/check.ts'),
  show: () => import('./commands/show.ts'),
  map: () => import('./commands/map.ts'),
  test: () => import('./commands/test.ts'),
  explore: () => import('./commands/explore.ts'),
};

const GENERAL_WORDS = ['help', '--help', '-h', '--version', '-V'];

/** Any first word may be a game, so a mistyped subcommand would otherwise be reported as a fault of `play`. */
function refuseMistypedCommand(word: string): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  const hint = didYouMean(resembling(word, Object.keys(SUBCOMMANDS))) || ' "tatters --help" lists the commands.';
  throw new FileError(`"${word}" is no command, and a file of that name does not exist.${hint}`);
}

async function run(args: string[]): Promise<void> {
  const [first = 'help'] = args;
  const general = GENERAL_WORDS.includes(first);
  const named = Object.hasOwn(SUBCOMMANDS, first);
  if (args.includes('')) throw new FileError('One of the arguments is empty.');
  if (!general && !named) refuseMistypedCommand(first);
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('tatters')
    .description('Plays games made with RAGS. "tatters GAME" is short for "tatters play GAME".')
    .version(version)
    .enablePositionalOptions()
    .exitOverride();
  for (const [name, load] of Object.entries(SUBCOMMANDS)) {
    if (general || name === (named ? first : 'play')) (await load()).define(program.command(name));
  }
  await program.parseAsync(general || named ? args : ['play', ...args], { from: 'user' });
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_MISUSE;
  if (error instanceof FileError) {
    console.error(printableLine(error.message));
    return EXIT_MISUSE;
  }
  console.error('Tatters has a bug; the game is not at fault. Please report this:\n', error);
  return EXIT_BUG;
}

// A reader that stops early, such as `head`, is no fault. The work goes on, so that files and the exit code are right.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
  console.error(`Standard output cannot be written: ${error.message}.`);
  process.exit(EXIT_MISUSE);
});

run(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
});
