import { InvalidArgumentError } from 'commander';
import type { Spelling } from '../tools/play-settings.ts';

export function parserOf<Value>({ wanted, read }: Spelling<Value>): (text: string) => Value {
  return (text) => {
    const value = read(text);
    if (value === undefined) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export const parseCount = parserOf({
  wanted: 'a whole number from 1 to 999999999',
  read: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined),
});
