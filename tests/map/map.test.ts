import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { EXIT_ORDER } from '../../src/model/enums.ts';
import { startingWorld } from '../../src/tools/inspect/starting-world.ts';
import { mapAsDot } from '../../src/tools/map/dot.ts';
import { mapOfGame } from '../../src/tools/map/game-map.ts';
import { layOutMap } from '../../src/tools/map/layout.ts';
import { mapAsSvg } from '../../src/tools/map/svg.ts';
import { buildGame, roomId } from '../support/build-game.ts';
import { fixturePath, scratchFolder, tatters } from '../support/cli.ts';

const worldOf = (spec) => startingWorld(buildGame(spec));

const MANOR = {
  rooms: {
    Hall: { exits: { North: { to: 'Study', portal: 'Door' }, SouthWest: 'Yard', East: { to: 'Shed', active: false } } },
    Study: { exits: { South: { to: 'Hall', portal: 'Door' } }, actions: { Jump: [['CT_MOVEPLAYER', 'Yard']] } },
    Yard: {},
    Shed: {},
  },
  items: { Door: { in: 'portal' } },
  do: [
    ['CT_MOVEPLAYER', 'Shed'],
    ['CT_SETEXITDESTINATION', 'Shed', 'Up', 'Study'],
    ['CT_MOVEPLAYER', '[v:to]'],
  ],
};

test('rooms lie where their exits point', () => {
  const { nodes, columns, rows } = layOutMap(worldOf(MANOR));
  expect(nodes.map(({ name, x, y }) => `${name} ${x},${y}`)).toEqual(['Hall 1,1', 'Study 1,0', 'Yard 0,2', 'Shed 2,1']);
  expect([columns, rows]).toEqual([3, 3]);
});

test('the map of visited rooms gives nothing away', () => {
  const { nodes, edges } = layOutMap(worldOf(MANOR), ['Hall', 'Study', 'Shed'].map(roomId));
  expect(nodes.map(({ name, current }) => [name, current])).toEqual([
    ['Hall', true],
    ['Study', false],
    ['Shed', false],
  ]);
  expect(edges).toMatchObject([{ direction: 'North', back: 'South', door: 'Door' }]);
});

test('scripted moves are marked with their actions', () => {
  const map = mapOfGame(worldOf(MANOR));
  expect(map.edges.filter(({ scriptedBy }) => scriptedBy.length > 0)).toMatchObject([
    { from: roomId('Shed'), to: roomId('Study'), direction: 'Up', scriptedBy: ['(player).actions.Test'] },
    { from: roomId('Study'), to: roomId('Yard'), direction: null, scriptedBy: ['(room)Study.actions.Jump'] },
  ]);
  expect(map.arrivals).toEqual([{ to: roomId('Shed'), scriptedBy: ['(player).actions.Test'] }]);
  expect(mapAsDot(map).match(/style="dashed"/g)).toHaveLength(3);
});

function textsIn(svg) {
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

test('any maze gets a cell for each room, and a sound picture', () => {
  const names = [...'ABCDEFGHIJ'];
  const exits = fc.dictionary(fc.constantFrom(...EXIT_ORDER), fc.constantFrom(...names));
  fc.assert(
    fc.property(fc.record(Object.fromEntries(names.map((name) => [name, fc.record({ exits })]))), (rooms) => {
      const map = mapOfGame(worldOf({ rooms }));
      const cells = map.nodes.filter(({ x, y }) => x >= 0 && y >= 0).map(({ x, y }) => `${x},${y}`);
      expect(new Set(cells).size).toBe(names.length);
      const svg = mapAsSvg(map);
      expect(svg).not.toContain('NaN');
      expect(textsIn(svg)).toEqual(expect.arrayContaining(names));
    }),
    { numRuns: 40 },
  );
});

test("a game's text stays text", () => {
  const map = mapOfGame(worldOf({ rooms: { '<a>"\\&lt;\0': {} } }));
  expect(textsIn(mapAsSvg(map))).toContain('<a>"\\&lt;\ufffd');
  expect(mapAsDot(map)).toContain('label="<a>\\"\\\\&amp;lt;\ufffd"');
});

test('the format is SVG, unless a flag or the name of the file says otherwise', () => {
  const game = fixturePath('lighthouse.rag');
  const out = join(scratchFolder(), 'map.dot');
  expect(textsIn(tatters('map', game).stdout)).toContain('Lamp Room');
  expect(JSON.parse(tatters('map', game, '--json').stdout).nodes).toHaveLength(3);
  expect(tatters('map', game, '--out', out).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toMatch(/^digraph/);
});
