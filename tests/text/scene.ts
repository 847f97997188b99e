import { RagsError } from '../../src/dotnet/rags-error.ts';
import { DIALECTS } from '../../src/model/dialect.ts';
import { World } from '../../src/model/world/world.ts';
import { buildGame, roomId } from '../support/build-game.ts';

export const ERROR = Symbol('RagsError');
export const at = (text) => new Date(`${text}Z`);

const VARIABLES = {
  n: { value: 5, properties: { Unit: 'miles' } },
  i: 1,
  s: 'hello',
  fruit: 'apple',
  alias: '[playername]',
  tail: 'name]',
  d: at('2021-03-07T14:05:09'),
  list: ['red', 'green', 'blue'],
  grid: [
    ['a', 'b'],
    ['c', 'd'],
  ],
  sizes: [1, 2.5],
  table: { value: [['1.50', '2']], type: 'VT_NUMBERARRAY' },
  days: [at('2021-03-07T14:05:09')],
  plan: { value: [['1/2/2020 3:04:05 AM', 'soon']], type: 'VT_DATETIMEARRAY' },
  none: [],
};

/** A text context over a small world. `spec` is as for `buildGame`, and adds to the usual things. */
export function scene({ dialect = 2, ...spec } = {}) {
  const game = buildGame({
    ...spec,
    player: {
      room: roomId('Hall'),
      properties: { Motto: '[v:s]', 'skill:swim': 'good' },
      actions: { Sing: { overrideName: 'Sing a song', parent: 'Music', inputType: 'Text' } },
      ...spec.player,
    },
    rooms: {
      Hall: {
        properties: { Smell: 'polish' },
        exits: { North: 'Yard', Up: { to: 'Yard', portal: 'Lamp', active: false } },
      },
      Yard: { overrideName: 'Back yard', actions: { Sweep: [] } },
    },
    items: {
      Lamp: { weight: 2, properties: { Metal: 'brass' }, zones: ['Upper Body:2', 'Mid Body:1'], actions: { Take: [] } },
      'Key (brass)': { properties: { Metal: 'iron' } },
      ...spec.items,
    },
    characters: { Ann: { overrideName: 'The baker', properties: { Mood: 'merry' }, actions: { Ask: [] } } },
    timers: { Egg: { length: 7, properties: { Sound: 'tick' }, actions: { Ring: [] } } },
    variables: { ...VARIABLES, ...spec.variables },
  });
  const context = {
    world: new World(game),
    dialect: DIALECTS[dialect],
    quirks: new Set(),
    spent: 0,
    now: () => ({ ms: at('2020-03-04T05:06:07').getTime() }),
    quirk: (id) => void context.quirks.add(id),
    spend: (steps) => void (context.spent += steps),
  };
  return context;
}

/** The result, or `ERROR` for a `RagsError`. Any other exception gets through. */
export function outcome(job) {
  try {
    return job();
  } catch (error) {
    if (error instanceof RagsError) return ERROR;
    throw error;
  }
}

/** Spans in short: `plain{bold #ff0000:styled}`. */
export function sketch({ spans }) {
  const describe = (style) =>
    Object.entries(style).map(([name, value]) =>
      value === true ? name : name === 'background' ? `on ${value}` : value,
    );
  return spans
    .map(({ text, ...style }) => (describe(style).length ? `{${describe(style).join(' ')}:${text}}` : text))
    .join('');
}
