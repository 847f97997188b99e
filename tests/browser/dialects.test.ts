import { expect } from 'vitest';
import { fixturePath } from '../support/cli.ts';
import { gameFile } from '../web/support.ts';
import * as browser from './support.ts';
import { act, atTurn, browserTest, logShows, press } from './support.ts';

browserTest(
  'the observatory, a RAGS 3.0 game with HTML and SQL, is won; SQLite loads only when it is used',
  async () => {
    const page = await browser.visit(browser.exported(fixturePath('observatory.xml'), 'site'));
    const loaded = [];
    page.on('request', (request) => loaded.push(request.url().replace(/.*\//, '')));
    await page.getByRole('log').getByRole('heading', { name: 'A night of stars' }).waitFor();
    await page.getByAltText('A beam of light').waitFor();
    expect(await page.getByRole('log').locator('ol > li').first().innerText()).toBe('Find the lens.');
    await press(page, 'East: Garden');
    await atTurn(page, 1);
    await act(page, 'Lens', 'Take');
    await press(page, 'West: Dome');
    await atTurn(page, 3);
    expect(loaded).not.toContain('sql-wasm.js');
    await act(page, 'Telescope', 'Observe');
    await act(page, 'Telescope', 'Observe');
    await page.reload();
    await atTurn(page, 5);
    await act(page, 'Logbook', 'Read');
    expect(await page.getByRole('cell').allInnerTexts()).toEqual(['Vega', 'blue', 'Antares', 'red']);
    await browser.expectAccessible(page);
    await act(page, 'Owl', 'Report');
    await logShows(page, 'The chart is complete!');
    expect(loaded).toContain('sql-wasm.js');
  },
);

browserTest('--dialect presets the dialect, and the setting overrides it', async () => {
  const page = await browser.visit(
    browser.exported(gameFile({ do: ['<i>Turn [turns]</i>'] }), 'game.html', '--dialect', '3'),
  );
  await act(page, 'player', 'Test');
  expect(await browser.styleOf(page.getByRole('log').getByText('Turn 1', { exact: true }), 'fontStyle')).toBe('italic');
  await press(page, 'Settings');
  await page.getByLabel('RAGS 2', { exact: true }).click();
  await logShows(page, 'Loaded the game in progress.');
  await page.reload();
  await atTurn(page, 1);
  await act(page, 'player', 'Test');
  await logShows(page, '<i>Turn 2</i>');
});
