import { expect, test } from 'vitest';
import { replaceMacros, setByMacro } from '../../src/text/replace.ts';
import { roomId } from '../support/build-game.ts';
import { ERROR, outcome, scene } from './scene.ts';

function afterSetting(key, value, text = `[${key}]`, spec = {}) {
  const context = scene(spec);
  return outcome(() => {
    setByMacro(key, value, context);
    return replaceMacros(text, context);
  });
}

test.each(
  [
    ['v:n', '1,250.5', '1250.5'],
    ['v:n', 'many', '-1'],
    ['v:n', '', '-1'],
    ['v:s', ' ', ''],
    ['v:s', '[v:n]', '[x:][v:n]', '[x:][v:s]'],
    ['v:d:s', '1/2/2020 3:04 PM', '2020-01-02T15:04:00'],
    ['v:d', 'soon', '3/4/2020', '[v:d:d]'],
    ['v:d:h', '1/2/2020', ERROR, ''],
    ['v:list', 'x', 'red', '[v:list(0)]'],
    ['v:list(1)', 'teal', 'teal'],
    ['v:list(3)', 'x', ''],
    ['v:grid(0)', 'flat', '["flat",["c","d"]];', '[jsa:grid]'],
    ['v:grid(1)(0)', 'z', 'z'],
    ['v:grid(0)(2)', 'z', '[["a","b"],["c","d"]];', '[jsa:grid]'],
    ['v:sizes(0)', '7.50', '7.5'],
    ['v:sizes(0)', 'many', ERROR, ''],
    ['v:table(0)(1)', 'many', 'many'],
    ['v:days(0)', '6/7/2022', '3/7/2021', '[v:days:d(0)]'],
    ['v:days:d(0)', '6/7/2022', '6/7/2022'],
    ['v:days:d(0)', 'soon', '["bad value"];', '[jsa:days]'],
    ['v:days:d(0)', 'soon', ERROR],
    ['v:plan:d(0)(0)', '6/7/2022', '6/7/2022'],
    ['pp:motto', 'new', 'new new', '[pp:motto] [v:s]'],
    ['v:list([v:i])', '2', '2 red 2', '[v:i] [v:list(0)] [v:list(1)]'],
    ['pp:unknown', 'x', ''],
    ['playername', 'Sam', 'Pat'],
    ['ia:Lamp:open', ' TRUE ', 'True'],
    ['ia:Lamp:open', '1', 'False'],
    ['ia:Lamp:weight', 'heavy', '2'],
    ['ia:Lamp:name', 'Torch', '<>2', '<[ia:Lamp:name]>[ia:Torch:weight]'],
    ['ra:Hall:id', 'x', roomId('Hall')],
    ['ta:Egg:length', '1.0', '7'],
    ['ta:Egg:length', ' +4 ', '4'],
    ['pa:gender', '1', 'Female'],
    ['pa:gender', '7', '7'],
    ['pa:curroom', 'yard', 'Yard'],
    ['pa:curroom', 'Cave', '<Null>'],
    ['ra:Hall:exit:South:destinationname', 'yard', roomId('Yard'), '[ra:Hall:exit:South:destinationid]'],
    ['ra:Hall:exit:North:destinationname', 'Cave', 'Yard'],
    ['ra:Hall:exit:North:destinationid', 'Cave', 'Cave', '[ra:Hall:exit:North:destinationname]'],
    ['pa:action:Sing:overridename', '', 'Sing a song'],
    ['pa:action:Sing:inputtype', 'Custom', 'Custom'],
  ].map(([key, value, expected, text]) => [key, value, expected, text]),
)('%s set to %j', (key, value, expected, text) => expect(afterSetting(key, value, text)).toBe(expected));

test("a variable's old value is not set", () => {
  expect(afterSetting('v:link', 'new', '[v:link] [v:s]', { variables: { link: '[v:s]' } })).toBe('new hello');
});

test('a cell of a 2D date array is stored before its old text raises an error', () => {
  const context = scene();
  expect(outcome(() => setByMacro('v:plan(0)(1)', 'later', context))).toBe(ERROR);
  expect(context.world.variableNamed('plan').array[0][1]).toBe('later');
});

test('enumerations ignore case only in RAGS 3', () => {
  const genders = [2, 3].map((dialect) => afterSetting('pa:gender', 'female', undefined, { dialect }));
  expect(genders).toEqual(['Male', 'Female']);
});

test("changes go through the world, and leave the game's own arrays alone", () => {
  const context = scene();
  const changes = [];
  context.world.onChange = (_record, field, old, value) => changes.push([field, old, value]);
  setByMacro('v:table(0)(1)', '9', context);
  expect(changes).toEqual([['array', [['1.50', '2']], [['1.50', '9']]]]);
});
