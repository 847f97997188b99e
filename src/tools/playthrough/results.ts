/** What `tatters test` tells reporters and listeners. These types are public. */

export interface DiffLine {
  /** `-`: the script has it and the game does not. `+`: the other way round. A space: both have it. */
  readonly sign: '-' | '+' | ' ';
  /** Its line in the script; for `+`, the line that it would follow. */
  readonly line: number;
  /** As a script would have it. */
  readonly text: string;
}

export interface TestFailure {
  /** In the script, from 1. It is 0 where the message itself names the place. */
  readonly line: number;
  readonly message: string;
  readonly diff: readonly DiffLine[];
}

/** One script, played with one value for each of its parameters. */
export interface TestResult {
  readonly script: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** `updated`: it differed, and `--update` accepted all of that. `error`: the script or its game cannot be used. */
  readonly status: 'passed' | 'updated' | 'failed' | 'error';
  readonly seconds: number;
  readonly failures: readonly TestFailure[];
}

export type TestSummary = Readonly<Record<TestResult['status'] | 'total' | 'seconds', number>>;

/** Results come in the order of the scripts, however many cores play them. A returned promise is awaited. */
export interface TestListener {
  start?(total: number): unknown;
  result?(result: TestResult): unknown;
  end?(summary: TestSummary): unknown;
}

/** What the default export of a `--plugin` module is called with. The higher a priority, the earlier; 0 if absent. */
export interface TestRegistry {
  /** A reporter runs when `--reporters` names it, and `write` goes where `--out` says. */
  addReporter(name: string, create: (write: (text: string) => void) => TestListener, priority?: number): void;
  /** A listener always runs. */
  addListener(listener: TestListener, priority?: number): void;
}
