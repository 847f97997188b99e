function inputsFor({ prompt, view }) {
  const cancel = prompt.cancellable === false ? [] : [{ type: 'cancel' }];
  const answers = (texts) => [...texts.map((text) => ({ type: 'answer', text })), ...cancel];
  if (prompt.type === 'pause') return [{ type: 'continue' }];
  if (prompt.type === 'ended') return [{ type: 'restart' }, { type: 'restart' }, ...cancel];
  if (prompt.type === 'choice') return answers(prompt.choices.length > 0 ? prompt.choices : ['']);
  if (prompt.type !== 'turn')
    return answers(prompt.type === 'file' ? ['variable.rxp', 'variable.rxp'] : ['7', 'Kit', '[v:n]']);
  const acts = (on, name, actions) => actions.map((action) => ({ type: 'act', on, name, action }));
  return [
    { type: 'tick', seconds: 1.5 },
    ...view.exits.map((direction) => ({ type: 'go', direction })),
    ...acts('player', undefined, view.playerActions),
    ...acts('room', undefined, view.roomActions),
    ...[...view.objects, ...view.inventory, ...view.characters].flatMap(({ kind, name, actions }) =>
      acts(kind, name, actions),
    ),
  ];
}

/** One of the inputs that make sense after an update. */
export function inputFor(update, pick) {
  const inputs = inputsFor(update);
  return inputs[pick % inputs.length];
}
