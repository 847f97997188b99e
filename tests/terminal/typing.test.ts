import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openWindow } from './support.ts';

const KITCHEN = {
  rooms: {
    Kitchen: { exits: { North: 'Yard', NorthEast: 'Shed' }, actions: { Search: [], Help: [] } },
    Yard: {},
    Shed: {},
  },
  player: { actions: { 'Examine Self': [], Save: [], Sing: [] } },
  items: {
    Matches: { in: 'room:Kitchen', overrideName: 'Box of matches', actions: { Take: [], Examine: [] } },
    Mat: { in: 'room:Kitchen', actions: { Take: [], Lift: [] } },
    Télé: { in: 'room:Kitchen', openable: true, actions: { Watch: [] } },
  },
  characters: { Morwen: { in: 'Kitchen', actions: { Talk: [], Weather: { parent: 'Talk' } } } },
};

function brief(intent) {
  if (intent.kind === 'command') return `/${intent.name} ${intent.argument}`.trim();
  if (intent.kind === 'menu') return `${intent.menu.title} (${intent.menu.options.length})`;
  if (intent.kind === 'unclear') return intent.text;
  const { type, direction, name, on, action, text } = intent.input;
  return direction ?? text ?? (action ? `${name ?? on}: ${action}` : type);
}

describe('between turns', () => {
  test.each([
    ['n', 'North'],
    ['Go north east', 'NorthEast'],
    ['go to yard', 'North'],
    ['s', 'There is no exit that way. Exits: North, NorthEast.'],
    ['take matches', 'Matches: Take'],
    ['  TAKE the box ', 'Matches: Take'],
    ['take mat', 'Mat: Take'],
    ['ta matc', 'Matches: Take'],
    ['take ma', 'Which do you mean? (2)'],
    ['x matches', 'Matches: Examine'],
    ['look at box', 'Matches: Examine'],
    ['lift', 'Mat: Lift'],
    ['examine self', 'player: Examine Self'],
    ['examine me', 'player: Examine Self'],
    ['search room', 'room: Search'],
    ['talk to morwen', 'Morwen: Talk'],
    ['talk morwen weather', 'Morwen: Weather'],
    ['matches', 'Box of matches (2)'],
    ['self', 'Yourself (3)'],
    ['burn mat', 'Mat offers only: Take, Lift.'],
    ['watch tele', 'Télé: Watch'],
    ['watch (player).name', '/watch (player).name'],
    ['save', 'player: Save'],
    ['help', 'room: Help'],
    ['/save', '/save'],
    ['save my slot', '/save my slot'],
    ['und', '/undo'],
  ])('%s', async (line, meaning) => {
    const { conversation } = await openWindow(KITCHEN);
    expect(brief(conversation.understand(line))).toBe(meaning);
  });

  test("a game that hides the portrait hides the player's actions", async () => {
    const { conversation } = await openWindow({ ...KITCHEN, settings: { hidePortrait: true } });
    expect(conversation.understand('sing').kind).toBe('unclear');
  });

  test('any line is either understood or explained', async () => {
    const { conversation } = await openWindow(KITCHEN);
    const word = fc.oneof(
      fc.constantFrom('take', 'mat', 'go', 'the', '/', 'constructor'),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(word), (words) => {
        const line = words.join(' ');
        expect(conversation.understand(line) === undefined).toBe(line.trim() === '');
      }),
    );
  });

  test('every completion is a line that is understood', async () => {
    const { conversation } = await openWindow(KITCHEN);
    const lines = conversation.complete('');
    expect(lines).toEqual(expect.arrayContaining(['take box of matches', 'talk morwen weather', 'north']));
    expect(lines.filter((line) => conversation.understand(line).kind === 'unclear')).toEqual([]);
    expect(conversation.complete('exam mat')).toEqual(['examine box of matches']);
    expect(conversation.complete('show (item)Matc')).toEqual([expect.stringMatching(/^show \(item\)Matches/)]);
  });
});

describe('at a question', () => {
  async function asked(action) {
    const window = await openWindow({ do: action });
    await window.enter('test');
    return (line) => brief(window.conversation.understand(line));
  }

  test('a choice is named by number, by words, or ahead of a command', async () => {
    const read = await asked({ inputType: 'Custom', choices: ['The lamp', 'The tides', 'Undo', 'Inn'] });
    expect(['2', 'lamp', 'the ti', 'undo', '/undo', 'i', 'save'].map(read)).toEqual([
      ...['The tides', 'The lamp', 'The tides', 'Undo'],
      ...['/undo', 'Inn', '/save'],
    ]);
    expect(read('the')).toMatch(/fits 2/);
  });

  test('choices that are numbers mean themselves', async () => {
    const read = await asked({ inputType: 'Custom', choices: ['20', '1'] });
    expect(['1', '#1'].map(read)).toEqual(['1', '20']);
  });

  test('text is taken as typed, unless it is a command with a slash', async () => {
    const read = await asked({ inputType: 'Text' });
    expect([' quit', '', '/tmp/save', '/cancel'].map(read)).toEqual([' quit', '', '/tmp/save', '/cancel']);
  });
});
