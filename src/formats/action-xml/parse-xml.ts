import { MAX_CONDITION_DEPTH } from '../../model/action.ts';
import { Damage } from '../damage.ts';
import type { XmlElement } from './element.ts';

/*
 * RAGS joins its XML from strings without escaping them and reads it leniently. A conforming parser would change
 * the line ends and refuse the control characters and the bare `]]>`, so this dialect has its own small reader.
 */

interface OpenElement {
  readonly name: string;
  text: string;
  readonly children: XmlElement[];
}

/** A condition takes two levels. The slack lets the reader of actions be the one to say that they nest too deep. */
const MAX_DEPTH = MAX_CONDITION_DEPTH * 2 + 16;
const CDATA = '<![CDATA[';
const CDATA_END = ']]>';
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const ENTITY = /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g;
const NOT_SPACE = /[^ \t\r\n]/;

function decodeEntities(text: string): string {
  return text.replace(ENTITY, (whole, name: string | undefined, digits: string | undefined) => {
    const code = Number(`0${digits}`);
    return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** V8 keeps a whole string alive for the sake of a slice of it. This copy lets the XML go. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

export class XmlReader {
  /** How far reading has come. */
  at = 0;
  /** The elements that have begun and not yet ended, the root first. */
  private readonly open: OpenElement[] = [];
  private root: XmlElement | undefined;

  constructor(private readonly xml: string) {}

  /**
   * Reads to the end of the root, and ignores what follows: real games have NULs there. With `pauseAt` it returns
   * early, just inside the first child of the root that has one of those names; call it again to read on.
   */
  read(pauseAt?: readonly string[]): XmlElement {
    while (!this.root || this.open.length > 0) {
      const begun = this.step();
      if (begun && this.root && this.open.length === 2 && pauseAt?.includes(begun)) break;
    }
    return this.root;
  }

  /** Reads one tag or section and the text before it. Returns the name of the element that it began, if any. */
  private step(): string | undefined {
    const { xml } = this;
    const start = this.find('<', this.at);
    const current = this.open.at(-1);
    if (start > this.at && current) {
      const text = xml.slice(this.at, start);
      if (NOT_SPACE.test(text)) current.text += detached(decodeEntities(text));
    }
    const mark = xml[start + 1];
    if (mark === '/') this.endElement(start);
    else if (mark === '?') this.at = this.find('?>', start) + 2;
    else if (mark !== '!') return this.beginElement(start);
    else if (current && xml.startsWith(CDATA, start)) this.readSection(start + CDATA.length, current);
    else if (xml.startsWith('<!--', start)) this.at = this.find('-->', start) + 3;
    else throw new Damage('is not well-formed XML');
    return undefined;
  }

  private beginElement(start: number): string {
    const end = this.find('>', start);
    const empty = this.xml[end - 1] === '/';
    const tag = this.xml.slice(start + 1, empty ? end - 1 : end);
    const space = tag.search(/\s/);
    const element: OpenElement = { name: space < 0 ? tag : tag.slice(0, space), text: '', children: [] };
    this.root ??= element;
    this.open.at(-1)?.children.push(element);
    if (!empty && this.open.push(element) > MAX_DEPTH) {
      throw new Damage(`nests deeper than the limit of ${MAX_CONDITION_DEPTH} conditions`);
    }
    this.at = end + 1;
    return element.name;
  }

  private endElement(start: number): void {
    const element = this.open.pop();
    const end = element ? this.afterClosingTag(start, element.name) : -1;
    if (!element || end < 0) throw new Damage('has XML tags that do not match');
    const parent = this.open.at(-1);
    if (parent) parent.text += element.text;
    this.at = end;
  }

  private readSection(start: number, element: OpenElement): void {
    let end = this.find(CDATA_END, start);
    if (!this.endsSection(end, element.name) && !this.onlyTextFollows(end, element.name)) {
      do end = this.find(CDATA_END, end + 1);
      while (!this.endsSection(end, element.name));
    }
    element.text += detached(this.xml.slice(start, end));
    this.at = end + CDATA_END.length;
  }

  /** A value may hold a bare `]]>`, so only one that a closing tag or another section follows is the end. */
  private endsSection(end: number, name: string): boolean {
    const next = this.skipSpace(end + CDATA_END.length);
    return this.afterClosingTag(next, name) >= 0 || this.xml.startsWith(CDATA, next);
  }

  /** RAGS never writes `<A><![CDATA[x]]>y</A>`, but it is ordinary XML. */
  private onlyTextFollows(end: number, name: string): boolean {
    const tag = this.find('<', end);
    return this.afterClosingTag(tag, name) >= 0 && this.xml.lastIndexOf(CDATA_END, tag) === end;
  }

  /** Where the closing tag at `start` ends, or -1 if there is none of that name. */
  private afterClosingTag(start: number, name: string): number {
    if (this.xml[start] !== '<' || this.xml[start + 1] !== '/' || !this.xml.startsWith(name, start + 2)) return -1;
    const end = this.skipSpace(start + 2 + name.length);
    return this.xml[end] === '>' ? end + 1 : -1;
  }

  private skipSpace(start: number): number {
    let at = start;
    for (let code = this.xml.charCodeAt(at); code === 32 || code === 9 || code === 10 || code === 13;) {
      code = this.xml.charCodeAt(++at);
    }
    return at;
  }

  private find(text: string, from: number): number {
    const index = this.xml.indexOf(text, from);
    if (index < 0) throw new Damage('has XML that ends too soon');
    return index;
  }
}
