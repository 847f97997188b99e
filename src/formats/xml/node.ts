/** An element that has been read. */
export interface XmlNode {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: readonly XmlNode[];
  /** Its value, with layout removed and references replaced. */
  readonly text: string;
}

/** Something wrong at a line of a file. Whoever knows the file's name turns it into a `FileError`. */
export class Mistake extends Error {
  readonly line: number;

  constructor(place: { readonly line: number }, message: string) {
    super(message);
    this.line = place.line;
  }
}

/** A value as a message shows it. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** The first child with a name. Names of elements are matched in any case. */
export function childNamed(node: XmlNode, name: string): XmlNode | undefined {
  const lower = name.toLowerCase();
  return node.children.find((child) => child.name.toLowerCase() === lower);
}
