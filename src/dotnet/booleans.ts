/** `bool.TryParse`. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

export function formatBoolean(value: boolean): string {
  return value ? 'True' : 'False';
}
