import type { Game, HasActions, HasProperties } from '../../model/game.ts';
import { findNamed } from '../../model/names.ts';
import type { Table, Tables } from '../../model/tables.ts';
import { storedXml } from '../action-xml/element.ts';
import { actionElement } from '../action-xml/write-action.ts';
import { arrayXml } from './arrays.ts';
import { bytesValue, textValue } from './bytes-value.ts';
import type { ChildMapping, Mapping } from './fields.ts';
import * as mappings from './mappings.ts';
import { childTableOf, tableOf } from './row-writer.ts';

/** A table is built only when it is asked for. */
interface Builder {
  readonly name: string;
  readonly build: () => Table;
}

type Keyed<Entity> = readonly (readonly [key: string, entity: Entity])[];

function main<Entity>(mapping: Mapping<Entity>, entities: () => readonly Entity[]): Builder {
  return { name: mapping.table, build: () => tableOf(mapping, entities()) };
}

function child<Parent, Entity>(
  mapping: ChildMapping<Entity>,
  owners: Keyed<Parent>,
  childrenOf: (owner: Parent) => readonly Entity[],
): Builder {
  const build = (): Table =>
    childTableOf(
      mapping,
      owners.map(([key, owner]) => [key, childrenOf(owner)]),
    );
  return { name: mapping.table, build };
}

function actorTables(kind: keyof typeof mappings.ACTIONS, owners: Keyed<HasActions & HasProperties>): Builder[] {
  return [
    child(mappings.PROPERTIES[kind], owners, (owner) => owner.properties),
    child(mappings.ACTIONS[kind], owners, (owner) =>
      owner.actions().map((action) => ({ data: textValue(() => storedXml(actionElement(action))) })),
    ),
  ];
}

function byId<Entity extends { readonly id: string }>(entities: readonly Entity[]): Keyed<Entity> {
  return entities.map((entity) => [entity.id, entity]);
}

function byName<Entity extends { readonly name: string }>(entities: readonly Entity[]): Keyed<Entity> {
  return entities.map((entity) => [entity.name, entity]);
}

function buildersOf(game: Game): Builder[] {
  return [
    main(mappings.SETTINGS, () => [game.settings]),
    main(mappings.PLAYER, () => [game.player]),
    ...actorTables('player', [['', game.player]]),
    main(mappings.ROOMS, () => game.rooms),
    child(mappings.EXITS, byId(game.rooms), (room) => room.exits),
    ...actorTables('room', byId(game.rooms)),
    main(mappings.ITEMS, () => game.items),
    child(mappings.ZONES, byId(game.items), (item) => item.zones.map((zone) => ({ zone }))),
    ...actorTables('item', byId(game.items)),
    main(mappings.CHARACTERS, () => game.characters),
    ...actorTables('character', byName(game.characters)),
    main(mappings.VARIABLES, () =>
      game.variables.map((variable) => ({ ...variable, array: arrayXml(variable.array) })),
    ),
    child(mappings.PROPERTIES.variable, byName(game.variables), (variable) => variable.properties),
    main(mappings.TIMERS, () => game.timers),
    ...actorTables('timer', byName(game.timers)),
    main(mappings.STATUS_ITEMS, () => game.statusItems),
    main(mappings.MEDIA, () =>
      game.media.map(({ name, group, style, read }) => ({ ...style, name, group, data: bytesValue(read) })),
    ),
    child(mappings.LAYERS, byName(game.media), (media) => media.layers.map((name, order) => ({ name, order }))),
    main(mappings.GROUPS.items, () => game.itemGroups),
    main(mappings.GROUPS.media, () => game.mediaGroups),
    main(mappings.GROUPS.variables, () => game.variableGroups),
  ];
}

/** A game as rows with the columns of `SCHEMA`: those of its database if it came from one, or else made from it. */
export function tablesOf(game: Game): Tables {
  if (game.source.tables) return game.source.tables;
  const builders = buildersOf(game);
  return { table: (name) => findNamed(builders, name)?.build() };
}
