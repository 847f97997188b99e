import type { DateTime } from '../../dotnet/date-time.ts';
import { ByteWriter } from './byte-writer.ts';
import { HEADER, KIND, PRIMITIVE, RECORD, ROOT_ID } from './format.ts';

/** A number is written as a double; this is a 32-bit integer. */
interface Int {
  readonly int: number;
}

type Scalar = boolean | number | Int | DateTime;

/** Objects of one class must have the same members, of the same kinds. A class outside `System` is the library's. */
export interface Instance {
  readonly className: string;
  readonly members: Readonly<Record<string, Writable>>;
  /** An enumeration or structure, which is written in place. */
  readonly isValueType?: boolean;
}

export type Writable = null | Scalar | string | Instance | Writable[];

const LIBRARY_ID = ROOT_ID + 1;

function isInstance(value: Writable): value is Instance {
  return typeof value === 'object' && value !== null && 'className' in value;
}

function isScalar(value: Writable): value is Scalar {
  return value !== null && typeof value !== 'string' && !Array.isArray(value) && !isInstance(value);
}

function isSystem({ className }: Instance): boolean {
  return className.startsWith('System.');
}

function kindOf(value: Writable): number {
  if (isScalar(value)) return KIND.primitive;
  if (isInstance(value)) return isSystem(value) ? KIND.systemClass : KIND.class;
  if (typeof value === 'string') return KIND.string;
  return value === null ? KIND.object : KIND.objectArray;
}

function codeOf(value: Scalar): number {
  if (typeof value === 'object') return 'int' in value ? PRIMITIVE.int32 : PRIMITIVE.dateTime;
  return typeof value === 'number' ? PRIMITIVE.double : PRIMITIVE.boolean;
}

/** Orders and numbers its records as .NET's `BinaryFormatter` does: breadth first, with an id spent at every mention. */
class StreamWriter {
  private readonly output = new ByteWriter();
  private readonly queue: { id: number; value: Instance | Writable[] }[] = [];
  private readonly stringIds = new Map<string, number>();
  private readonly layoutIds = new Map<string, number>();
  private lastId = LIBRARY_ID;

  write(root: Instance, library: string): Uint8Array {
    this.output.bytes(HEADER).byte(RECORD.library).int(LIBRARY_ID).string(library);
    this.writeObject(ROOT_ID, root);
    for (const { id, value } of this.queue) {
      if (Array.isArray(value)) this.writeArray(id, value);
      else this.writeObject(id, value);
    }
    return this.output.byte(RECORD.end).finish();
  }

  private writeObject(id: number, object: Instance): void {
    const layoutId = this.layoutIds.get(object.className);
    if (layoutId === undefined) this.writeLayout(id, object);
    else this.output.byte(RECORD.objectLikeEarlier).int(id).int(layoutId);
    for (const value of Object.values(object.members)) {
      if (isScalar(value)) this.writeScalar(value);
      else this.writeRecord(value);
    }
  }

  private writeLayout(id: number, object: Instance): void {
    const { output } = this;
    const values = Object.values(object.members);
    this.layoutIds.set(object.className, id);
    output.byte(isSystem(object) ? RECORD.systemObject : RECORD.object).int(id);
    output.string(object.className).int(values.length);
    for (const name of Object.keys(object.members)) output.string(name);
    output.bytes(values.map(kindOf));
    for (const value of values) {
      if (isScalar(value)) output.byte(codeOf(value));
      if (isInstance(value)) output.string(value.className);
      if (kindOf(value) === KIND.class) output.int(LIBRARY_ID);
    }
    if (!isSystem(object)) output.int(LIBRARY_ID);
  }

  private writeArray(id: number, elements: readonly Writable[]): void {
    this.output.byte(RECORD.objectArray).int(id).int(elements.length);
    const used = elements.findLastIndex((element) => element !== null) + 1;
    for (const element of elements.slice(0, used)) this.writeRecord(element);
    const nulls = elements.length - used;
    if (nulls > 0xff) this.output.byte(RECORD.longNullRun).int(nulls);
    else if (nulls > 1) this.output.byte(RECORD.shortNullRun).byte(nulls);
    else if (nulls === 1) this.output.byte(RECORD.null);
  }

  private writeRecord(value: Writable): void {
    if (value === null) {
      this.output.byte(RECORD.null);
    } else if (isScalar(value)) {
      this.output.byte(RECORD.boxed).byte(codeOf(value));
      this.writeScalar(value);
    } else if (typeof value === 'string') {
      this.writeString(++this.lastId, value);
    } else if (isInstance(value) && value.isValueType) {
      this.writeObject(-++this.lastId, value);
    } else {
      this.queue.push({ id: ++this.lastId, value });
      this.output.byte(RECORD.reference).int(this.lastId);
    }
  }

  private writeString(id: number, text: string): void {
    const earlier = this.stringIds.get(text);
    if (earlier === undefined) {
      this.stringIds.set(text, id);
      this.output.byte(RECORD.string).int(id).string(text);
    } else {
      this.output.byte(RECORD.reference).int(earlier);
    }
  }

  private writeScalar(value: Scalar): void {
    if (typeof value === 'boolean') this.output.byte(Number(value));
    else if (typeof value === 'number') this.output.double(value);
    else if ('int' in value) this.output.int(value.int);
    else this.output.date(value);
  }
}

/** A stream of a tree of objects, whose own classes belong to the named library. */
export function writeStream(root: Instance, library: string): Uint8Array {
  return new StreamWriter().write(root, library);
}
