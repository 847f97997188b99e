import fc from 'fast-check';
import { CURRENT_ROOM_ID, INPUT_TYPES, SELF_ID, VOID_ROOM_ID } from '../../src/model/enums.ts';
import { CHECK_TYPES, COMMAND_TYPES } from '../../src/model/step-types.ts';
import { itemId, roomId } from './build-game.ts';

const oneOf = (values) => fc.constantFrom(...values);

const ROOMS = [
  'Hall',
  'yard',
  roomId('Hall'),
  roomId('Yard'),
  roomId('Moon'),
  '<CurrentRoom>',
  '<Void>',
  CURRENT_ROOM_ID,
  VOID_ROOM_ID,
];
const ITEMS = ['Box', 'coat', 'Pen', itemId('Box'), itemId('Pen'), itemId('Coat'), '<<Self>>', SELF_ID, '[item.id]'];
const VARIABLES = [
  'n',
  'N',
  's',
  'd',
  'a',
  'a(1)',
  'a(9)',
  'g(0)',
  'g(1)(1)',
  'ds(0)',
  'Array:a',
  'Array:g',
  'n(x',
  'a(-2)',
  'a([v:n])',
];
const OPERATIONS = [
  'Equals',
  'Add',
  'Subtract',
  'Multiply',
  'Divide',
  'Add Days',
  'Set Hours To',
  'Less Than',
  'Contains',
  'Hour Equals',
];
const PROPERTIES = ['p', 'Ann:p', 'Box:p', '<Self>:p', 'Hall:p', '<CurrentRoom>:p', 'T:p', 'n:p', 'a:b:c'];
const VALUES = [
  '0',
  '-0',
  '1',
  '-1',
  '2.5',
  '1e308',
  'NaN',
  '3000000000',
  '1/2/2020',
  'soon',
  '[v:n]',
  'Math.random()',
  '[[1,2],[3]]',
  '[["v:n",4],["ia:Pen:name","Box"]]',
  '[["pa:curroom","Yard"]]',
];
const STATES = [
  'Active',
  'Visible',
  'Open',
  'Worn',
  'Locked',
  'Female',
  'Use-Active',
  'Use-Inactive',
  'North-Active',
  'North',
  'Display Date Only',
];
const MEDIA = ['a.png', 'B.PNG', 'c.wav', '<None>', '<Default>'];
const TEXTS = [
  '[v:n] [v:s] [v:d] [turns]',
  '[b]x[c red]y',
  '[c 1,2]',
  'x[len(s)]',
  '[jsa:g]',
  '[inputdata]',
  '<table><td>[v:a(1)]',
  '\0\x1b\ud800',
  '__proto__',
];
const ANYTHING = [
  ...ROOMS,
  ...ITEMS,
  ...VARIABLES,
  ...OPERATIONS,
  ...PROPERTIES,
  ...VALUES,
  ...STATES,
  ...MEDIA,
  ...TEXTS,
  '',
  ' ',
  'Ann',
  'T',
];

/** Which pools suit the first three fields of a type, so that most steps get past their look-ups. The first match counts. */
const POOLS = [
  [/BYINPUT/, [['Text', 'Custom', 'Objects', 'Characters', 'Inventory', 'Characters And Objects'], VARIABLES, TEXTS]],
  [
    /CUSTOMCHOICE/,
    [['Player:Use', 'Obj:Box:Use', 'Chr:Ann:Use', 'Chr:Bob:Use', 'Timer:T:<<On Each Turn>>'], STATES, STATES],
  ],
  [/PROPERTYVALUE/, [VARIABLES, PROPERTIES, TEXTS]],
  [/CUSTOM_?PROPERTY/i, [PROPERTIES, OPERATIONS, VALUES]],
  [/WITH_VARIABLE|To_Variable/, [VARIABLES, OPERATIONS, VARIABLES]],
  [/VARIABLE|GETRANDOM|While|SQL/i, [VARIABLES, [...OPERATIONS, 'Group'], VALUES]],
  [/TIMER/, [['T', 'Live'], STATES, STATES]],
  [/ITEM|OBJECTACTION|MOVETOOBJ|OPENCLOSED|LOCKED/i, [ITEMS, [...ITEMS, ...ROOMS, ...STATES, 'Ann'], TEXTS]],
  [/CHAR/i, [['Ann', 'ann'], [...ROOMS, ...ITEMS, ...STATES, ...MEDIA], TEXTS]],
  [/ROOM|EXIT|MOVEPLAYER/i, [ROOMS, [...STATES, ...MEDIA], ROOMS]],
  [/./, [[...MEDIA, ...STATES], [...MEDIA, ...STATES], MEDIA]],
];

const field = (pool) => fc.oneof({ arbitrary: oneOf(pool), weight: 5 }, { arbitrary: oneOf(ANYTHING), weight: 1 });
const typed = (types) =>
  oneOf(types).chain((type) =>
    fc.tuple(fc.constant(type), ...POOLS.find(([pattern]) => pattern.test(type))[1].map(field)),
  );

const choices = fc.array(oneOf(['1', 'Cancel', ...TEXTS]), { maxLength: 3 });
const style = fc.record({ overlay: fc.boolean(), allowCancel: fc.boolean(), newImage: oneOf(MEDIA) });

// SQL starts a process, and has property tests of its own. Pauses, questions and endings come more often than their share.
const commandTypes = [
  ...COMMAND_TYPES.filter((type) => type !== 'CT_Execute_SQL'),
  ...['CT_PAUSEGAME', 'CT_SETVARIABLEBYINPUT', 'CT_VARIABLE_SET_RANDOMLY', 'CT_DISPLAYTEXT', 'CT_ENDGAME'].flatMap(
    (type) => [type, type, type],
  ),
];
const command = fc
  .tuple(typed(commandTypes), field([...TEXTS, ...VALUES]), choices, style)
  .map(([fields, text, choices, style]) => ({ command: [...fields, text], choices, style }));
const check = fc.tuple(oneOf(['And', 'Or']), typed(CHECK_TYPES)).map(([joiner, fields]) => [joiner, ...fields]);

/** An endless loop costs a whole budget, and has tests of its own: these loops break after a round. */
function condition(checks, then, otherwise) {
  return {
    if: checks,
    then: checks.some(([, type]) => type === 'CT_Loop_While') ? [{ command: ['CT_LOOP_BREAK'] }] : then,
    else: otherwise,
  };
}

const list = (step, maxLength) => fc.array(step, { maxLength, size: 'max' });
const branch = fc
  .tuple(fc.array(check, { minLength: 1, maxLength: 2 }), list(command, 3), list(command, 2))
  .map((parts) => condition(...parts));
const steps = list(fc.oneof({ arbitrary: command, weight: 3 }, { arbitrary: branch, weight: 1 }), 8);
/** What runs by itself must not set itself off again. */
const eventSteps = list(
  command.filter(({ command: [type] }) => !/TIMER$|MOVEPLAYER|MOVETO|MOVECHAR$|ENDGAME/.test(type)),
  3,
);
const action = fc.record({
  inputType: oneOf(['None', 'None', 'None', 'None', ...INPUT_TYPES]),
  choices,
  style,
  failOnFirst: fc.boolean(),
  conditions: list(branch, 1),
  pass: steps,
  fail: steps,
});

/** A description for `buildGame`: one small world, with actions made of every command and check and odd operands. */
export const randomGame = fc
  .record({
    actions: fc.array(action, { minLength: 6, maxLength: 6 }),
    events: fc.array(eventSteps, { minLength: 5, maxLength: 5 }),
    settings: fc.record({
      hideMainPicture: fc.boolean(),
      inlineImages: fc.boolean(),
      sortRoom: oneOf(['SO_NATURAL', 'SO_ALPHA']),
      ragsVersion: oneOf(['2.4', '2.4', '3.0']),
    }),
    promptForName: fc.boolean(),
  })
  .map(({ actions, events, settings, promptForName }) => {
    const owner = (index, more) => ({ properties: { p: 1 }, actions: { Use: actions[index], ...more } });
    return {
      settings,
      player: { promptForName, enforceWeight: true, weightLimit: 3, ...owner(0, { Other: actions[1] }) },
      rooms: {
        Hall: {
          picture: 'a.png',
          exits: { North: { to: 'Yard', portal: 'Box' } },
          ...owner(2, { '<<On Player Leave>>': events[0] }),
        },
        Yard: { description: '[v:s]', exits: { South: 'Hall' }, actions: { '<<On Player Enter>>': events[1] } },
      },
      items: {
        Pen: { in: 'item:Box', weight: 1, carryable: true, important: true, group: 'Group' },
        Box: { in: 'room:Hall', container: true, openable: true, open: true, weight: 2, ...owner(3) },
        Coat: { in: 'player', zones: ['Torso:1'], ...owner(4) },
      },
      characters: {
        Ann: {
          in: 'Hall',
          allowInventoryInteraction: true,
          portrait: 'b.png',
          ...owner(5, { '<<On Character Enter>>': events[2] }),
        },
      },
      variables: {
        n: { value: 1, enforceLimits: true, min: '-9', max: '99', properties: { p: 1 } },
        s: 'text',
        d: new Date(0),
        a: [1, 2],
        g: [
          ['1', 'x'],
          ['2', '3'],
        ],
        ds: [new Date(0)],
      },
      timers: {
        T: {
          type: 'TT_LENGTH',
          length: 3,
          restart: true,
          properties: { p: 1 },
          actions: { '<<On Each Turn>>': events[3] },
        },
        Live: { live: true, seconds: 2, actions: { '<<On Each Turn>>': events[4] } },
      },
      status: { Visible: '[v:n] [v:a(1)]' },
      media: { 'a.png': {}, 'b.png': {}, 'c.wav': {} },
      itemGroups: { Group: '' },
    };
  });

/** Numbers from which `inputFor` makes inputs. */
export const randomPicks = (length) => fc.array(fc.nat(999), { minLength: length, maxLength: length });
