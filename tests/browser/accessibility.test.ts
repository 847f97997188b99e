import { expect } from 'vitest';
import { gameFile } from '../web/support.ts';
import * as browser from './support.ts';
import { act, browserTest, expectAccessible, pick, press } from './support.ts';

const COLOURS = ['255,255,0', '0,0,128', '0,0,0', '255,255,255', 'red', '128,128,128'];
const ask = (overlay) => ({
  inputType: 'Custom',
  choices: ['[c yellow]Yes[/c]', 'No'],
  style: { overlay },
  pass: [['CT_ENDGAME']],
});

const GAME = {
  settings: { openingMessage: COLOURS.map((colour) => `[c ${colour}]Colour ${colour}[/c]`).join(' ') },
  player: { promptForName: true, portrait: 'you.png', actions: { Dialog: ask(false), Overlay: ask(true) } },
  rooms: { Hall: { picture: 'you.png', exits: { North: 'Hall', Up: 'Hall' } } },
  items: { Lamp: { in: 'room:Hall' }, Key: { in: 'player' } },
  status: { score: 'Score: 0' },
  media: { 'you.png': {} },
};

browserTest.each([
  ['light', 'a desktop', browser.DESKTOP],
  ['sepia', 'a small window', browser.SMALL_WINDOW],
  ['dark', 'a phone', browser.PHONE],
])("axe finds nothing serious in the %s theme on %s, authors' colours included", async (theme, _, device) => {
  const page = await browser.visit(browser.STATIC_SITE, device);
  await press(page, 'Settings');
  await page.getByRole('radio', { name: theme }).check();
  await expectAccessible(page);
  await press(page, 'Close');
  await expectAccessible(page);
  await browser.choose(page, 'Choose a game…', gameFile(GAME));
  await page.locator('#answer').waitFor();
  await expectAccessible(page);
  await browser.answer(page, 'Robin');
  await expectAccessible(page);
  await press(page, /^Player:/);
  await expectAccessible(page);
  await pick(page, 'Overlay');
  await page.locator('.overlay').waitFor();
  await expectAccessible(page);
  await press(page, 'Cancel');
  await page.locator('.overlay').waitFor({ state: 'detached' });
  await act(page, 'player', 'Dialog');
  await expectAccessible(page);
  await press(page, 'No');
  await press(page, 'Load a save');
  await browser.button(page, 'Load Autosave').waitFor();
  await expectAccessible(page);
  const textSize = await page.locator('.log').evaluate((log) => parseFloat(getComputedStyle(log).fontSize));
  expect(textSize).toBeGreaterThanOrEqual(16);
});
