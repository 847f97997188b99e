import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';

test('V8 accepts the compiled code that the build kept', () => {
  const code = `process.argv = ['node', 'tatters', '--version'];
    console.log(require(${JSON.stringify(inProject('bin/launch.js'))}).launch().cachedDataRejected);`;
  expect(spawnSync(process.execPath, ['-e', code], { encoding: 'utf8' }).stdout).toMatch(/^false\n\d+\.\d+\.\d+\n$/);
});
