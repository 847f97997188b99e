import { isDeepStrictEqual } from 'node:util';
import { arrayXml, readArray } from '../formats/tables/arrays.ts';
import type { Game } from '../model/game.ts';
import { firstBy } from '../model/names.ts';

/** The parts of a game that RAGS's tables have no way to hold. A game that came from tables has none. */
export function sqliteLosses({ variables, settings, media }: Game): string[] {
  const firstNamed = firstBy(media, ({ name }) => name);
  const arrays = variables.filter(({ array, type }) => !isDeepStrictEqual(readArray(arrayXml(array), type), array));
  const names = [...settings.roomGroups, ...settings.clothingZones].filter((name) => /^$|,/.test(name));
  const twins = media.filter((each) => {
    const first = firstNamed(each.name) ?? each;
    return first !== each && Buffer.compare(first.read(), each.read()) !== 0;
  });
  return [
    ...arrays.map(({ name }) => `the array "${name}"`),
    ...names.map((name) => `the room group or clothing zone "${name}"`),
    ...twins.map(({ name }) => `a second media file called "${name}"`),
  ];
}
