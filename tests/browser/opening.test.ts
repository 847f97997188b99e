import { copyFileSync, readFileSync, truncateSync } from 'node:fs';
import { expect } from 'vitest';
import JSZip from 'jszip';
import { fixturePath, inProject } from '../support/cli.ts';
import { LIGHTHOUSE, scratch, serve } from '../web/support.ts';
import * as browser from './support.ts';
import { act, answer, atTurn, browserTest, button, logShows, openChosen, pick, press, sees, visit } from './support.ts';

const MOD = inProject('examples/lighthouse-mod.xml');

async function expectModded(page) {
  await answer(page, 'Robin');
  await act(page, 'Door (closed)', 'Open');
  await logShows(page, 'The lock has rusted through.');
}

browserTest('a game and its mod can be dropped together', async () => {
  const page = await visit(browser.STATIC_SITE);
  await sees(page, 'Drop a game here');
  const files = [MOD, LIGHTHOUSE].map((path, at) => [`file ${at}`, readFileSync(path).toString('base64')]);
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of files) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, files);
  await expectModded(page);
});

browserTest('a mod can be added first, and a zip of several games asks which', async () => {
  const zip = new JSZip()
    .file('new/light.rag', readFileSync(LIGHTHOUSE))
    .file('old.rag', readFileSync(fixturePath('ancient.rag')));
  const page = await visit(browser.STATIC_SITE);
  await browser.choose(page, 'Add mods first…', MOD);
  await browser.choose(page, 'Choose a game…', {
    name: 'two.zip',
    mimeType: 'application/zip',
    buffer: await zip.generateAsync({ type: 'nodebuffer' }),
  });
  await press(page, 'new/light.rag');
  await expectModded(page);
});

browserTest('an SQLite game is served with a mod', async () => {
  await expectModded(await visit(await serve(fixturePath('frozen/game-1.sqlite'), '--mod', MOD)));
});

browserTest('the folder of an XML game opens with its media', async () => {
  const page = await visit(browser.STATIC_SITE);
  await browser.choose(page, 'Choose a folder…', inProject('examples/orchard'));
  await press(page, /^East/);
  expect(await page.getByAltText('Picture: tree.png').getAttribute('src')).toMatch(/^blob:/);
});

browserTest('a file that cannot be played gets a sentence, and the next one opens', async () => {
  const page = await openChosen(fixturePath('media/you.png'));
  expect(await page.getByRole('alert').innerText()).toMatch(/^you.png is a picture.*not a game/);
  await browser.choose(page, 'Choose a game…', fixturePath('frozen/game-1.sqlite'));
  await sees(page, 'use "tatters serve" to play it');
  await browser.choose(page, 'Choose a game…', fixturePath('ancient.rag'));
  await button(page, 'Bucket (open)').waitFor();
});

browserTest('a chosen game comes back after a reload, and from the recent games', async () => {
  const page = await openChosen(LIGHTHOUSE);
  await answer(page, 'Robin');
  await act(page, 'Stone', 'Lift');
  await expect.poll(async () => (await browser.inStore(page, 'copies')).length, { timeout: 30_000 }).toBe(1);
  await page.reload();
  await atTurn(page, 1);
  await press(page, 'More');
  await pick(page, 'Close the game');
  await button(page, /^The Dark Lighthouse/).waitFor();
  await browser.expectAccessible(page);
  await press(page, /^The Dark Lighthouse/);
  await logShows(page, 'You pocket the key.');
});

browserTest('a file of 3 GB opens, since it is read in slices', async () => {
  const path = scratch('huge.rag');
  copyFileSync(LIGHTHOUSE, path);
  truncateSync(path, 3 * 2 ** 30);
  const page = await openChosen(path);
  await answer(page, 'Robin');
  await logShows(page, 'The ferry is due, Robin');
});
