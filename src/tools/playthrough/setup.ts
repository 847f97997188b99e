import type { DateTime } from '../../dotnet/date-time.ts';
import type { DialectVersion } from '../../model/dialect.ts';
import { FileError } from '../../model/file-error.ts';
import { DIALECT, NOW, SEED, type Spelling } from '../play-settings.ts';
import { fillText } from './parameters.ts';
import { atLine, Mistake, type Script, type Setting, type Variation } from './script.ts';
import { writeText } from './words.ts';

/** All that a playthrough needs to come out the same again. Paths are relative to the script. */
export interface Setup {
  readonly game: string;
  readonly mods: readonly string[];
  readonly pick?: string;
  readonly seed: number;
  readonly now: DateTime;
  readonly dialect?: DialectVersion;
  readonly debug?: boolean;
}

/** Scripts that leave these out rely on them. */
export const DEFAULT_SEED = 1;
export const DEFAULT_NOW: DateTime = { ms: Date.UTC(2000, 0, 1, 12) };

function writeNow({ ms }: DateTime): string {
  return new Date(ms).toISOString().replace(/(\.000)?Z$/, '');
}

function valueOf<Value>({ key, value }: Setting, { wanted, read }: Spelling<Value>): Value {
  const found = read(value);
  if (found === undefined) throw new Mistake(`"${key}" takes ${wanted}, not "${value}".`);
  return found;
}

function withSetting(setup: Setup, setting: Setting): Setup {
  const { key, value } = setting;
  if (value === '') throw new Mistake(`"${key}:" needs a value.`);
  switch (key) {
    case 'mod':
      return { ...setup, mods: [...setup.mods, value] };
    case 'seed':
      return { ...setup, seed: valueOf(setting, SEED) };
    case 'now':
      return { ...setup, now: valueOf(setting, NOW) };
    case 'dialect':
      return { ...setup, dialect: valueOf(setting, DIALECT) };
    case 'debug':
      if (/^(true|false)$/i.test(value)) return { ...setup, debug: value.toLowerCase() === 'true' };
      throw new Mistake(`"debug" is true or false, not "${value}".`);
    default:
      return { ...setup, [key]: value };
  }
}

/** A parameter called `seed` is the seed, whatever the settings say. */
export function setupOf({ name, settings, parameters }: Script, variation: Variation): Setup {
  const variedSeed = parameters
    .filter((parameter) => parameter.name === 'seed')
    .map(({ line }) => ({ key: 'seed' as const, value: '{seed}', line }));
  let setup: Setup = { game: '', mods: [], seed: DEFAULT_SEED, now: DEFAULT_NOW };
  for (const { key, value, line } of [...settings, ...variedSeed]) {
    setup = atLine(name, line, () => withSetting(setup, { key, value: fillText(value, variation) }));
  }
  if (setup.game === '') throw new FileError(`${name} names no game: add a line such as "game: lighthouse.rag".`);
  return setup;
}

export function writeSetup({ game, mods, pick, seed, now, dialect, debug }: Setup): string[] {
  return [
    `game: ${writeText(game)}`,
    ...mods.map((mod) => `mod: ${writeText(mod)}`),
    ...(pick ? [`pick: ${writeText(pick)}`] : []),
    `seed: ${seed}`,
    `now: ${writeNow(now)}`,
    ...(dialect ? [`dialect: ${dialect}`] : []),
    ...(debug ? ['debug: true'] : []),
  ];
}
