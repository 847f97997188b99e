import type { DateTime } from '../../dotnet/date-time.ts';

export interface Layout {
  /** Only ever compared: nothing is looked up or run by this name. */
  readonly className: string;
  /** Each member's position, by name. */
  readonly positions: ReadonlyMap<string, number>;
  /** For each member that is a bare primitive, its code. */
  readonly primitives: readonly (number | undefined)[];
}

export class StoredObject {
  readonly layout: Layout;
  readonly values: Value[] = [];

  constructor(layout: Layout) {
    this.layout = layout;
  }

  /** Undefined if the object has no such member. */
  get(member: string): Value | undefined {
    const position = this.layout.positions.get(member);
    return position === undefined ? undefined : this.values[position];
  }
}

export type Primitive = boolean | number | string | DateTime;

/** Objects and arrays may be shared and may form cycles. A byte array is a view of the stream. */
export type Value = null | Primitive | StoredObject | Uint8Array | Value[];
