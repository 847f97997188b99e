import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { FileError } from '../../model/file-error.ts';
import { oneOf } from '../../model/suggest.ts';
import { consoleReporter } from '../../tools/playthrough/reporters/console.ts';
import { junitReporter } from '../../tools/playthrough/reporters/junit.ts';
import { xmlReporter } from '../../tools/playthrough/reporters/xml.ts';
import type { TestListener, TestRegistry, TestResult } from '../../tools/playthrough/results.ts';
import { jsonText } from '../output.ts';

type CreateReporter = Parameters<TestRegistry['addReporter']>[1];
type Write = (text: string) => void;

interface Entry {
  readonly create: CreateReporter;
  readonly priority: number;
  /** A reporter's. A listener has none. */
  readonly name?: string;
  /** The user's module that added it. */
  readonly module?: string;
}

interface ReporterInfo {
  readonly name: string;
  readonly description: string;
}

function jsonReporter(write: Write): TestListener {
  const results: TestResult[] = [];
  return { result: (result) => results.push(result), end: (summary) => write(jsonText({ summary, results })) };
}

const BUILT_IN = [
  { name: 'console', create: consoleReporter, description: 'a line for each run, and a diff for each failure' },
  { name: 'xml', create: xmlReporter, description: 'XML, written as each run ends' },
  { name: 'junit', create: junitReporter, description: 'JUnit XML, for CI systems' },
  { name: 'json', create: jsonReporter, description: 'one JSON object, as --json prints' },
];

/** A fault in a user's module is told as theirs, and not as a bug of ours. */
async function blaming<Result>(module: string | undefined, work: () => Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (module === undefined) throw error;
    throw new FileError(`The plugin ${module} failed: ${error instanceof Error ? error.message : String(error)}`);
  }
}

/** The reporters and listeners that there are. */
export class Registry {
  private readonly entries: Entry[] = BUILT_IN.map((reporter) => ({ ...reporter, priority: 0 }));

  async load(module: string): Promise<void> {
    if (!existsSync(module)) throw new FileError(`${module} does not exist.`);
    await blaming(module, async () => {
      const { default: register } = (await import(pathToFileURL(module).href)) as { default?: unknown };
      if (typeof register !== 'function') throw new Error('its default export must be a function.');
      await register(this.registryFor(module));
    });
  }

  reporters(): ReporterInfo[] {
    return this.entries.flatMap(({ name, module }) => {
      const description = BUILT_IN.find((reporter) => reporter.name === name)?.description ?? `from ${module}`;
      return name === undefined ? [] : [{ name, description }];
    });
  }

  check(names: readonly string[]): void {
    const known = this.reporters().map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new FileError(`There is no reporter "${unknown}"; choose ${oneOf(known)}.`);
  }

  /** One listener that tells the reporters in `writers`, and all listeners, in order of priority. */
  async audience(writers: ReadonlyMap<string, Write>): Promise<Required<TestListener>> {
    const members: { listener: TestListener; module?: string }[] = [];
    for (const { name, create, module } of this.entries.toSorted((a, b) => b.priority - a.priority)) {
      const write = name === undefined ? () => undefined : writers.get(name);
      if (write) members.push({ listener: await blaming(module, () => create(write)), module });
    }
    const tell = async (call: (listener: TestListener) => unknown): Promise<void> => {
      for (const { listener, module } of members) await blaming(module, () => call(listener));
    };
    return {
      start: (total) => tell((listener) => listener.start?.(total)),
      result: (result) => tell((listener) => listener.result?.(result)),
      end: (summary) => tell((listener) => listener.end?.(summary)),
    };
  }

  private registryFor(module: string): TestRegistry {
    const add = (entry: Entry): void => {
      if (typeof entry.priority !== 'number' || Number.isNaN(entry.priority))
        throw new Error('a priority is a number.');
      this.entries.push({ ...entry, module });
    };
    return {
      addReporter: (name, create, priority = 0) => {
        if (typeof name !== 'string' || !/^\w[\w-]*$/.test(name) || typeof create !== 'function') {
          throw new Error('addReporter takes a name of letters, digits and dashes, and then a function.');
        }
        if (this.entries.some((entry) => entry.name === name))
          throw new Error(`the reporter "${name}" exists already.`);
        add({ name, create, priority });
      },
      addListener: (listener, priority = 0) => {
        if (typeof listener !== 'object' || !listener) throw new Error('addListener takes an object.');
        add({ create: () => listener, priority });
      },
    };
  }
}
