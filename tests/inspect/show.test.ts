import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeXml } from '../../src/formats/xml/write-xml.ts';
import { describeGame, describeTarget } from '../../src/tools/inspect/describe.ts';
import { resolveReference } from '../../src/tools/inspect/resolve.ts';
import { gameJson, targetJson } from '../../src/tools/inspect/to-json.ts';
import { buildGame } from '../support/build-game.ts';
import { fixturePath, scratchFolder, tatters } from '../support/cli.ts';
import { house } from './world.ts';

const LIGHTHOUSE = fixturePath('lighthouse.rag');

test('an overview, an entity and a list use names in place of UUIDs', () => {
  const world = house();
  const shown = (reference) => describeTarget(world, resolveReference(world, reference));
  expect(describeGame(world)).toContain('(room)       2: Hall, "Attic (old)"');
  expect(shown('(room)Hall').slice(-2)).toEqual(['  exits', '    North  (room)"Attic (old)" through (item)Door']);
  expect(shown('(item)')).toEqual(['Lamp      (room)Hall', 'Lamp oil  (player)', 'Door      a door']);
});

test('JSON keeps types, and gives references to look further with', () => {
  const world = house();
  const json = (reference) => targetJson(world, resolveReference(world, reference));
  expect(json('(item)Lamp.locked')).toEqual({ kind: 'value', value: true });
  expect(json('(variable)day')).toMatchObject({ kind: 'variable', value: { value: '2021-03-07 14:05:09' } });
  expect(json('(player)').value.actions[1]).toEqual({ name: 'sing', reference: '(player).actions.sing#2' });
  expect(json('(player).actions.Sing').code).toEqual([{ step: 1, depth: 0, text: 'say "La."' }]);
  expect(gameJson(world).value.timers).toEqual([{ name: 'Tide', reference: '(timer)Tide' }]);
});

test('show starts with the player in the first room', () => {
  expect(tatters('show', LIGHTHOUSE, '(room)[(player).room].name')).toMatchObject({ status: 0, stdout: 'Shore\n' });
});

test('a bad reference is misuse', () => {
  const stderr = 'There is no item "Lenz". Did you mean Lens?\n';
  expect(tatters('show', LIGHTHOUSE, '(item)Lenz')).toMatchObject({ status: 2, stdout: '', stderr });
});

test("a game's control characters do not reach the terminal", () => {
  const title = 'a\x1b[2J\x9b';
  const path = join(scratchFolder(), 'game.xml');
  writeFileSync(path, [...writeXml(buildGame({ settings: { title } }))].join(''));
  expect(tatters('show', path, '(game).title').stdout).toBe('a\ufffd[2J\ufffd\n');
  expect(tatters('show', path, '(game).title', '--json').stdout).toContain('"a\\u001b[2J\\u009b"');
});
