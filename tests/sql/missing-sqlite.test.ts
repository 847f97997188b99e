import { expect, test, vi } from 'vitest';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { FileError } from '../../src/model/file-error.ts';

vi.mock('node:module', () => ({
  createRequire: () => () => {
    throw new Error('Cannot find module');
  },
}));

test('without better-sqlite3, SQL says what is missing', async () => {
  const opening = createNodeHost().openSql({ table: () => undefined });
  await expect(opening).rejects.toThrow(FileError);
  await expect(opening).rejects.toThrow("This game's SQL needs the package better-sqlite3");
});
