/** The one game in which every command and check is tried. */
export const VILLAGE = {
  player: {
    description: 'A baker.',
    properties: { coins: 10 },
    actions: { Hum: { inputType: 'Custom', choices: ['Low', 'High'] } },
  },
  rooms: {
    Bakery: { group: 'Indoors', exits: { East: 'Mill' }, properties: { heat: 20 }, actions: { Sweep: [] } },
    Mill: { description: 'Dusty.', picture: 'mill.png' },
  },
  items: {
    Jar: { in: 'room:Bakery', container: true, openable: true, open: true, description: 'Clay', actions: { Tap: [] } },
    Honey: { in: 'item:Jar', preposition: 'some', group: 'Sweet', properties: { drops: 30 } },
    Apron: { in: 'player', worn: true, zones: ['Front:1'] },
    Cap: { in: 'player' },
    Sack: { in: 'room:Mill', carryable: true },
    Flute: { in: 'character:Mira', carryable: true },
  },
  characters: {
    Mira: {
      in: 'Bakery',
      gender: 'Female',
      description: 'Tall.',
      portrait: 'mira.png',
      properties: { trust: 40 },
      actions: { Greet: [] },
    },
    Otto: { in: 'Mill' },
  },
  timers: {
    Oven: { active: false, turnNumber: 3, properties: { loaves: 50 }, actions: { '<<On Each Turn>>': ['Warm.'] } },
  },
  variables: { n: { value: 6, min: '4', max: '4', properties: { step: 60 } }, m: 2, s: 'rye' },
  status: { Grain: '[v:s]' },
  media: { 'mill.png': { layers: ['sail.png'] }, 'sail.png': {}, 'mira.png': { group: 'Faces' }, 'reel.wav': {} },
  itemGroups: { Food: '', Sweet: 'Food' },
  mediaGroups: { Faces: '' },
};
