import type { DateTime } from '../dotnet/date-time.ts';
import { parseInt32, toDouble } from '../dotnet/numbers.ts';
import type { ArrayRow, Variable } from '../model/game.ts';
import { cellsOf, isArrayVariable, isDate, withElement } from '../model/variables.ts';
import { copyingCost, rowText } from '../text/values.ts';
import { dateOperand } from './dates.ts';
import type { Engine } from './engine.ts';
import { fail } from './errors.ts';

/** RAGS's own mark for "no index", which a game can also spell out. */
export const NO_INDEX = -1;

interface VariableOperand {
  readonly name: string;
  readonly row: number;
  readonly column: number;
}

function indexAfter(text: string, open: number): number {
  const close = open < 0 ? -1 : text.indexOf(')', open);
  return close < 0 ? NO_INDEX : (parseInt32(text.slice(open + 1, close)) ?? NO_INDEX);
}

/** Reads `name`, `name(row)` or `name(row)(column)`. An index that is no integer counts as none. */
export function parseVariableOperand(text: string): VariableOperand {
  const open = text.indexOf('(');
  if (open < 0) return { name: text, row: NO_INDEX, column: NO_INDEX };
  return {
    name: text.slice(0, open),
    row: indexAfter(text, open),
    column: indexAfter(text, text.indexOf('(', open + 1)),
  };
}

/**
 * What a variable operand addresses: one of the single stores, an element of the array, or a cell of a row. The
 * indices alone decide which, whatever the variable's type, and that gives RAGS's tables of index mismatches.
 */
export class Slot {
  readonly depth: 'single' | 'element' | 'cell';

  constructor(
    readonly variable: Variable,
    private readonly at: VariableOperand,
    private readonly engine: Engine,
  ) {
    this.depth = at.column !== NO_INDEX ? 'cell' : at.row !== NO_INDEX ? 'element' : 'single';
  }

  static find(text: string, engine: Engine): Slot | undefined {
    const at = parseVariableOperand(text);
    const variable = engine.world.variableNamed(at.name);
    if (!variable) return undefined;
    const slot = new Slot(variable, at, engine);
    if (slot.depth === 'single' && at.name !== text) engine.quirk('bad-index-is-no-index');
    return slot;
  }

  /** The addressed element of the array, or the text of the addressed cell. */
  stored(): ArrayRow {
    return this.depth === 'cell' ? (this.cells()[this.at.column] ?? this.outOfRange()) : this.element();
  }

  /** Whether this addresses a whole row of a two-dimensional array. */
  isRow(): boolean {
    return this.depth === 'element' && cellsOf(this.element()) !== undefined;
  }

  number(): number {
    if (this.depth === 'single') return this.single().number;
    const stored = this.stored();
    if (this.depth === 'cell') return toDouble(rowText(stored));
    return typeof stored === 'number' ? stored : this.mismatch('number');
  }

  string(): string {
    if (this.isRow()) this.engine.quirk('row-reads-as-class-name');
    return this.depth === 'single' ? this.single().string : rowText(this.stored());
  }

  date(): DateTime {
    if (this.depth === 'single') return this.single().date;
    const stored = this.stored();
    if (this.depth === 'cell') return dateOperand(rowText(stored), this.engine);
    return isDate(stored) ? stored : this.mismatch('date');
  }

  /** Stores a value in the single store of its own kind, or in the array. A cell takes `cellText` if it is given. */
  set(value: number | string | DateTime, cellText?: string): void {
    const { world } = this.engine;
    if (this.depth === 'single') {
      if (typeof value === 'number') world.set(this.single(), 'number', value);
      else if (typeof value === 'string') world.set(this.single(), 'string', value);
      else world.set(this.single(), 'date', value);
      return;
    }
    this.stored();
    if (this.isRow()) this.engine.quirk('row-replaced-by-value');
    const element =
      this.depth === 'cell' ? withElement(this.cells(), this.at.column, cellText ?? rowText(value)) : value;
    this.engine.spend(4 + copyingCost(this.variable.array) + copyingCost(cellsOf(element) ?? []));
    world.set(this.variable, 'array', withElement(this.variable.array, this.at.row, element));
  }

  private single(): Variable {
    if (isArrayVariable(this.variable)) this.engine.quirk('array-without-index');
    return this.variable;
  }

  private element(): ArrayRow {
    return this.variable.array[this.at.row] ?? this.outOfRange();
  }

  private cells(): readonly string[] {
    return cellsOf(this.element()) ?? fail(`row ${this.at.row} of variable "${this.variable.name}" has no columns`);
  }

  private outOfRange(): never {
    const column = this.depth === 'cell' ? `(${this.at.column})` : '';
    return fail(`variable "${this.variable.name}" has nothing at (${this.at.row})${column}`);
  }

  private mismatch(wanted: string): never {
    return fail(`row ${this.at.row} of variable "${this.variable.name}" is not stored as a ${wanted}`);
  }
}
