import { World } from '../../src/model/world/world.ts';
import { buildGame, roomId } from '../support/build-game.ts';

export const HOUSE = {
  player: { room: roomId('Hall'), properties: { mood: 'calm' }, actions: { Sing: ['La.'], sing: { active: false } } },
  rooms: { Hall: { exits: { North: { to: 'Attic (old)', portal: 'Door' } } }, 'Attic (old)': {} },
  items: {
    Lamp: { in: 'room:Hall', locked: true, weight: 0.1 + 0.2, properties: { colour: 'red' }, actions: { Take: [] } },
    'Lamp oil': { in: 'player' },
    Door: { in: 'portal' },
  },
  characters: { 'Mr. Gull': { in: 'Hall' } },
  variables: {
    score: 5,
    'my name': 'Pat',
    i: 1,
    day: new Date('2021-03-07T14:05:09Z'),
    list: [3, 4],
    grid: [
      ['a', 'b'],
      ['c', 'd'],
    ],
  },
  timers: { Tide: { length: 3 } },
  status: { Score: 'Score: [v:score]' },
  media: { 'lamp.png': {} },
};

export const house = () => new World(buildGame(HOUSE));
