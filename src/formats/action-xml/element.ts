/** The least that reading and writing actions needs of an XML tree, whichever parser made it. */
export interface XmlElement {
  readonly name: string;
  /** All the text inside the element, its children's included. */
  readonly text: string;
  readonly children: readonly XmlElement[];
}

export function leaf(name: string, text: string): XmlElement {
  return { name, text, children: [] };
}

export function branch(name: string, children: readonly XmlElement[]): XmlElement {
  return { name, text: children.reduce((text, child) => text + child.text, ''), children };
}

/** A list's element, or nothing: RAGS leaves empty lists out. */
export function list(name: string, children: readonly XmlElement[]): XmlElement[] {
  return children.length === 0 ? [] : [branch(name, children)];
}

/** Of two children with one name, the first counts. */
export function childNamed(element: XmlElement, name: string): XmlElement | undefined {
  for (const child of element.children) if (child.name === name) return child;
  return undefined;
}

/** XML as RAGS stores it: no white space between elements, and each value in a CDATA section. */
export function storedXml({ name, text, children }: XmlElement): string {
  const content =
    children.length > 0 ? children.map(storedXml).join('') : `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  return `<${name}>${content}</${name}>`;
}
