import { dateFromParts } from '../../dotnet/date-time.ts';
import type { ArrayRow, Variable } from '../../model/game.ts';
import { cellsOf, isDate, valueKindOf } from '../../model/variables.ts';
import { World } from '../../model/world/world.ts';
import { actionOwnersOf } from '../inspect/steps/walk.ts';

export const NEUTRAL_DATE = dateFromParts({ year: 2000, month: 1, day: 15 });

function neutralRow(row: ArrayRow, variable: Variable): ArrayRow {
  const cells = cellsOf(row);
  if (cells) return cells.map(() => (valueKindOf(variable) === 'date' ? '1/15/2000' : '1'));
  return isDate(row) ? NEUTRAL_DATE : typeof row === 'number' ? 1 : '1';
}

/**
 * A copy of the starting world in which every value that play can change is harmless. A step that still throws there
 * does so because of its own operands, or the shape of an array.
 */
export function neutralWorld(start: World): World {
  const world = new World(start.game);
  world.set(world.player, 'room', (start.playerRoom ?? world.rooms[0])?.id ?? '');
  world.set(world.player, 'name', 'Name');
  for (const variable of world.variables) {
    world.set(variable, 'number', 1);
    world.set(variable, 'string', '1');
    world.set(variable, 'date', NEUTRAL_DATE);
    world.set(
      variable,
      'array',
      variable.array.map((row) => neutralRow(row, variable)),
    );
    if ((variable.min + variable.max).includes('[')) {
      world.set(variable, 'min', '0');
      world.set(variable, 'max', '1');
    }
  }
  for (const owner of [...actionOwnersOf(world), ...world.variables]) {
    for (const property of owner.properties) world.set(property, 'value', '1');
  }
  for (const described of [world.player, ...world.rooms, ...world.items, ...world.characters]) {
    world.set(described, 'description', '');
    if ('overrideName' in described) world.set(described, 'overrideName', '');
  }
  return world;
}
