import { checkLength, type Work } from '../work.ts';

const NEAR_LENGTH = 512;

/**
 * A text that is edited while a cursor visits its opening brackets from right to left. Positions count from the
 * cursor. What lies well beyond the cursor is kept in pieces, so that an edit costs the same in a text of any length.
 */
export class Cursor {
  /** Where the cursor is in the whole text. Up to here the text is still `source`. */
  position: number;
  private near = '';
  /** What follows `near`, last piece first. */
  private far: string[] = [];
  private farLength = 0;

  constructor(
    private source: string,
    private readonly work: Work,
  ) {
    this.position = source.length;
  }

  /** How many characters there are from the cursor on. */
  get remaining(): number {
    return this.near.length + this.farLength;
  }

  /** Moves to the nearest `[` on the left, and gives the text it moved over. */
  moveLeft(): string | undefined {
    const bracket = this.position > 0 ? this.source.lastIndexOf('[', this.position - 1) : -1;
    if (bracket < 0) return undefined;
    const passed = this.source.slice(bracket, this.position);
    this.position = bracket;
    this.prepend(passed);
    return passed;
  }

  indexOf(character: string, from = 0): number {
    const found = this.near.indexOf(character, from);
    this.work.scan(found < 0 ? this.near.length : found);
    if (found >= 0) return found;
    let offset = this.near.length;
    for (let index = this.far.length - 1; index >= 0; index--) {
      const piece = this.far[index] ?? '';
      const within = piece.indexOf(character, from - offset);
      this.work.scan(within < 0 ? piece.length : within);
      if (within >= 0) return offset + within;
      offset += piece.length;
    }
    return -1;
  }

  slice(from: number, to: number): string {
    this.bringNear(to);
    return this.near.slice(from, to);
  }

  /** The first character that is not white space, or the empty text. */
  firstVisible(from: number): string {
    for (let reach = 16; ; reach *= 4) {
      this.work.add(reach / 16);
      const visible = this.slice(from, from + reach).trimStart();
      if (visible || from + reach >= this.remaining) return visible.charAt(0);
    }
  }

  /** Puts `value` in place of the first `length` characters. */
  replace(length: number, value: string): void {
    this.bringNear(length);
    this.near = this.near.slice(length);
    checkLength(this.position + value.length + this.remaining);
    this.prepend(value);
  }

  wholeText(): string {
    this.work.scan(this.position + this.remaining);
    const head = this.source.slice(0, this.position) + this.near;
    return this.far.length > 0 ? head + this.far.toReversed().join('') : head;
  }

  /** Swaps the whole text for another. The cursor keeps its position, as far as it can. */
  replaceWhole(text: string): void {
    this.source = text;
    this.position = Math.min(this.position, text.length);
    this.near = text.slice(this.position);
    this.far = [];
    this.farLength = 0;
  }

  private prepend(text: string): void {
    if (this.near.length > NEAR_LENGTH) {
      this.far.push(this.near);
      this.farLength += this.near.length;
      this.near = text;
    } else this.near = text + this.near;
  }

  private bringNear(length: number): void {
    if (length <= this.near.length) return;
    while (this.near.length < length && this.far.length > 0) {
      const piece = this.far.pop() ?? '';
      const wanted = piece.slice(0, length - this.near.length);
      if (wanted.length < piece.length) this.far.push(piece.slice(wanted.length));
      this.farLength -= wanted.length;
      this.near += wanted;
    }
    this.work.scan(this.near.length);
  }
}
