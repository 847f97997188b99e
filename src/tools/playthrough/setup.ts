import type { DateTime } from '../../dotnet/date-time.ts';
import type { DialectVersion } from '../../model/dialect.ts';
import { FileError } from '../../model/file-error.ts';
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

function readNow(text: string): DateTime {
  const iso = text.replace(' ', 'T');
  const now = { ms: Date.parse(`${iso}${iso.includes('T') ? '' : 'T00:00'}Z`) };
  // Date.parse takes 30 February, and much that is not ISO 8601.
  if (/^(?!0000)\d{4}-\d\d-\d\d/.test(iso) && !Number.isNaN(now.ms)) {
    if (new Date(now.ms).toISOString().startsWith(iso)) return now;
  }
  throw new Mistake(`"now" takes a date and time without a zone, such as 2020-03-04T05:06:07, not "${text}".`);
}

function withSetting(setup: Setup, { key, value }: Setting): Setup {
  if (value === '') throw new Mistake(`"${key}:" needs a value.`);
  switch (key) {
    case 'mod':
      return { ...setup, mods: [...setup.mods, value] };
    case 'seed':
      if (/^-?\d+$/.test(value) && Number.isSafeInteger(Number(value))) return { ...setup, seed: Number(value) };
      throw new Mistake(`The seed must be a whole number, not "${value}".`);
    case 'now':
      return { ...setup, now: readNow(value) };
    case 'dialect':
      if (value === '2' || value === '3') return { ...setup, dialect: Number(value) as DialectVersion };
      throw new Mistake(`The dialect is 2 or 3, not "${value}".`);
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
