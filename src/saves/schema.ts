import * as v from 'valibot';
import { DIRECTIONS, VARIABLE_TYPES } from '../model/enums.ts';
import { BLOCK_ROLES, type Content } from '../model/styled-text.ts';
import type { Segment } from '../model/world/origin.ts';
import { PLAY_INPUTS } from './inputs.ts';

/** The shape of a save file, version 1. `docs/saves.md` says what the fields mean. */

function list<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<readonly v.InferInput<Item>[], readonly v.InferOutput<Item>[]> {
  return v.array(item);
}

function member<const Names extends readonly string[]>(names: Names): v.GenericSchema<Names[number] | `${number}`> {
  return v.custom((value) => typeof value === 'string' && (names.includes(value) || /^-?\d+$/.test(value)));
}

const text = v.string();
const texts = list(text);
const name = v.nullable(text);
const base64 = v.pipe(
  text,
  v.check((value) => value.length % 4 === 0 && !/[^A-Za-z0-9+/]/.test(value.replace(/={1,2}$/, ''))),
);
const integer = v.pipe(v.number(), v.integer());
const date = v.object({ ms: v.pipe(v.number(), v.minValue(-62_135_596_800_000), v.maxValue(253_402_300_800_000)) });
const yes = v.optional(v.literal(true));
const color = v.optional(v.pipe(text, v.regex(/^#[0-9a-f]{6}$/i)));
const align = v.optional(v.picklist(['center', 'right']));

/** As `spellOutNumbers` writes one. */
const NUMBER = v.union([
  v.number(),
  v.pipe(
    v.object({ number: text }),
    v.transform(({ number }) => Number(number)),
  ),
]);
const ARRAY = list(v.union([NUMBER, text, date, texts]));

/** The fields of entities whose values are neither text nor flags. */
export const FIELD_SHAPES: ReadonlyMap<string, v.GenericSchema> = new Map(
  Object.entries({
    number: NUMBER,
    weight: NUMBER,
    weightLimit: NUMBER,
    date,
    array: ARRAY,
    choices: texts,
    layers: texts,
    zones: texts,
  }),
);

const kind = v.picklist([
  'player',
  'room',
  'exit',
  'item',
  'character',
  'variable',
  'timer',
  'status',
  'media',
  'action',
  'property',
]);
const address = list(
  v.pipe(
    v.union([v.strictTuple([kind, text]), v.strictTuple([kind, text, integer])]),
    v.transform((segment): Segment => segment),
  ),
);

const variable = v.object({
  name: text,
  type: member(VARIABLE_TYPES),
  number: NUMBER,
  string: text,
  date,
  array: ARRAY,
  enforceLimits: v.boolean(),
  min: text,
  max: text,
  comment: text,
  group: text,
  properties: list(v.object({ name: text, value: text })),
});

const change = v.object({
  at: address,
  name: v.optional(text),
  set: v.record(text, v.unknown()),
  place: v.optional(v.tuple([text, text])),
  also: v.optional(list(v.union([text, v.tuple([text, text])]))),
});

const progress = v.object({
  turns: integer,
  random: integer,
  inputData: text,
  moving: member(DIRECTIONS),
  moveCancelled: v.boolean(),
  skipTimers: v.boolean(),
  currentTimer: name,
  timerReset: v.boolean(),
  clocks: list(v.object({ timer: text, elapsed: v.pipe(integer, v.minValue(0)) })),
  unloaded: v.boolean(),
  sqlWrites: list(v.object({ text, seed: integer, now: date })),
  openMarkup: text,
  frozen: list(v.object({ at: address, field: text, cell: v.optional(list(integer)) })),
});

const entries = list(v.object({ id: text, label: text }));
const area = v.object({ base: name, overlay: name });
const screen = v.object({
  caption: text,
  compass: list(v.object({ direction: text, destination: text })),
  objects: entries,
  inventory: entries,
  characters: entries,
  status: list(v.object({ text, width: v.number() })),
  mainPicture: area,
  roomPicture: area,
  portrait: area,
  compassPicture: name,
  upDownPicture: name,
  music: name,
});

const state = v.object({
  cast: v.variant('kind', [
    v.object({ kind: v.picklist(['start', 'restart']) }),
    v.object({ kind: v.literal('rsv'), file: base64 }),
  ]),
  imported: list(variable),
  changes: list(change),
  progress,
  screen,
  outlook: text,
});

const fileReply = v.variant('kind', [
  v.object({ kind: v.literal('done'), name: text, bytes: base64 }),
  v.object({ kind: v.literal('failed'), reason: text }),
  v.object({ kind: v.literal('cancelled') }),
]);

const move = v.object({
  input: v.variant('type', [
    ...PLAY_INPUTS,
    v.object({ type: v.literal('start') }),
    v.object({ type: v.literal('file'), file: fileReply }),
    v.object({ type: v.literal('rsv'), mode: v.picklist(['replace', 'merge']), file: base64 }),
  ]),
  now: date,
});

const spanFields = {
  text,
  bold: yes,
  italic: yes,
  underline: yes,
  strike: yes,
  color,
  background: color,
  font: v.optional(text),
  size: v.optional(v.number()),
  align,
};
const count = v.optional(v.number());
const content: v.GenericSchema<Content> = v.variant('type', [
  v.object({ type: v.literal('span'), ...spanFields }),
  v.object({ type: v.literal('rule') }),
  v.object({ type: v.literal('picture'), name: text, alt: text, width: count, height: count }),
  v.object({
    type: v.literal('block'),
    role: v.picklist(BLOCK_ROLES),
    children: list(v.lazy(() => content)),
    align,
    level: count,
    columnSpan: count,
    rowSpan: count,
  }),
]);

const logEntry = v.union([
  text,
  v.object({ image: text }),
  v.object({ spans: list(v.object(spanFields)), content: v.optional(list(content)) }),
]);

export const SAVE = v.object({
  game: v.object({
    key: text,
    title: text,
    author: text,
    version: text,
    mods: texts,
    rooms: list(v.pipe(v.tuple([text, text]), v.readonly())),
  }),
  dialect: v.picklist([2, 3]),
  summary: v.object({ room: text, turn: integer, savedAt: text, picture: name, ended: v.boolean() }),
  state,
  pending: v.optional(v.object({ moves: list(move), edition: text })),
  log: list(logEntry),
});

export type Save = v.InferOutput<typeof SAVE>;
export type SavedState = Save['state'];
export type SavedChange = SavedState['changes'][number];
export type SavedMove = NonNullable<Save['pending']>['moves'][number];
export type SavedLogEntry = Save['log'][number];
