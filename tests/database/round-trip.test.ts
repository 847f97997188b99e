import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tablesOf } from '../../src/formats/tables/tables-of.ts';
import { writeSqlite } from '../../src/host/node/sqlite-writer.ts';
import * as defaults from '../../src/model/defaults.ts';
import * as enums from '../../src/model/enums.ts';
import { CHECK_TYPES, COMMAND_TYPES } from '../../src/model/step-types.ts';
import { buildGame } from '../support/build-game.ts';
import { plainGame } from '../support/plain-game.ts';
import { writeSqlCe } from '../support/write-sqlce.ts';
import { open, scratch } from './helpers.ts';

const AWKWARD = ['a', 'A', ' ', '\r', '\n', '\0', ']', ']]>', '<![CDATA[', '</Name>', '&amp;', 'é', '\ud83c', '\udfee'];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD, '\ufeff', '007', '"'), maxLength: 4 });
const few = (entry) => fc.array(entry, { maxLength: 3 });
const oneOf = (names) => fc.constantFrom(...names);
// Neither .NET's text nor SQLite keeps the sign of zero.
const number = fc.double().map((value) => value + 0);
const date = (unit) => fc.integer({ min: -2e9, max: 2e9 }).map((count) => ({ ms: count * unit }));

/** Any value in each plain field of one of the model's defaults. */
function like(base, special = {}) {
  const byType = { string: text, boolean: fc.boolean(), number };
  const fields = Object.entries(base).map(([key, value]) => [key, byType[typeof value] ?? fc.constant(value)]);
  return fc.record({ ...Object.fromEntries(fields), ...special }, { noNullPrototype: true });
}

const question = { choices: few(text), style: like(defaults.DEFAULT_INPUT_STYLE) };
const { condition, steps } = fc.letrec((tie) => ({
  command: like(defaults.DEFAULT_COMMAND, { kind: oneOf(['command']), type: oneOf(COMMAND_TYPES), ...question }),
  condition: like(defaults.DEFAULT_CONDITION, {
    kind: oneOf(['condition']),
    checks: few(like(defaults.DEFAULT_CHECK, { type: oneOf(CHECK_TYPES), joiner: oneOf(enums.JOINERS) })),
    pass: tie('steps'),
    fail: tie('steps'),
  }),
  steps: fc.array(fc.oneof({ maxDepth: 1, depthIdentifier: 'step' }, tie('command'), tie('condition')), {
    maxLength: 2,
  }),
}));
const thunk = (arbitrary) => arbitrary.map((value) => () => value);
const body = fc.record({ conditions: fc.array(condition, { maxLength: 1 }), pass: steps, fail: steps });
const action = like(defaults.DEFAULT_ACTION, { inputType: oneOf(enums.INPUT_TYPES), body: thunk(body), ...question });
const properties = few(like({ name: '', value: '' }));
const owner = { properties, actions: thunk(fc.array(action, { maxLength: 2 })) };
const gender = oneOf([...enums.GENDERS, '-4']);
const order = oneOf(enums.SORT_ORDERS);
const groups = few(like({ name: '', parent: '' }));
const variable = (type, cell) =>
  like(defaults.DEFAULT_VARIABLE, {
    type: oneOf([type]),
    date: date(1000),
    properties,
    array: few(fc.oneof(cell, fc.array(text, { minLength: 2, maxLength: 3 }))),
  });
const whole = fc.integer();

const games = like(buildGame(), {
  settings: like(defaults.DEFAULT_SETTINGS, {
    ...{ sortRoom: order, sortCharacters: order, sortInventory: order },
    clothingZones: few(text.filter(Boolean)),
  }),
  player: like(defaults.DEFAULT_PLAYER, { ...owner, gender, room: oneOf(['']) }),
  rooms: few(
    like(defaults.DEFAULT_ROOM, {
      ...owner,
      exits: few(like(defaults.DEFAULT_EXIT, { direction: oneOf(enums.DIRECTIONS) })),
    }),
  ),
  items: few(like(defaults.DEFAULT_ITEM, { ...owner, locationType: oneOf(enums.LOCATION_TYPES), zones: few(text) })),
  characters: few(like(defaults.DEFAULT_CHARACTER, { ...owner, gender })),
  variables: few(
    fc.oneof(
      variable('VT_NUMBERARRAY', number),
      variable('VT_STRINGARRAY', text),
      variable('VT_DATETIMEARRAY', date(7)),
    ),
  ),
  timers: few(
    like(defaults.DEFAULT_TIMER, {
      ...owner,
      ...{ type: oneOf(enums.TIMER_TYPES), turnNumber: whole, length: whole, seconds: whole },
    }),
  ),
  statusItems: few(like(defaults.DEFAULT_STATUS_ITEM, { width: whole })),
  media: few(
    like(
      { name: '', group: '' },
      { layers: few(text), style: like(defaults.DEFAULT_MEDIA_STYLE), read: thunk(fc.uint8Array()) },
    ),
  ).map((list) => list.map((media, index) => ({ ...media, name: `${index}${media.name}` }))),
  itemGroups: groups,
  mediaGroups: groups,
  variableGroups: groups,
});

test('any game survives both kinds of database, and conversion from one to the other', async () => {
  const property = fc.asyncProperty(games, async (game) => {
    const [rag, direct, converted] = ['game.rag', 'direct.sqlite', 'converted.sqlite'].map(scratch);
    writeSqlCe(rag, tablesOf(game));
    await writeSqlite(game, direct);
    await writeSqlite(await open(rag), converted);
    for (const path of [rag, direct, converted]) expect(plainGame(await open(path))).toEqual(plainGame(game));
  });
  await fc.assert(property, { numRuns: 20, endOnFailure: true });
});

test('owners with one key keep their own children if those differ, and else share them', async () => {
  const timers = { Tide: { properties: { p: 1 }, actions: { A: [] } }, TIDE: { actions: { A: [] } } };
  const game = buildGame({ timers });
  const path = scratch('twins.sqlite');
  await writeSqlite(game, path);
  expect(plainGame(await open(path))).toEqual(plainGame(game));
  expect(tablesOf(game).table('TimerActions').columns).toEqual(['ID', 'Name', 'Data']);
});
