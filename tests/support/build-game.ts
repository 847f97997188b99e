import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as defaults from '../../src/model/defaults.ts';
import { EXIT_ORDER, VOID_ROOM_ID } from '../../src/model/enums.ts';
import type { Game } from '../../src/model/game.ts';

export function fixture(name) {
  return new URL(`../../fixtures/${name}`, import.meta.url);
}

function uuid(text) {
  return createHash('md5')
    .update(text)
    .digest('hex')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export const roomId = (name) => uuid(`room:${name}`);
export const itemId = (name) => uuid(`item:${name}`);

function check(parts) {
  const joined = parts[0] === 'And' || parts[0] === 'Or';
  const [type, step2 = '', step3 = '', step4 = ''] = joined ? parts.slice(1) : parts;
  return { type, joiner: joined ? parts[0] : 'CT_Uninitialized', step2, step3, step4 };
}

/** `'text'` prints; `[type, part2, part3, part4, text]`; `{ command, choices, style }`; `{ if, then, else }`. */
function step(spec) {
  if (typeof spec === 'string') return step(['CT_DISPLAYTEXT', '', '', '', spec]);
  if (Array.isArray(spec)) return step({ command: spec });
  if (spec.if) {
    const checks = (typeof spec.if[0] === 'string' ? [spec.if] : spec.if).map(check);
    return {
      ...defaults.DEFAULT_CONDITION,
      checks,
      pass: (spec.then ?? []).map(step),
      fail: (spec.else ?? []).map(step),
    };
  }
  const [type, part2 = '', part3 = '', part4 = '', text = ''] = spec.command;
  const style = { ...defaults.DEFAULT_INPUT_STYLE, ...spec.style };
  return { kind: 'command', type, part2, part3, part4, text, choices: spec.choices ?? [], style };
}

function action([name, spec]) {
  const { conditions = [], pass = [], fail = [], style, ...head } = Array.isArray(spec) ? { pass: spec } : spec;
  const body = { conditions: conditions.map(step), pass: pass.map(step), fail: fail.map(step) };
  return {
    ...defaults.DEFAULT_ACTION,
    name,
    ...head,
    style: { ...defaults.DEFAULT_INPUT_STYLE, ...style },
    body: () => body,
  };
}

const propertiesOf = (properties = {}) =>
  Object.entries(properties).map(([name, value]) => ({ name, value: String(value) }));

function owner(base, { actions = {}, properties, ...fields }) {
  const list = Object.entries(actions).map(action);
  return { ...base, ...fields, properties: propertiesOf(properties), actions: () => list };
}

function room(name, { exits = {}, ...spec }) {
  const exit = (direction) => {
    if (!exits[direction]) return { ...defaults.DEFAULT_EXIT, direction };
    const {
      to,
      portal,
      active = true,
    } = typeof exits[direction] === 'string' ? { to: exits[direction] } : exits[direction];
    return { direction, active, destination: to ? roomId(to) : '', portal: portal ? itemId(portal) : '<None>' };
  };
  return owner(defaults.DEFAULT_ROOM, { id: roomId(name), name, exits: EXIT_ORDER.map(exit), ...spec });
}

/** `in` is `room:R`, `item:I`, `on:I`, `character:C`, `player` or `portal`. */
function item(name, { in: place = '', ...spec }) {
  const [kind, holder = ''] = place.split(':');
  const [locationType, location] = {
    '': ['LT_NULL', ''],
    room: ['LT_ROOM', roomId(holder)],
    item: ['LT_IN_OBJECT', itemId(holder)],
    on: ['LT_ON_OBJECT', itemId(holder)],
    character: ['LT_CHARACTER', holder],
    player: ['LT_PLAYER', ''],
    portal: ['LT_PORTAL', ''],
  }[kind];
  return owner(defaults.DEFAULT_ITEM, { id: itemId(name), name, locationType, location, ...spec });
}

/** A number, a string, a `Date` (read as UTC), an array of those or of rows, or `{ value, ...fields }`. */
function variable(name, spec) {
  const { value, properties, ...fields } = spec.constructor === Object ? spec : { value: spec };
  const kindOf = (cell) => (typeof cell === 'number' ? 'NUMBER' : cell instanceof Date ? 'DATETIME' : 'STRING');
  const stored = (cell) => (cell instanceof Date ? { ms: cell.getTime() } : cell);
  const stores = Array.isArray(value)
    ? { type: `VT_${kindOf(value[0])}ARRAY`, array: value.map(stored) }
    : { type: `VT_${kindOf(value)}`, [value instanceof Date ? 'date' : typeof value]: stored(value) };
  return { ...defaults.DEFAULT_VARIABLE, name, ...stores, ...fields, properties: propertiesOf(properties) };
}

/** A picture for `*.png`, else a sound, unless `bytes` says otherwise. */
function media(name, { bytes, ...spec }) {
  const content = () =>
    bytes ?? new Uint8Array(readFileSync(fixture(name.endsWith('.png') ? 'media/you.png' : 'media/horn.wav')));
  return {
    name,
    group: '',
    layers: [],
    style: defaults.DEFAULT_MEDIA_STYLE,
    read: (limit) => content().slice(0, limit),
    ...spec,
  };
}

/**
 * A small game from a short description. Sections are keyed by name, and take the model's own fields. The player,
 * Pat, starts in the first room, by default `Hall`. `do` is the player's action `Test`.
 */
export function buildGame(spec = {}): Game {
  const each = (section, make) => Object.entries(section ?? {}).map(([name, entry]) => make(name, entry));
  const groups = (section) => each(section, (name, parent) => ({ name, parent }));
  const rooms = each(spec.rooms ?? { Hall: {} }, room);
  const actions = { ...spec.player?.actions, ...(spec.do && { Test: spec.do }) };
  return {
    settings: { ...defaults.DEFAULT_SETTINGS, title: 'Case', ragsVersion: '2.4.16.0', ...spec.settings },
    player: owner(defaults.DEFAULT_PLAYER, { name: 'Pat', startingRoom: rooms[0].id, ...spec.player, actions }),
    rooms,
    items: each(spec.items, item),
    characters: each(spec.characters, (name, { in: place, ...rest }) =>
      owner(defaults.DEFAULT_CHARACTER, { name, room: place ? roomId(place) : VOID_ROOM_ID, ...rest }),
    ),
    variables: each(spec.variables, variable),
    timers: each(spec.timers, (name, rest) => owner(defaults.DEFAULT_TIMER, { name, active: true, ...rest })),
    statusItems: each(spec.status, (name, text) => ({
      ...defaults.DEFAULT_STATUS_ITEM,
      name,
      ...(typeof text === 'string' ? { text } : text),
    })),
    media: each(spec.media, media),
    itemGroups: groups(spec.itemGroups),
    mediaGroups: groups(spec.mediaGroups),
    variableGroups: groups(spec.variableGroups),
    source: { name: 'case.xml', container: 'xml', mods: [], warnings: [], close: () => {} },
  };
}
