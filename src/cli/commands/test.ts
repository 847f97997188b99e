import type { Command } from 'commander';
import { FileError } from '../../model/file-error.ts';
import { printableLine } from '../../model/printable.ts';
import { titleOf } from '../../tools/playthrough/reporters/wording.ts';
import { EXIT_FINDINGS, EXIT_MISUSE } from '../exit-codes.ts';
import { jsonText, printLines } from '../output.ts';
import { openDestinations } from '../test/destinations.ts';
import { applyConfig, withTestOptions, type TestOptions } from '../test/options.ts';
import { planRuns, type Planned } from '../test/plan.ts';
import { Registry } from '../test/registry.ts';
import { runPlan } from '../test/run-plan.ts';
import { findScripts } from '../test/script-files.ts';

function listReporters(registry: Registry, { json }: TestOptions): void {
  const reporters = registry.reporters();
  const width = Math.max(...reporters.map(({ name }) => name.length)) + 2;
  if (json) process.stdout.write(jsonText({ reporters }));
  else printLines(reporters.map(({ name, description }) => name.padEnd(width) + description));
}

function listRuns(plan: readonly Planned[], { json }: TestOptions): void {
  const runs = plan.flatMap(({ path, content, variations }) => {
    if (!(content instanceof FileError)) return variations.map((parameters) => ({ script: path, parameters }));
    console.error(printableLine(content.message));
    process.exitCode = EXIT_MISUSE;
    return [];
  });
  if (json) process.stdout.write(jsonText({ runs }));
  else printLines(runs.map(titleOf));
}

/** `--json` takes the place of `console`, and wins over a config file's reporters as any flag does. */
function reportersOf(command: Command): readonly string[] {
  const { json, reporters = ['console'] } = command.opts<TestOptions>();
  if (!json) return reporters;
  const isFlag = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  if (isFlag('json') !== isFlag('reporters')) return isFlag('json') ? ['json'] : reporters;
  return [...new Set(['json', ...reporters.filter((name) => name !== 'console')])];
}

async function test(named: string[], { config }: TestOptions, command: Command): Promise<void> {
  const configured = config === undefined ? [] : applyConfig(command, config);
  const options = command.opts<TestOptions>();
  const { plugin: plugins = [] } = options;
  const registry = new Registry();
  for (const module of plugins) await registry.load(module);
  if (options.listReporters) return listReporters(registry, options);
  const reporters = reportersOf(command);
  registry.check(reporters);
  if (options.update && options.shard) {
    throw new FileError('--update needs every variation of a script, so it cannot be used with --shard.');
  }
  const paths = findScripts(named.length > 0 ? named : configured);
  const plan = planRuns(paths, options);
  if (options.dryRun) return listRuns(plan, options);

  const destinations = openDestinations(reporters, options.out, [...paths, ...plugins, ...(config ? [config] : [])]);
  try {
    const audience = await registry.audience(new Map([...destinations].map(([name, { write }]) => [name, write])));
    const { failed, error } = await runPlan(plan, options, audience);
    if (failed + error > 0) process.exitCode = error > 0 ? EXIT_MISUSE : EXIT_FINDINGS;
  } finally {
    for (const { close } of destinations.values()) close();
  }
}

export function define(command: Command): void {
  withTestOptions(command)
    .description('replay playthrough scripts, and show where the game now plays differently')
    .argument('[scripts...]', 'scripts, or folders to search for them')
    .action(test);
}
