import { expect } from 'vitest';
import * as browser from './support.ts';
import { act, atTurn, browserTest, button, downloaded, logShows, openSpec, pick, press, sees } from './support.ts';

const SIXTY = Array.from({ length: 60 }, (_, at) => `Dish ${at + 1}`);
const ask = (choices, overlay) => ({
  inputType: 'Custom',
  title: 'Which?',
  choices,
  style: { overlay },
  pass: ['You chose [inputdata].'],
});
const isInside = (inner, outer) => inner.y >= outer.y - 1 && inner.y + inner.height <= outer.y + outer.height + 1;

browserTest('nested menus reach every level, and a parent can itself be chosen', async () => {
  const page = await openSpec({
    items: {
      Radio: {
        in: 'player',
        actions: {
          Tune: ['Static.'],
          Long: { parent: 'Tune', pass: [] },
          Shipping: { parent: 'Long', pass: ['Fair, later.'] },
        },
      },
    },
    rooms: { Hall: { actions: { Listen: ['A clock ticks.'] } } },
  });
  await button(page, 'Radio').click({ button: 'right' });
  for (const entry of ['Tune', 'Long', 'Shipping']) await pick(page, entry);
  await logShows(page, 'Fair, later.');
  await button(page, 'Radio').dblclick();
  await pick(page, 'Tune');
  await pick(page, 'Tune itself');
  await logShows(page, 'Static.');
  await act(page, 'Room: Hall', 'Listen');
  await act(page, 'Hall', 'Listen');
  expect(await page.getByText('A clock ticks.').count()).toBe(2);
});

browserTest("the compass has twelve ways, each with RAGS's key, and takes the game's own pictures", async () => {
  const keys = {
    North: 'ArrowUp',
    South: 'ArrowDown',
    East: 'ArrowRight',
    West: 'ArrowLeft',
    NorthWest: 'Home',
    NorthEast: 'PageUp',
    SouthWest: 'End',
    SouthEast: 'PageDown',
    Up: 'NumpadSubtract',
    Down: 'NumpadAdd',
    In: 'Insert',
    Out: 'Delete',
  };
  const page = await openSpec({
    rooms: { Maze: { exits: Object.fromEntries(Object.keys(keys).map((way) => [way, 'Maze'])) } },
    media: { 'rose.png': {} },
    do: [
      ['CT_MM_SET_MAIN_COMPASS', 'rose.png'],
      ['CT_MM_SET_UD_COMPASS', 'rose.png'],
    ],
  });
  for (const [done, [way, key]] of Object.entries(keys).entries()) {
    expect(await button(page, `${way}: Maze`).getAttribute('title')).toBe(`${way}: Maze`);
    await page.keyboard.press(key);
    await atTurn(page, done + 1);
    expect((await page.locator('.passage').last().innerText()).trim()).toBe(way);
  }
  await act(page, 'player', 'Test');
  await page.locator('.compass img').nth(1).waitFor();
  await press(page, 'North: Maze');
  await atTurn(page, 14);
});

browserTest.each([
  ['dialog', 'a small window', browser.SMALL_WINDOW],
  ['overlay', 'a small window', browser.SMALL_WINDOW],
  ['overlay', 'a phone', browser.PHONE],
])('sixty choices in a %s fit %s', async (form, _, device) => {
  const page = await openSpec({ do: ask(SIXTY, form === 'overlay') }, device);
  await act(page, 'player', 'Test');
  const choices = page.locator(`${form === 'overlay' ? '.overlay' : '.dock'} .choices`);
  const box = await choices.boundingBox();
  expect(isInside(box, { y: 0, height: device.viewport.height })).toBe(true);
  expect(box!.height).toBeGreaterThan(120);
  await button(page, 'Dish 60').scrollIntoViewIfNeeded();
  expect(isInside(await button(page, 'Dish 60').boundingBox(), box)).toBe(true);
  await page.getByLabel('Filter the choices').fill('h 59');
  await press(page, 'Dish 59');
  await logShows(page, 'You chose Dish 59.');
});

browserTest(
  'a choice is taken by its number, or cancelled by Escape, and input is dropped while one is pending',
  async () => {
    const page = await openSpec({ do: ask(['Tea', 'Cocoa'], false), rooms: { Hall: { exits: { North: 'Hall' } } } });
    await act(page, 'player', 'Test');
    await page.keyboard.press('2');
    await logShows(page, 'You chose Cocoa.');
    await act(page, 'player', 'Test');
    await page.keyboard.press('Escape');
    await page.locator('.dock').waitFor({ state: 'detached' });
    await button(page, 'North: Hall').evaluate((way) => (way.click(), way.click()));
    await atTurn(page, 3);
    await press(page, 'Undo');
    await atTurn(page, 2);
    expect(await page.getByRole('log').getByText('North', { exact: true }).count()).toBe(1);
  },
);

browserTest('errors are a quiet notice with details, and messages a dialog', async () => {
  const page = await openSpec({
    player: { promptForName: true },
    do: [['CT_MOVECHAR', 'Nobody', 'x'], ['CT_MOVECHAR', 'Nobody', 'y'], 'Done.'],
  });
  await press(page, 'OK');
  await sees(page, 'Sorry, you can not enter an empty player name.');
  await page.keyboard.press('Enter');
  await browser.answer(page, 'Robin');
  await act(page, 'player', 'Test');
  await logShows(page, 'Done.');
  expect(await page.getByRole('dialog').count()).toBe(0);
  await press(page, '2 game errors');
  expect(await page.getByRole('dialog').innerText()).toContain('CT_MOVECHAR');
});

browserTest('live timers run in real time', async () => {
  const page = await openSpec({
    timers: { Clock: { live: true, seconds: 1, actions: { '<<On Turn 1>>': ['The clock strikes.'] } } },
  });
  await logShows(page, 'The clock strikes.');
  expect(await page.locator('.turn').innerText()).toBe('Turn 0');
});

browserTest('a variable that the game exports is downloaded, and can be given back', async () => {
  const page = await openSpec({
    variables: { coins: 7 },
    do: [
      ['CT_EXPORTVARIABLE', 'coins'],
      ['CT_SETVARIABLE', 'coins', 'Equals', '0'],
      ['CT_IMPORTVARIABLE'],
      'Coins: [v:coins]',
    ],
  });
  await act(page, 'player', 'Test');
  const { name, bytes } = await downloaded(page, () => press(page, 'OK'));
  await browser.choose(page, 'Choose the file…', { name, buffer: bytes, mimeType: 'application/octet-stream' });
  await logShows(page, 'Coins: 7');
  expect(name).toBe('coins.rxp');
});
