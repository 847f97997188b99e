import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tablesOf } from '../src/formats/tables/tables-of.ts';
import { packagePath } from '../src/host/node/package-path.ts';
import { buildGame } from '../tests/support/build-game.ts';
import { writeSqlCe } from '../tests/support/write-sqlce.ts';

const MEGABYTE = 2 ** 20;
const ACTIVE_TIMERS = 50;

const named = (count, prefix, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix} ${index}`, make(index)]));
const add = (variable) => ['CT_SETVARIABLE', variable, 'Add', '1'];

/** Twenty-odd commands, of which about half run. */
function chores(variable) {
  const chore = (limit) => ({
    if: ['CT_Variable_Comparison', variable, 'Less Than', String(limit)],
    then: [add(variable), `The tally is [b][v:${variable}][/b] now.`],
    else: [['CT_SETVARIABLE', variable, 'Equals', '0'], 'The tally starts [i]again[/i].'],
  });
  return [3, 5, 8, 13, 21].map(chore);
}

/** At scale 1, as many things of each kind as the largest sample game. A turn has the same to do at any scale. */
function town(scale, mediaMegabytes) {
  const [rooms, variables] = [300 * scale, 2000 * scale];
  const street = (index) => `Street ${(index + rooms) % rooms}`;
  const tally = (index) => `Tally ${index % variables}`;
  const picture = readFileSync(packagePath('fixtures', 'media', 'you.png'));
  const padded = Buffer.concat([picture], MEGABYTE);
  return {
    settings: { title: 'The Town' },
    player: { actions: { Wait: ['Time passes.'] } },
    rooms: named(rooms, 'Street', (index) => ({
      description: `Street number ${index}, cobbled and quiet.`,
      picture: `Picture ${index % 10}`,
      exits: { North: street(index + 1), South: street(index - 1), East: street(index + 17), West: street(index - 17) },
      actions: { Search: chores(tally(index)) },
      properties: { swept: 0 },
    })),
    items: named(1500 * scale, 'Crate', (index) => ({
      in: `room:${street(index)}`,
      description: `Crate number ${index}.`,
      actions: { Count: chores(tally(index)), Take: [['CT_MOVEITEMTOINV', '<<Self>>'], ...chores(tally(index + 1))] },
    })),
    characters: named(100 * scale, 'Porter', (index) => ({
      in: street(index * 3),
      actions: { Greet: chores(tally(index)) },
    })),
    variables: named(variables, 'Tally', () => 0),
    timers: named(50 * scale, 'Bell', (index) => ({
      active: index < ACTIVE_TIMERS,
      actions: { '<<On Each Turn>>': [add(tally(index + 1000))] },
    })),
    status: { Tally: 'Tally: [v:Tally 1000]' },
    media: {
      ...named(10, 'Picture', () => ({ bytes: picture })),
      ...named(mediaMegabytes, 'Mural', () => ({ bytes: padded })),
    },
  };
}

export const LOOP_COMMANDS = 1_000_000;
export const LOOP_SCRIPTS = 3000;

function loops() {
  const times = (rounds, ...body) => [
    ['CT_SETVARIABLE', 'n', 'Equals', '0'],
    { if: ['CT_Loop_While', 'n', 'Less Than', String(rounds)], then: body },
  ];
  return {
    variables: { n: 0 },
    player: {
      actions: {
        Commands: times(LOOP_COMMANDS, add('n')),
        Scripts: times(LOOP_SCRIPTS, ['CT_VARIABLE_SET_JAVASCRIPT', 'n', 'Equals', 'Math.floor([v:n] + 1.5)']),
      },
    },
  };
}

/** Writes the games as encrypted databases, and gives their paths. */
export function generateGames(folder) {
  const write = (name, spec) => {
    const path = join(folder, `${name}.rag`);
    writeSqlCe(path, tablesOf(buildGame(spec)));
    return path;
  };
  return {
    town: write('town', town(1, 0)),
    tenTowns: write('ten-towns', town(10, 0)),
    muralTown: write('mural-town', town(1, 1024)),
    loops: write('loops', loops()),
  };
}
