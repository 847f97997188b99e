import { InvalidArgumentError, Option, type Command } from 'commander';
import { FileError } from '../../model/file-error.ts';
import { didYouMean, resembling } from '../../model/suggest.ts';
import { VARIATORS, type VariatorOptions } from '../../tools/playthrough/variators.ts';
import { parseShard, type Shard } from '../../tools/shard.ts';
import { parseCount } from '../flag-values.ts';
import { collect } from '../open.ts';
import { parseSeed } from '../play-options.ts';
import { beside, readTextFile } from './script-files.ts';

export interface TestOptions extends VariatorOptions {
  readonly update?: boolean;
  readonly timeout: number;
  readonly reporters?: readonly string[];
  readonly out?: string;
  readonly listReporters?: boolean;
  readonly plugin?: readonly string[];
  readonly json?: boolean;
  readonly dryRun?: boolean;
  readonly shard?: Shard;
  readonly jobs?: number;
  readonly config?: string;
}

const DEFAULT_TIMEOUT = 60;
/** Node's timers overflow a little above this. */
const MAX_TIMEOUT = 2_000_000;
const PATH_KEYS = ['scripts', 'out', 'plugin'];

function parseTimeout(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= MAX_TIMEOUT) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, or 0 for no limit.');
}

function parseNames(text: string): string[] {
  const names = text.split(',').flatMap((name) => name.trim() || []);
  if (names.length === 0) throw new InvalidArgumentError('Name a reporter.');
  return [...new Set(names)];
}

export function withTestOptions(command: Command): Command {
  return command
    .option('--update', 'accept the differences, and rewrite the scripts')
    .option('--timeout <seconds>', 'stop a script that takes longer; 0 for no limit', parseTimeout, DEFAULT_TIMEOUT)
    .option('--reporters <a,b>', 'how to report (default: console)', parseNames)
    .option('--out <path>', 'write the report to a file, or several to a folder')
    .option('--list-reporters', 'list the reporters, and run nothing')
    .option('--plugin <module>', 'load a module that adds reporters or listeners (repeatable)', collect)
    .option('--json', 'print JSON')
    .addOption(new Option('--variator <name>', 'how to combine parameters (default: exhaustive)').choices(VARIATORS))
    .option('--num-variations <n>', 'play at most n variations of each script', parseCount)
    .option('--sample-seed <n>', "seed the random variator's choice (default: 1)", parseSeed)
    .option('--dry-run', 'list what would be played, and play nothing')
    .option('--shard <i/n>', 'play only part i of n, to spread the work over machines', parseShard)
    .option('--jobs <n>', 'how many threads to use (default: one for each core)', parseCount)
    .option('--config <file>', 'read options from a JSON file; flags win over it');
}

function readConfig(path: string): [string, unknown][] {
  const { text } = readTextFile(path);
  let config: unknown;
  try {
    config = JSON.parse(text);
  } catch (error) {
    throw new FileError(`${path} is not JSON: ${(error as Error).message}.`);
  }
  if (typeof config === 'object' && config !== null && !Array.isArray(config)) return Object.entries(config);
  throw new FileError(`${path} must hold one JSON object, such as {"variator": "pairwise"}.`);
}

function textsOf(path: string, key: string, value: unknown): string[] {
  return [value].flat().map((entry: unknown) => {
    if (typeof entry !== 'string' && typeof entry !== 'number') {
      throw new InvalidArgumentError('Give a text or a number.');
    }
    return PATH_KEYS.includes(key) ? beside(path, String(entry)) : String(entry);
  });
}

/** A value goes through the flag's own parser, so that both are held to the same rules. */
function valueOf(path: string, option: Option, value: unknown): unknown {
  if (option.isBoolean()) {
    if (typeof value === 'boolean') return value;
    throw new InvalidArgumentError('Give true or false.');
  }
  const texts = textsOf(path, option.name(), value);
  if (option.name() === 'plugin') return texts;
  return option.parseArg ? option.parseArg<unknown>(texts.join(), undefined) : texts.join();
}

function optionNamed(command: Command, key: string): Option {
  const options = command.options.filter((option) => option.name() !== 'config');
  const option = options.find((each) => [each.name(), each.attributeName()].includes(key));
  if (option) return option;
  const guesses = resembling(key, ['scripts', ...options.map((each) => each.name())]);
  throw new InvalidArgumentError(`There is no such option.${didYouMean(guesses)}`);
}

/** Sets the options that no flag gave from a config file, and gives the scripts that it names. */
export function applyConfig(command: Command, path: string): string[] {
  let scripts: string[] = [];
  for (const [key, written] of readConfig(path)) {
    try {
      if (key === 'scripts') {
        scripts = textsOf(path, key, written);
        continue;
      }
      const option = optionNamed(command, key);
      const [name, value] = [option.attributeName(), valueOf(path, option, written)];
      if (command.getOptionValueSource(name) !== 'cli') command.setOptionValueWithSource(name, value, 'config');
    } catch (error) {
      if (!(error instanceof InvalidArgumentError || error instanceof FileError)) throw error;
      throw new FileError(`${path} has a mistake in "${key}". ${error.message}`);
    }
  }
  return scripts;
}
