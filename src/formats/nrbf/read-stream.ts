import { ByteReader } from './byte-reader.ts';
import { HEADER, PRIMITIVE, RECORD, ROOT_ID } from './format.ts';
import { readArrayShape, readLayout } from './layouts.ts';
import { Allowance, damaged, MAX_NESTING, MAX_OBJECTS, MAX_VALUES, pastLimit } from './limits.ts';
import { readPrimitive } from './primitives.ts';
import { type Layout, StoredObject, type Value } from './values.ts';

/** An object or array whose values are still to come. */
interface Unfinished {
  readonly values: Value[];
  readonly length: number;
  /** Absent for an array. */
  readonly layout?: Layout;
}

interface ForwardReference {
  readonly values: Value[];
  readonly position: number;
  readonly id: number;
}

/** Keeps its own stack, so that no nesting in a file can overflow JavaScript's. */
class StreamReader {
  private readonly input: ByteReader;
  private readonly byId = new Map<number, Value>();
  private readonly unfinished: Unfinished[] = [];
  private readonly forward: ForwardReference[] = [];
  private readonly objects = new Allowance(MAX_OBJECTS, 'stored objects');
  private readonly values = new Allowance(MAX_VALUES, 'stored values');

  constructor(bytes: Uint8Array) {
    this.input = new ByteReader(bytes);
  }

  read(): Value {
    this.input.take(HEADER.length);
    for (let record = this.nextRecord(); record !== RECORD.end; record = this.nextRecord()) {
      this.readDefinition(record);
      for (let open = this.unfinished.at(-1); open; open = this.unfinished.at(-1)) {
        if (open.values.length === open.length) this.unfinished.pop();
        else this.readInto(open);
      }
    }
    for (const { values, position, id } of this.forward) values[position] = this.find(id);
    return this.find(ROOT_ID);
  }

  private nextRecord(): number {
    for (;;) {
      const record = this.input.byte();
      if (record !== RECORD.library) return record;
      this.objects.spend(1);
      this.input.int();
      this.input.string();
    }
  }

  private readInto(open: Unfinished): void {
    const primitive = open.layout?.primitives[open.values.length];
    if (primitive !== undefined) {
      open.values.push(readPrimitive(this.input, primitive));
      return;
    }
    const record = this.nextRecord();
    if (record === RECORD.shortNullRun) this.addNulls(open, this.input.byte());
    else if (record === RECORD.longNullRun) this.addNulls(open, this.input.count());
    else if (record === RECORD.null) open.values.push(null);
    else if (record === RECORD.boxed) open.values.push(readPrimitive(this.input, this.input.byte()));
    else if (record === RECORD.reference) this.addReference(open, this.input.int());
    else open.values.push(this.readDefinition(record));
  }

  private addNulls({ values, length, layout }: Unfinished, count: number): void {
    if (layout || count === 0 || count > length - values.length) throw damaged('a run of nulls does not fit its array');
    for (let added = 0; added < count; added++) values.push(null);
  }

  private addReference({ values }: Unfinished, id: number): void {
    const earlier = this.byId.get(id);
    if (earlier === undefined) {
      // Each of these takes as much memory as an object, and in a sound file stands for one.
      if (this.forward.length === MAX_OBJECTS) throw pastLimit(MAX_OBJECTS, 'stored objects');
      this.forward.push({ values, position: values.length, id });
    }
    values.push(earlier ?? null);
  }

  /** Reads a record that has an id. The values of an object or array are left for `readInto`. */
  private readDefinition(record: number): Value {
    this.objects.spend(1);
    const id = this.input.int();
    const value = this.readBody(record);
    if (this.byId.has(id)) throw damaged('two objects have the same id');
    this.byId.set(id, value);
    return value;
  }

  private readBody(record: number): Value {
    switch (record) {
      case RECORD.string:
        return this.input.string();
      case RECORD.object:
      case RECORD.systemObject: {
        const layout = readLayout(this.input, this.values);
        if (record === RECORD.object) this.input.int(); // The library's id.
        return this.startObject(layout);
      }
      case RECORD.objectLikeEarlier: {
        const earlier = this.find(this.input.int());
        if (!(earlier instanceof StoredObject)) throw damaged('an object has no layout');
        return this.startObject(earlier.layout);
      }
      case RECORD.objectArray:
      case RECORD.stringArray:
        return this.startArray(this.input.count());
      case RECORD.primitiveArray:
        return this.readPrimitives(this.input.count(), this.input.byte());
      case RECORD.array: {
        const { length, primitive } = readArrayShape(this.input);
        return primitive === undefined ? this.startArray(length) : this.readPrimitives(length, primitive);
      }
      default:
        throw damaged(`a record of type ${record} is out of place`);
    }
  }

  private startObject(layout: Layout): StoredObject {
    const object = new StoredObject(layout);
    this.start({ values: object.values, length: layout.primitives.length, layout });
    return object;
  }

  private startArray(length: number): Value[] {
    const values: Value[] = [];
    this.start({ values, length });
    return values;
  }

  /** Runs of nulls let a length exceed the bytes left, so it is checked against the allowance instead. */
  private start(open: Unfinished): void {
    this.values.spend(open.length);
    if (this.unfinished.push(open) > MAX_NESTING) throw pastLimit(MAX_NESTING, 'levels of nesting');
  }

  private readPrimitives(length: number, code: number): Value {
    if (code === PRIMITIVE.byte) return this.input.bytes(length);
    this.input.expect(length);
    this.values.spend(length);
    return Array.from({ length }, () => readPrimitive(this.input, code));
  }

  private find(id: number): Value {
    const value = this.byId.get(id);
    if (value === undefined) throw damaged('it refers to an object that it does not hold');
    return value;
  }
}

/** The root value of a stream that starts with `HEADER`. Whatever follows the end record is ignored. */
export function readStream(bytes: Uint8Array): Value {
  return new StreamReader(bytes).read();
}
