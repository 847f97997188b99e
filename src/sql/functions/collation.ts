export function trimSpacesAtEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

/** Lower case in which every character keeps its position. */
export function foldCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** Equal for texts that differ only in case and trailing spaces. In sorting, accents only break ties. */
export function collationKey(text: string): string {
  const folded = foldCase(trimSpacesAtEnd(text));
  if (!/[\u0080-\uffff]/.test(folded)) return folded;
  const spelled = folded.normalize('NFD');
  const letters = spelled.replace(/[\u0300-\u036f]/g, '');
  return letters === spelled ? letters : `${letters}\u0001${spelled}`;
}
