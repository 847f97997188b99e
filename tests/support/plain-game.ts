/** A game with everything lazy read out, and without its source, so that `toEqual` can compare two. */
export function plainGame(game) {
  const action = ({ body, ...head }) => ({ ...head, body: body() });
  const owner = ({ actions, ...fields }) => ({ ...fields, actions: actions().map(action) });
  return {
    ...game,
    source: undefined,
    player: owner(game.player),
    rooms: game.rooms.map(owner),
    items: game.items.map(owner),
    characters: game.characters.map(owner),
    timers: game.timers.map(owner),
    media: game.media.map(({ read, ...fields }) => ({ ...fields, bytes: Buffer.from(read()).toString('base64') })),
  };
}
