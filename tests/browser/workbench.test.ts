import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { gameFile, serve } from '../web/support.ts';
import { act, atTurn, browserTest, expectAccessible, logShows, openSpec, pick, press, sees, visit } from './support.ts';

const counting = (text) => ({
  variables: { score: 0 },
  status: { score: 'Score [v:score]' },
  rooms: { Hall: { exits: { North: 'Study', Down: 'Cellar' } }, Study: { exits: { South: 'Hall' } }, Cellar: {} },
  do: [['CT_SETVARIABLE', 'score', 'Add', '1'], `${text} [v:score].`],
});

browserTest('the inspector completes, sets undoably, watches and freezes, beside the trace', async () => {
  const page = await openSpec(counting('Count'));
  await press(page, 'More');
  await pick(page, 'Inspector');
  const line = page.getByRole('combobox');
  const run = async (text) => (await line.fill(text), line.press('Enter'));
  const watched = (value) => page.getByRole('list', { name: 'Watches' }).getByText(value, { exact: true }).waitFor();
  await line.fill('watch (variable)sc');
  await page.getByRole('option', { name: 'watch (variable)score' }).waitFor();
  await expectAccessible(page);
  await line.press('Tab');
  await line.press('Enter');
  await watched('0');
  await run('set (variable)score 40');
  await sees(page, 'Score 40');
  await press(page, 'Undo');
  await watched('0');
  await page.getByLabel('Record').check();
  await act(page, 'player', 'Test');
  await watched('1');
  expect(await page.getByRole('group', { name: 'Trace' }).innerText()).toContain('CT_SETVARIABLE');
  await press(page, 'Freeze (variable)score');
  await sees(page, '1 (frozen)');
  await act(page, 'player', 'Test');
  expect(await page.getByText('Count 1.').count()).toBeGreaterThanOrEqual(2);
});

browserTest('the map shows only the rooms visited so far', async () => {
  const page = await openSpec(counting('Count'));
  await press(page, 'Map');
  await press(page, 'North: Study');
  await page.locator('.map [aria-current]', { hasText: 'Study' }).waitFor();
  expect(await page.locator('.map li').allInnerTexts()).toEqual(['Hall', 'Study']);
  await expectAccessible(page);
});

browserTest('serve --watch takes each edit and keeps the progress, and survives a faulty one', async () => {
  const path = gameFile(counting('Count'));
  const page = await visit(await serve(path, '--watch'));
  await act(page, 'player', 'Test');
  writeFileSync(path, '<RAGSGAME><Rooms>');
  await sees(page, /game\.xml.*line 1/);
  gameFile(counting('Edited'), path);
  await logShows(page, 'The edited game was loaded.');
  await atTurn(page, 1);
  await act(page, 'player', 'Test');
  await logShows(page, 'Edited 2.');
});
