import { FileError } from '../model/file-error.ts';
import type { Game } from '../model/game.ts';
import type { Chance, Host, ScriptValue, SqlRunner } from '../model/host.ts';
import { fail } from '../operands/errors.ts';
import type { Task } from '../operands/task.ts';
import { MAX_STEPS } from './budget.ts';
import { wait } from './driver.ts';
import { nextRandomBits } from './random.ts';
import type { Runtime } from './runtime.ts';

/** Two runaway scripts in a turn are two errors; a third stops the turn. */
const RUNAWAY_COST = MAX_STEPS * 0.35;
const STATEMENT_COST = 1500;
const CELL_COST = 2;

function chanceOf(runtime: Runtime): Chance {
  return { seed: nextRandomBits(runtime.world), now: runtime.now() };
}

export function* evaluate(code: string, runtime: Runtime): Task<ScriptValue> {
  if (code.trim() === '') {
    runtime.quirk('blank-script-is-minus-one');
    return { text: '-1' };
  }
  const result = yield* wait(runtime.host.scripts.run(code, chanceOf(runtime)));
  runtime.spend(result.outcome === 'stopped' ? RUNAWAY_COST : result.cost);
  if (result.outcome === 'stopped') fail(result.reason);
  if (result.outcome === 'failed') runtime.quirk('script-error-is-a-value');
  return result.value;
}

/** A game's private database, opened at its first statement and shared by all sessions of that game. */
export class Database {
  private runner: Promise<SqlRunner> | undefined;

  constructor(
    private readonly game: Game,
    private readonly host: Host,
  ) {}

  open(): Promise<SqlRunner> {
    return (this.runner ??= import('../formats/tables/tables-of.ts').then(({ tablesOf }) =>
      this.host.openSql(tablesOf(this.game)),
    ));
  }

  close(): void {
    // A failure to open was reported by the statement that met it.
    void this.runner?.then(
      (runner) => runner.close(),
      () => undefined,
    );
    this.runner = undefined;
  }
}

/** The rows of a statement's result. As in RAGS, an error is a result of one cell. */
export function* query(text: string, runtime: Runtime): Task<readonly (readonly string[])[]> {
  const { world } = runtime;
  const statement = { text, ...chanceOf(runtime) };
  runtime.spend(STATEMENT_COST);
  try {
    const result = yield* wait(
      runtime.database.open().then((runner) => runner.run(statement, world.progress.sqlWrites)),
    );
    if (result.outcome !== 'rows') {
      if (result.outcome === 'stopped') runtime.spend(RUNAWAY_COST);
      runtime.quirk('sql-error-is-a-value');
      return [[result.reason]];
    }
    runtime.spend(result.rows.length * (result.rows[0]?.length ?? 0) * CELL_COST);
    if (result.wrote) world.set(world.progress, 'sqlWrites', [...world.progress.sqlWrites, statement]);
    return result.rows;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    runtime.emit({ type: 'error', text: error.message });
    return [[error.message]];
  }
}
