import type { Action } from '../../model/action.ts';
import type { Exit } from '../../model/game.ts';
import { isKind, type Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { fieldOf, fieldsOf, fieldsOfGame, valueOf, type Fields } from './fields.ts';
import { referenceTo, spellAll, TOP_LISTS } from './naming.ts';
import { listing, pseudoCode } from './steps/pseudo-code.ts';
import { quote } from './syntax.ts';
import type { ListTarget, Target } from './target.ts';
import { displayValue, valueText } from './values.ts';

const NAMES_IN_OVERVIEW = 6;

/** Rows of a name and a value, with the values lined up. */
export function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((widest, [name]) => (name.length > 32 ? widest : Math.max(widest, name.length)), 0);
  return rows.map(([name, value]) => `${name.padEnd(width)}  ${value}`.trimEnd());
}

const indent = (line: string): string => `  ${line}`;

/** What `show` prints. */
export function describeTarget(world: World, target: Target): string[] {
  if (target.is === 'game') return describeFields(world, fieldsOfGame(world));
  if (target.is === 'list') return target.entities.length > 0 ? describeList(world, target) : ['(none)'];
  if (target.is === 'value') {
    const isProse = target.type === 'text' && target.value !== '';
    return isProse ? valueText(target.value).split(/\r\n?|\n/) : [displayValue(world, target)];
  }
  const { entity } = target;
  const heading = referenceTo(world, entity);
  if (isKind(entity, 'action')) return describeAction(world, entity, heading);
  const value = valueOf(target);
  if (!value) return [heading, ...describeFields(world, fieldsOf(entity)).map(indent)];
  return [`${heading} = ${displayValue(world, value)}`, ...describeFields(world, detailsOf(entity)).map(indent)];
}

function describeAction(world: World, action: Action, heading: string): string[] {
  const summary = actionSummary(action);
  const code = listing(pseudoCode(action, world));
  return [summary ? `${heading} (${summary})` : heading, ...(code.length > 0 ? code : ['(no steps)']).map(indent)];
}

/** What a variable has besides its value, where that says anything. */
function detailsOf(entity: Entity): Fields {
  if (!isKind(entity, 'variable')) return new Map();
  const telling = [
    ...(entity.enforceLimits ? ['min', 'max'] : []),
    ...(['comment', 'group'] as const).filter((field) => entity[field] !== ''),
    'properties',
  ];
  return new Map([...fieldsOf(entity)].filter(([field]) => telling.includes(field)));
}

function describeFields(world: World, fields: Fields): string[] {
  const values: [string, string][] = [];
  const lists: string[] = [];
  for (const [field, make] of fields) {
    const target = make();
    if (target.is === 'value') values.push([field, displayValue(world, target)]);
    if (target.is !== 'list') continue;
    const entities = target.entities.filter((entity) => !isKind(entity, 'exit') || entity.active || entity.destination);
    if (entities.length > 0) lists.push(field, ...describeList(world, { ...target, entities }).map(indent));
  }
  return [...columns(values), ...lists];
}

function describeList(world: World, { entities }: ListTarget): string[] {
  const names = spellAll(entities);
  return columns(entities.map((entity, index) => [names[index] ?? '', summaryOf(world, entity)]));
}

/** The fact about an entity that a list shows beside its name. */
function summaryOf(world: World, entity: Entity): string {
  const shown = (field: string): string => displayValue(world, fieldOf(entity, field));
  const value = valueOf({ is: 'entity', entity });
  if (value) return displayValue(world, value);
  if (isKind(entity, 'exit')) return exitSummary(entity, shown);
  if (isKind(entity, 'action')) return actionSummary(entity);
  if (isKind(entity, 'item')) return entity.locationType === 'LT_PORTAL' ? 'a door' : shown('location');
  if (isKind(entity, 'character')) return shown('room');
  if (isKind(entity, 'timer')) return entity.active ? 'active' : 'inactive';
  return isKind(entity, 'status') ? shown('text') : '';
}

function exitSummary({ active, destination, portal }: Exit, shown: (field: string) => string): string {
  const door = portal === '<None>' || portal === '' ? '' : ` through ${shown('portal')}`;
  return `${destination ? shown('destination') : 'nowhere'}${door}${active ? '' : ', inactive'}`;
}

function actionSummary({ active, inputType, parent, overrideName }: Action): string {
  const asks = inputType !== 'None' && `asks for ${inputType}`;
  return [
    overrideName && `shown as ${quote(overrideName)}`,
    !active && 'inactive',
    asks,
    parent !== 'None' && parent !== '' && `under ${parent}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** What a game has, and how to look further. */
export function describeGame(world: World): string[] {
  const { title, author } = world.game.settings;
  const lists = Object.entries(TOP_LISTS).map(([kind, field]): [string, string] => {
    const entities = world[field];
    const names = spellAll(entities.slice(0, NAMES_IN_OVERVIEW)).join(', ');
    return [
      `(${kind})`,
      `${entities.length}${names && `: ${names}`}${entities.length > NAMES_IN_OVERVIEW ? ', …' : ''}`,
    ];
  });
  const start = displayValue(world, fieldOf(world.player, 'startingRoom'));
  return [
    (title || 'Untitled') + (author && `, by ${author}`),
    '',
    ...columns([['(game)', 'the settings'], ['(player)', `starts in ${start}`], ...lists]),
  ];
}
