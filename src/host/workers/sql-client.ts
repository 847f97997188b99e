import type { SqlResult, SqlRunner, SqlStatement } from '../../model/host.ts';
import type { Tables } from '../../model/tables.ts';
import { SqlLimit } from '../../sql/errors.ts';
import { STATEMENT_CHARACTERS, STATEMENT_MS, STOPPED } from '../../sql/limits.ts';
import { copyTable, tablesNamedIn } from '../../sql/table-copy.ts';
import type { SqlRequest } from './sql-service.ts';
import { oneAtATime, WorkerClient, type Connect } from './worker-client.ts';

/** For starting, and for loading tables. */
const PATIENT_MS = 60_000;
/** A write that once ran in time must still be repeatable on a slower machine. */
const REPLAY_MS = 4 * STATEMENT_MS;

function sameStatement(a: SqlStatement, b: SqlStatement | undefined): boolean {
  return a === b || (a.text === b?.text && a.seed === b.seed && a.now.ms === b.now.ms);
}

/** Keeps a worker's database in step with the writes of the game being played. */
export class SqlClient implements SqlRunner {
  private worker: WorkerClient<SqlRequest, SqlResult> | undefined;
  private applied: SqlStatement[] = [];
  /** The game's tables are copied only once a statement names them. */
  private readonly copied = new Set<string>();

  constructor(
    private readonly tables: Tables,
    private readonly connect: Connect,
    private readonly wasm?: Uint8Array,
  ) {}

  readonly run = oneAtATime(async (statement: SqlStatement, writes: readonly SqlStatement[]): Promise<SqlResult> => {
    try {
      const continues = this.applied.every((write, index) => sameStatement(write, writes[index]));
      if (!this.worker?.alive || !continues) await this.open();
      for (const write of writes.slice(this.applied.length)) {
        // One that fails now, in another edition of the game, is passed over.
        await this.execute(write, REPLAY_MS);
        this.applied.push(write);
      }
      const result = await this.execute(statement, STATEMENT_MS);
      if (result.outcome === 'rows' && result.wrote) this.applied.push(statement);
      return result;
    } catch (error) {
      // A table may be half copied, so the next statement starts afresh.
      this.close();
      if (error instanceof SqlLimit) return { outcome: 'stopped', reason: error.message };
      throw error;
    }
  });

  close(): void {
    this.worker?.close();
  }

  private async open(): Promise<void> {
    const reused = this.worker?.alive ? this.worker : undefined;
    this.worker = reused ?? new WorkerClient(this.connect);
    this.applied = [];
    this.copied.clear();
    const answer = await this.worker.ask({ open: true, wasm: reused ? undefined : this.wasm }, PATIENT_MS);
    if ('lost' in answer) throw new Error(`The SQL worker did not start: ${answer.cause}`);
  }

  private async execute({ text, seed, now }: SqlStatement, limitMs: number): Promise<SqlResult> {
    if (text.length > STATEMENT_CHARACTERS) throw new SqlLimit(STOPPED.statement);
    for (const name of tablesNamedIn(text)) {
      if (this.copied.has(name)) continue;
      this.copied.add(name);
      for (const part of copyTable(this.tables, name)) {
        const result = await this.ask({ load: part }, PATIENT_MS);
        if (result.outcome === 'failed') throw new Error(`The table ${name} could not be copied: ${result.reason}`);
      }
    }
    return this.ask({ run: { text, seed, now } }, limitMs);
  }

  private async ask(request: SqlRequest, limitMs: number): Promise<SqlResult> {
    const answer = await this.worker?.ask(request, limitMs);
    if (!answer || 'lost' in answer) throw new SqlLimit(answer?.lost === 'late' ? STOPPED.time : STOPPED.memory);
    if (answer.reply.outcome === 'stopped') throw new SqlLimit(answer.reply.reason);
    return answer.reply;
  }
}
