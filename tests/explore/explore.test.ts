import { expect, test } from 'vitest';
import { runExpedition } from '../../src/tools/explore/expedition.ts';
import { explore } from '../../src/tools/explore/explore.ts';
import { reproduce } from '../../src/tools/explore/reproduce.ts';
import { buildGame } from '../support/build-game.ts';
import { memoryHost, NOW } from '../support/play.ts';

async function explored(spec, { turns = 500, seed = 1, host = memoryHost() } = {}) {
  const terrain = { game: buildGame(spec), host, now: NOW };
  const result = await explore({ seed, turns, send: (orders) => runExpedition(terrain, orders) });
  const findings = result.findings.filter(({ kind }) => kind !== 'quirk');
  const scriptOf = async (finding) =>
    (await reproduce(terrain, { finding, hung: result.known.hung, files: { game: 'g', mods: [] } })).script;
  const inputsOf = async (finding) => (await scriptOf(finding)).match(/(?<=^> ).*/gm);
  return { ...result, findings, kinds: findings.map(({ kind }) => kind), inputsOf };
}

const END = ['CT_ENDGAME', '', '', '', 'Done.'];
const add = ['CT_SETVARIABLE', 'n', 'Add', '1'];
const when = (comparison, value, ...then) => ({ if: ['CT_Variable_Comparison', 'n', comparison, value], then });
const pit = (actions) => ({ rooms: { Hall: { exits: { Down: 'Pit' } }, Pit: { actions } }, variables: { n: 0 } });

test('everything is tried before anything is tried twice', async () => {
  const actions = Object.fromEntries(Array.from({ length: 15 }, (_, at) => [`Act ${at}`, ['Hm.']]));
  const { known, turns } = await explored({ player: { actions } }, { turns: 15 });
  expect([turns, [...known.tries.values()]]).toEqual([15, Array(15).fill(1)]);
});

test('the seed decides the way', async () => {
  const spec = { player: { actions: { A: ['a'], B: ['b'], C: [add, when('Equals', '9', END)] } }, variables: { n: 0 } };
  const way = async (seed) => (await explored(spec, { seed })).findings[0].trail;
  expect(await way(1)).toEqual(await way(1));
  expect(await way(1)).not.toEqual(await way(2));
});

test('a script keeps only the inputs that matter', async () => {
  const { findings, inputsOf } = await explored({
    rooms: {
      Hall: { exits: { North: 'Den', East: 'Shed' } },
      Shed: { exits: { West: 'Hall' }, actions: { Wind: [add] } },
      Den: { exits: { South: 'Hall' }, actions: { Fly: [when('Equals', '2', END)] } },
    },
    variables: { n: 0 },
    do: ['Hm.'],
  });
  expect(await inputsOf(findings[0])).toEqual([
    'go East',
    'room: Wind',
    'room: Wind',
    'go West',
    'go North',
    'room: Fly',
  ]);
});

test('an answer is taken from another variable that it is compared with', async () => {
  const right = { if: ['CT_Variable_To_Variable_Comparison', 'said', 'Equals', 'word'], then: [END] };
  const spec = { variables: { said: '', word: 'swordfish' }, do: [['CT_SETVARIABLEBYINPUT', 'Text', 'said'], right] };
  const { findings, inputsOf } = await explored(spec);
  expect(await inputsOf(findings[0])).toEqual(['player: Test', 'answer swordfish']);
});

test.each([
  ['a room with nothing to do', pit({}), ['dead-end']],
  ['a room where nothing helps', pit({ Count: [add] }), ['dead-end']],
  ['a room that takes patience', pit({ Dig: [add, when('Equals', '60', END)] }), ['ending']],
  ['a game of one room', { do: ['Hm.'] }, []],
  ['a game that ends at once', { rooms: { Hall: { actions: { '<<On Player Enter>>': [END] } } } }, ['ending']],
])('%s', async (_, spec, kinds) => {
  expect((await explored(spec)).kinds).toEqual(kinds);
});

test('an error whose numbers change is one finding', async () => {
  const spec = { variables: { n: 5, list: ['a'] }, do: [add, ['CT_DISPLAYVARIABLE', 'list([v:n])']] };
  expect((await explored(spec)).kinds).toEqual(['error']);
});

test('a hang is met once, and is left out of the way to other findings', async () => {
  const echo = ['CT_EXECUTETIMER', 'Echo'];
  const { findings, known } = await explored({
    variables: { n: 0 },
    timers: { Echo: { active: false, actions: { '<<On Each Turn>>': [echo] } } },
    player: { actions: { Shout: [echo], Dig: [add, when('Equals', '5', END)] } },
  });
  expect(findings.map(({ kind, trail }) => kind === 'hang' || trail.moves.length)).toEqual([true, 5]);
  expect([...known.hung].map((key) => known.tries.get(key))).toEqual([1]);
});

test('a file prompt writes nothing', async () => {
  const host = memoryHost();
  const { kinds } = await explored({ variables: { n: 0 }, do: [['CT_EXPORTVARIABLE', 'n'], END] }, { host });
  expect([kinds, host.stored.size]).toEqual([['ending'], 0]);
});

test("a bug of ours is reported as that, with its way, and not as the game's error", async () => {
  const host = { ...memoryHost(), scripts: { run: () => Promise.reject(new TypeError('ours')) } };
  const { findings, inputsOf } = await explored({ do: [['CT_JAVA_SET_RAGS', '', '', '', 'f()']] }, { host });
  expect(findings).toMatchObject([{ kind: 'crash', text: expect.stringContaining('TypeError: ours') }]);
  expect(await inputsOf(findings[0])).toEqual(['player: Test']);
});
