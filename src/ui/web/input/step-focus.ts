/** Moves the focus among `items` for an arrow, Home or End, wrapping round. Says whether the key was one of those. */
export function stepFocus(event: KeyboardEvent, items: readonly HTMLElement[], columns = 1): boolean {
  const at = items.indexOf(document.activeElement as HTMLElement);
  const targets: Readonly<Record<string, number>> = {
    ArrowDown: at < 0 ? 0 : at + columns,
    ArrowUp: at < 0 ? -1 : at - columns,
    ArrowRight: at + 1,
    ArrowLeft: at - 1,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined) return false;
  items.at(target % items.length)?.focus();
  event.preventDefault();
  return true;
}
