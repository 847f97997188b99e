/**
 * Adds a fuel gauge to a WebAssembly module. Every round of every loop burns one unit, bulk copies burn by their
 * length, and the module traps when none is left. QuickJS's own interrupt hook misses the work done inside built-ins;
 * this counts all of it, identically on every machine, and no script can catch the trap.
 */

/** The globals that a metered module exports. */
export interface Gauges {
  /** Negative once it has run out. */
  readonly fuel: WebAssembly.Global;
  /** A trap leaves this where it was, so the caller must put it back. */
  readonly stackPointer: WebAssembly.Global;
}

const HEADER_BYTES = 8;
const SECTION = { global: 6, export: 7, code: 10 };
const OP = { loop: 0x03, branchTable: 0x0e, prefix: 0xfc };
const BULK = { copy: 10, fill: 11 };
const [GET, SET, CONST, SUBTRACT, SHIFT_RIGHT, LESS, IF, TRAP, END] = [0x23, 0x24, 0x41, 0x6b, 0x76, 0x48, 4, 0, 0x0b];
const [I32, NO_RESULT, MUTABLE, GLOBAL_KIND] = [0x7f, 0x40, 1, 3];
/** A bulk copy burns one unit for every 2⁴ bytes. */
const BULK_SHIFT = 4;

class Reader {
  position = 0;
  constructor(readonly bytes: Uint8Array) {}

  get done(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.position++] ?? 0;
  }

  /** LEB128. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  skipNumbers(count: number): void {
    for (let index = 0; index < count; index++) this.number();
  }

  take(length = this.bytes.length - this.position): Uint8Array {
    return this.bytes.subarray(this.position, (this.position += length));
  }
}

type Piece = ArrayLike<number>;

function leb(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)];
}

function lengthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

function sized(pieces: readonly Piece[]): Piece[] {
  return [leb(lengthOf(pieces)), ...pieces];
}

/** Passes the operands of an instruction other than a prefixed one. */
function skipOperands(op: number, code: Reader): void {
  if (op >= 0x45 && op <= 0xc4) return;
  if (op >= 0x20 && op <= 0x26) code.number();
  else if ((op >= 0x28 && op <= 0x3e) || op === 0x11) code.skipNumbers(2);
  else if ((op >= 0x3f && op <= 0x42) || (op >= 2 && op <= 4) || op === 0x0c || op === 0x0d || op === 0x10)
    code.number();
  else if (op === 0x43 || op === 0x44) code.position += op === 0x43 ? 4 : 8;
  else if (op === OP.branchTable) code.skipNumbers(code.number() + 1);
  else if (![0, 1, 5, END, 0x0f, 0x1a, 0x1b].includes(op)) throw new Error(`Cannot meter the instruction ${op}.`);
}

function meterFunction(body: Uint8Array, fuel: number): Piece[] {
  const scratch = fuel + 1;
  const burn = (amount: number[]): number[] => [GET, fuel, ...amount, SUBTRACT, SET, fuel];
  const trapIfEmpty = [GET, fuel, CONST, 0, LESS, IF, NO_RESULT, TRAP, END];
  const afterLoop = [...burn([CONST, 1]), ...trapIfEmpty];
  const beforeBulk = [SET, scratch, ...burn([GET, scratch, CONST, BULK_SHIFT, SHIFT_RIGHT]), GET, scratch];

  const code = new Reader(body);
  const pieces: Piece[] = [];
  let copied = 0;
  const insert = (position: number, addition: Piece): void => {
    pieces.push(body.subarray(copied, position), addition);
    copied = position;
  };
  code.skipNumbers(2 * code.number());
  while (!code.done) {
    const start = code.position;
    const op = code.byte();
    if (op === OP.prefix) {
      const kind = code.number();
      if (kind !== BULK.copy && kind !== BULK.fill) continue;
      code.skipNumbers(kind === BULK.copy ? 2 : 1);
      insert(start, beforeBulk);
    } else {
      skipOperands(op, code);
      if (op === OP.loop) insert(code.position, afterLoop);
    }
  }
  return sized([...pieces, body.subarray(copied)]);
}

function exportGlobal(name: keyof Gauges, index: number): number[] {
  return [name.length, ...new TextEncoder().encode(name), GLOBAL_KIND, index];
}

/** Expects Emscripten's layout: no imported globals, few of its own, and the stack pointer first among them. */
export function meter(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const module = new Reader(wasm);
  const sections: Piece[][] = [[module.take(HEADER_BYTES)]];
  const newGlobal = [I32, MUTABLE, CONST, 0, END];
  let fuel = 0;
  while (!module.done) {
    const id = module.byte();
    const section = new Reader(module.take(module.number()));
    let pieces: Piece[];
    if (id === SECTION.global) {
      fuel = section.number();
      pieces = [leb(fuel + 2), section.take(), newGlobal, newGlobal];
    } else if (id === SECTION.export) {
      pieces = [leb(section.number() + 2), section.take(), exportGlobal('fuel', fuel), exportGlobal('stackPointer', 0)];
    } else if (id === SECTION.code) {
      pieces = [leb(section.number())];
      while (!section.done) pieces.push(...meterFunction(section.take(section.number()), fuel));
    } else pieces = [section.take()];
    sections.push([[id]], sized(pieces));
  }
  return joined(sections.flat());
}

function joined(pieces: readonly Piece[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(pieces));
  let position = 0;
  for (const piece of pieces) {
    bytes.set(piece, position);
    position += piece.length;
  }
  return bytes;
}
