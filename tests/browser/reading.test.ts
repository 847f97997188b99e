import { expect } from 'vitest';
import { gameFile } from '../web/support.ts';
import * as browser from './support.ts';
import { act, browserTest, downloaded, logShows, openSpec, pick, press, sees } from './support.ts';

browserTest(
  'the log goes to the start of new text, keeps little in the page, and is searched and saved whole',
  async () => {
    const page = await openSpec({
      rooms: { Hall: { description: 'Lap [turns].', exits: { North: 'Hall' } } },
      do: Array.from({ length: 60 }, (_, line) => `Line ${line}`),
    });
    await page.evaluate(async () => {
      const changed = () =>
        new Promise((resolve) =>
          new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(
            document.querySelector('.game')!,
            { attributes: true },
          ),
        );
      for (let lap = 0; lap < 150; lap++) {
        document.querySelector('.way.open')!.click();
        await changed();
      }
    });
    await act(page, 'player', 'Test');
    await page.waitForFunction(() => {
      const [log, newest] = ['.log', '.passage:last-of-type'].map((selector) =>
        document.querySelector(selector)!.getBoundingClientRect(),
      );
      return newest.top >= log.top && newest.top < log.top + 30;
    });
    expect(await page.locator('.passage').count()).toBeLessThan(50);
    expect(await page.getByRole('log').getAttribute('aria-live')).toBe('polite');

    await page.keyboard.press('/');
    await page.getByRole('textbox', { name: 'Search the log' }).fill('lap 7.');
    await sees(page, '1 of 1');
    await logShows(page, 'Lap 7.');
    expect(await page.evaluate(() => [...CSS.highlights.get('current-match')!].join())).toBe('Lap 7.');
    await page.keyboard.press('Escape');
    await logShows(page, 'Line 59');
    await press(page, 'Show earlier text');
    await logShows(page, 'Lap 80.');
    await press(page, 'More');
    const { bytes } = await downloaded(page, () => pick(page, 'Save the log'));
    expect(String(bytes)).toMatch(/^Case\n.*Lap 1\..*Lap 150\..*Line 59\n$/s);
  },
);

browserTest('the theme, the text size and the panes are remembered', async () => {
  const page = await browser.visit(browser.exported(gameFile({}), 'game.html'));
  await page.getByRole('separator', { name: 'Width of the story' }).hover();
  await page.mouse.down();
  await page.mouse.move(800, 300);
  await page.mouse.up();
  await press(page, 'Settings');
  await page.getByLabel('Sepia').check();
  await page.getByLabel('Text size').fill('24');
  await page.reload();
  expect(await browser.styleOf(page.getByRole('log'), 'fontSize')).toBe('24px');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('sepia');
  expect((await page.locator('.story').boundingBox())!.width).toBeCloseTo(800, -1);
});
