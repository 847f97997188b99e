import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { fixturePath, gameFile, scratch } from '../web/support.ts';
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
const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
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

browserTest('a layout without picture and portrait shows pictures in the log', async () => {
  const page = await openSpec({
    settings: { hideMainPicture: true, inlineImages: true, hidePortrait: true, font: 'Courier New, 10pt' },
    rooms: { Hall: { picture: 'hall.png' } },
    media: { 'hall.png': {} },
  });
  await page.getByRole('log').getByAltText('Picture: hall.png').waitFor();
  expect(await page.locator('.main-picture').count()).toBe(0);
  expect(await button(page, /^Player:/).count()).toBe(0);
  expect(await styleOf(page.getByRole('log'), 'fontFamily')).toMatch(/^"Courier New"/);
});

browserTest('media that the browser cannot play says so and can be downloaded', async () => {
  const film = new Uint8Array([...Buffer.from('RIFF0000AVI '), 1, 2, 3]);
  const page = await openSpec({
    media: { 'film.avi': { bytes: film }, 'tune.mid': { bytes: Buffer.from('MThd....') } },
    do: [
      ['CT_DISPLAYPICTURE', 'film.avi'],
      ['CT_MM_SET_BACKGROUND_MUSIC', 'tune.mid'],
    ],
  });
  await act(page, 'player', 'Test');
  await sees(page, 'This browser cannot play “tune.mid”.');
  await sees(page, 'This browser cannot show “film.avi”.');
  const file = await downloaded(page, () => button(page.locator('.main-picture'), 'Download').click());
  expect(file).toEqual({ name: 'film.avi', bytes: Buffer.from(film) });
});

browserTest('music loops and sounds play, each at its own volume', async () => {
  const notePlays = () => {
    const { play } = HTMLMediaElement.prototype;
    window.played = [];
    HTMLMediaElement.prototype.play = function () {
      return play.call(this).then(() => void window.played.push(this));
    };
  };
  const commands = [
    ['CT_MM_SET_BACKGROUND_MUSIC', 'tune.wav'],
    ['CT_MM_PLAY_SOUNDEFFECT', 'horn.wav'],
  ];
  const page = await openSpec({ media: { 'tune.wav': {}, 'horn.wav': {} }, do: commands }, browser.DESKTOP, notePlays);
  await act(page, 'player', 'Test');
  await page.waitForFunction(() => window.played.length === 2);
  await press(page, 'Mute');
  await press(page, 'Settings');
  await page.getByLabel('Music').fill('25');
  const tracks = await page.evaluate(() =>
    window.played.map(({ loop, volume, muted }) => `${loop} ${volume} ${muted}`),
  );
  expect(tracks.sort()).toEqual(['false 1 true', 'true 0.25 true']);
});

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
  expect(await styleOf(page.getByRole('log'), 'fontSize')).toBe('24px');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('sepia');
  expect((await page.locator('.story').boundingBox())!.width).toBeCloseTo(800, -1);
});

browserTest.each(['2.4.16.0', '3.0.60.0'])(
  "a %s game's text never becomes markup, script or a request",
  async (ragsVersion) => {
    // Were anything fetched, it would be this file of the test's own, which is outside the site.
    const lure = `file://${scratch('lure.png')}`;
    const markup = `<img src="${lure}" onerror="window.ran=1"><script>window.ran=1</script><a href="${lure}">link</a>`;
    const svg = Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" onload="window.ran=1"><image href="${lure}"/></svg>`,
    );
    const game = gameFile({
      settings: {
        ragsVersion,
        title: `</title></script>${markup}`,
        font: `x");background:url(${lure}), 9pt`,
        openingMessage: `${markup}[f a"}*{background:url(${lure})},12]odd[/f]`,
      },
      rooms: { Hall: { overrideName: markup, picture: 'map.svg' } },
      items: { [markup]: { in: 'player' } },
      status: { line: markup },
      media: { 'map.svg': { bytes: svg } },
    });
    const page = await browser.visit(browser.exported(game, 'game.html'));
    await sees(page, 'This browser cannot show “map.svg”.');
    expect(await page.locator('h1').textContent()).toBe(`</title></script>${markup}`);
    expect(await page.locator('#app').locator('script, a, img, image, [onerror]').count()).toBe(0);
    expect(await page.evaluate('window.ran')).toBeUndefined();
  },
);

browserTest('the content policy stops a script that did get into the page', async () => {
  const page = await browser.visit(browser.STATIC_SITE);
  const blocked = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' }));
    return new Promise((resolve) => addEventListener('securitypolicyviolation', (event) => resolve(event.blockedURI)));
  });
  expect([blocked, await page.evaluate('window.ran')]).toEqual(['inline', undefined]);
  expect(page.faults.splice(0)).toHaveLength(1);
  expect(readFileSync(new URL(browser.STATIC_SITE), 'utf8')).toMatch(/default-src 'none'.*connect-src 'none'/);
});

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
  expect(await styleOf(page.getByRole('log').getByText('Turn 1', { exact: true }), 'fontStyle')).toBe('italic');
  await press(page, 'Settings');
  await page.getByLabel('RAGS 2', { exact: true }).click();
  await logShows(page, 'Loaded the game in progress.');
  await page.reload();
  await atTurn(page, 1);
  await act(page, 'player', 'Test');
  await logShows(page, '<i>Turn 2</i>');
});
