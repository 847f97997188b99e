import fc from 'fast-check';
import * as defaults from '../../src/model/defaults.ts';
import * as enums from '../../src/model/enums.ts';

const AWKWARD = ['\r', '\n', '\r\n', ' ', '\t', '\0', '\x1b', '\x85', '\u2028', '\ud800', '\udc00', '\uffff', '\ufeff'];
const MARKUP = [']]>', '<![CDATA[', '&', '&#10;', '<!--', '\\u0041', '\\', '*S*E*P*', 'é', '🕯', 'Hall', 'a', '"'];

export const text = fc.string({ unit: fc.constantFrom(...AWKWARD, ...MARKUP), maxLength: 6 });

const few = (entry, maxLength = 2) => fc.array(entry, { maxLength });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const member = (names) => fc.constantFrom(...names, '99', '-1');
const id = fc.oneof(fc.uuid(), text, fc.constant('A58381B0-5A19-5954-8943-4D31FAD7E6A3'));
const date = record({ ms: fc.integer({ min: -62_135_596_800_000, max: 253_402_300_799_999 }) });
const behindFunction = (value) => value.map((made) => () => made);

/** Every field of a thing, by the type of its default, so that a field added to the model is covered at once. */
function like(thing, special = {}) {
  const plain = { string: text, boolean: fc.boolean(), number: fc.integer(), object: few(text) };
  const field = (value) => fc.oneof(fc.constant(value), plain[typeof value]);
  return record(Object.fromEntries(Object.entries(thing).map(([key, value]) => [key, special[key] ?? field(value)])));
}

const style = like(defaults.DEFAULT_INPUT_STYLE);
const command = like(defaults.DEFAULT_COMMAND, { kind: fc.constant('command'), style });
const check = like(defaults.DEFAULT_CHECK, { joiner: member(enums.JOINERS) });
const conditionOver = (step) =>
  like(defaults.DEFAULT_CONDITION, {
    kind: fc.constant('condition'),
    checks: few(check),
    pass: few(step),
    fail: few(step),
  });
const step = fc.oneof(command, conditionOver(command));
const body = record({ conditions: few(conditionOver(step), 1), pass: few(step), fail: few(step, 1) });
const action = like(defaults.DEFAULT_ACTION, {
  inputType: member(enums.INPUT_TYPES),
  style,
  body: behindFunction(body),
});
const properties = few(like({ name: '', value: '' }));
const owner = { properties, actions: behindFunction(few(action)) };
const gender = member(enums.GENDERS);
const sort = member(enums.SORT_ORDERS);
const groups = few(like({ name: '', parent: '' }));
const exit = (direction) => like(defaults.DEFAULT_EXIT, { direction, destination: fc.oneof(fc.constant(''), id) });
const exits = fc.oneof(
  few(exit(member(enums.DIRECTIONS)), 13),
  fc.tuple(...enums.EXIT_ORDER.map((direction) => exit(fc.constant(direction)))),
);

export const arbitraryGame = record({
  settings: like(defaults.DEFAULT_SETTINGS, { sortRoom: sort, sortCharacters: sort, sortInventory: sort }),
  player: like(defaults.DEFAULT_PLAYER, { ...owner, gender, startingRoom: id, weightLimit: fc.double() }),
  rooms: few(like(defaults.DEFAULT_ROOM, { ...owner, id, exits })),
  items: few(
    like(defaults.DEFAULT_ITEM, {
      ...owner,
      id,
      location: id,
      locationType: member(enums.LOCATION_TYPES),
      weight: fc.double(),
    }),
  ),
  characters: few(like(defaults.DEFAULT_CHARACTER, { ...owner, gender, room: id })),
  variables: few(
    like(defaults.DEFAULT_VARIABLE, {
      properties,
      type: member(enums.VARIABLE_TYPES),
      number: fc.oneof(fc.double(), fc.constantFrom(NaN, -0, -Infinity)),
      date,
      array: few(fc.oneof(fc.double(), text, date, few(text)), 4),
    }),
  ),
  timers: few(like(defaults.DEFAULT_TIMER, { ...owner, type: member(enums.TIMER_TYPES) })),
  statusItems: few(like(defaults.DEFAULT_STATUS_ITEM)),
  media: few(
    record({
      name: text,
      group: text,
      layers: few(text),
      style: like(defaults.DEFAULT_MEDIA_STYLE),
      read: behindFunction(fc.uint8Array()),
    }),
  ),
  itemGroups: groups,
  mediaGroups: groups,
  variableGroups: groups,
});
