import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { fixturePath } from '../support/cli.ts';
import { LIGHTHOUSE, scratch, serve, tatters } from '../web/support.ts';
import * as browser from './support.ts';
import { act, answer, atTurn, browserTest, button, inStore, logShows, pick, press, sees, visit } from './support.ts';

async function begin(initScript = undefined) {
  const page = await visit(await serve(LIGHTHOUSE), browser.DESKTOP, initScript);
  await answer(page, 'Robin');
  return page;
}

/** Opening the list of saves stores the autosave first. */
async function settle(page) {
  await press(page, 'Saves');
  await button(page, 'Load Autosave').first().waitFor();
  await press(page, 'Close');
}

const hasKey = (page) => button(page.getByRole('region', { name: 'Inventory' }), 'Key').waitFor();

browserTest('a reload continues with the very last turn, even before the autosave is due', async () => {
  const page = await begin(() => {
    const later = window.setTimeout;
    window.setTimeout = (run, delay) => later(run, delay >= 400 ? 1e6 : delay);
  });
  await act(page, 'Stone', 'Lift');
  expect(await inStore(page, 'autosaves')).toEqual([]);
  await page.reload();
  await logShows(page, 'You pocket the key.');
  await act(page, 'Door (closed)', 'Open');
  await page.reload();
  await logShows(page, 'the door swings in');
  await act(page, 'Key', 'Examine');
  await press(page, 'Undo');
  await atTurn(page, 2);
  await page.reload();
  await atTurn(page, 2);
  await settle(page);
  expect((await inStore(page, 'autosaves')).map(({ summary }) => summary.turn)).toEqual([2]);
});

browserTest('slots have thumbnails, load and are deleted; F8 and F9 work; starting over loses nothing', async () => {
  const page = await begin();
  await act(page, 'Stone', 'Lift');
  await page.keyboard.press('F8');
  await sees(page, 'Saved as “Quicksave”.');
  await act(page, 'Key', 'Examine');
  await press(page, 'Saves');
  await page.getByLabel('Name of the save').fill('With the key');
  await press(page, 'Save');
  await page.getByRole('listitem').filter({ hasText: 'With the key' }).locator('img').waitFor();
  await press(page, 'Close');
  await page.keyboard.press('F9');
  await atTurn(page, 1);
  await press(page, 'More');
  await pick(page, 'Start over');
  await page.locator('#answer').waitFor();
  await press(page, 'Saves');
  await button(page, 'Load Autosave').nth(2).waitFor();
  await press(page, 'Delete Quicksave');
  await press(page, 'Really delete Quicksave');
  await button(page, 'Export Quicksave').waitFor({ state: 'detached' });
  await press(page, 'Load With the key');
  await atTurn(page, 2);
  await hasKey(page);
});

browserTest('a save moves from the terminal to the browser and back', async () => {
  const file = scratch('moved.save');
  const play = (...inputs) => {
    const { stdout } = tatters(['play', LIGHTHOUSE, '--json'], inputs.map((input) => JSON.stringify(input)).join('\n'));
    return JSON.parse(stdout.trim().split('\n').at(-1)!);
  };
  play(
    { type: 'answer', text: 'Sam' },
    { type: 'act', on: 'item', name: 'Stone', action: 'Lift' },
    { type: 'save', file },
  );
  const page = await begin();
  await press(page, 'Saves');
  await browser.choose(page, 'Import a save…', file);
  await button(page, 'Player: Sam').waitFor();
  await act(page, 'Door (closed)', 'Open');
  await press(page, 'Saves');
  writeFileSync(file, (await browser.downloaded(page, () => press(page, 'Export this moment'))).bytes);
  expect(play({ type: 'load', file }, { type: 'go', direction: 'North' }).view).toMatchObject({
    room: 'Kitchen',
    turn: 3,
  });
});

browserTest('a save of the original player loads, and a file that is no save is refused', async () => {
  const page = await begin();
  await press(page, 'Saves');
  await browser.choose(page, 'Import a save…', fixturePath('media/you.png'));
  await sees(page, 'you.png is not a save');
  await press(page, 'Saves');
  await browser.choose(page, 'Import a save…', fixturePath('lighthouse.rsv'));
  await press(page, /^Merge/);
  await logShows(page, /Loaded the RAGS save lighthouse.rsv: its progress is merged/);
  await button(page, 'Room: Kitchen').waitFor();
});

browserTest('two tabs each keep their own progress', async () => {
  const first = await begin();
  await act(first, 'Stone', 'Examine');
  await settle(first);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await atTurn(second, 1);
  await first.bringToFront();
  await act(first, 'Stone', 'Lift');
  await settle(first);
  await second.bringToFront();
  for (let turns = 0; turns < 2; turns++) await act(second, 'Stone', 'Examine');
  await settle(second);
  await Promise.all([first.reload(), second.reload()]);
  await Promise.all([atTurn(first, 2), hasKey(first), atTurn(second, 3)]);
  expect(await inStore(first, 'autosaves')).toHaveLength(2);
});

browserTest('a damaged autosave gives way to the one before, and says so', async () => {
  const page = await begin();
  for (const [thing, action] of [
    ['Stone', 'Lift'],
    ['Key', 'Examine'],
  ]) {
    await act(page, thing, action);
    await settle(page);
  }
  await inStore(page, 'autosaves', (record) => ({ ...record, bytes: record.bytes.slice(0, 300) }));
  await page.reload();
  await sees(page, /is damaged or cut short. An earlier autosave was used./);
  await hasKey(page);
});

browserTest.each([
  [
    'is full',
    () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      }),
  ],
  [
    'is unavailable',
    () =>
      (IDBFactory.prototype.open = () => {
        throw new DOMException('', 'SecurityError');
      }),
  ],
  [
    'was written by a newer Tatters',
    () => (indexedDB.open('tatters', 2).onsuccess = ({ target }) => target.result.close()),
  ],
])('when storage %s, the player is warned and nothing is lost', async (problem, breakStorage) => {
  const page = await begin(breakStorage);
  await act(page, 'Stone', 'Lift');
  await sees(page, `This browser’s storage ${problem}, so your progress may not be kept.`);
  const { name, bytes } = await browser.downloaded(page, () => page.keyboard.press('F8'));
  expect([name, JSON.parse(String(bytes)).summary.turn]).toEqual(['Quicksave.save', 1]);
  await page.reload();
  await hasKey(page);
});

browserTest('what version 1 of the storage holds still opens', async () => {
  const frozen = JSON.parse(readFileSync(fixturePath('frozen/browser-storage-1.json'), 'utf8'));
  const page = await visit(new URL('licences.txt', await serve()).href);
  await page.evaluate(async ({ localStorage: notes, stores }) => {
    const revive = (_, value) => {
      if (value?.$bytes === undefined) return value;
      const bytes = Uint8Array.from(atob(value.$bytes), (letter) => letter.charCodeAt(0));
      return value.$blob === undefined ? bytes : new Blob([bytes], { type: value.$blob });
    };
    Object.assign(localStorage, notes);
    const opening = indexedDB.open('tatters', 1);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, records } of JSON.parse(JSON.stringify(stores), revive)) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
      }
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
  }, frozen);
  await page.goto(new URL('.', page.url()).href);
  await press(page, /^Frozen Pond/);
  await atTurn(page, 3);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('sepia');
  await press(page, 'Saves');
  await press(page, 'Load Quicksave');
  await atTurn(page, 1);
  await logShows(page, 'You skate lap 1.');
  await press(page, 'Settings');
  expect(await page.getByLabel('RAGS 3.0').isChecked()).toBe(true);
});
