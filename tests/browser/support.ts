import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium, launchChromium } from '../support/chromium.ts';
import { inProject } from '../support/cli.ts';
import { gameFile, scratch, tatters } from '../web/support.ts';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const SMALL_WINDOW = { viewport: { width: 720, height: 480 } };
export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
export const STATIC_SITE = pathToFileURL(inProject('dist/web/index.html')).href;

export const browserTest = test.skipIf(!findChromium());

let launching;
afterAll(async () => (await launching)?.close());

/**
 * A page with storage of its own. Whatever the test does in it, the test fails if a request goes anywhere but to the
 * site itself, if the content policy is broken, or if an exception goes uncaught.
 */
export async function visit(address, device = DESKTOP, initScript = undefined) {
  const context = await (await (launching ??= launchChromium())).newContext(device);
  // Sooner than the test's own limit, so that a failure names what it waited for.
  context.setDefaultTimeout(40_000);
  const site = new URL('.', address).href;
  const faults = [];
  context.on('request', (request) => {
    if (![site, 'blob:', 'data:'].some((start) => request.url().startsWith(start))) faults.push(request.url());
  });
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  if (initScript) await context.addInitScript(`if (location.href !== 'about:blank') (${initScript})()`);
  const page = await context.newPage();
  await page.goto(address);
  return Object.assign(page, { faults });
}

export async function choose(page, button, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, button)]);
  await chooser.setFiles(files);
}

/** The static site, from disk, with these files chosen. */
export async function openChosen(files, device = DESKTOP, initScript = undefined) {
  const page = await visit(STATIC_SITE, device, initScript);
  await choose(page, 'Choose a game…', files);
  return page;
}

export async function openSpec(spec, device = DESKTOP, initScript = undefined) {
  const page = await openChosen(gameFile(spec), device, initScript);
  await page.locator('.game').waitFor();
  return page;
}

/** Exports a game as `name`, and gives the address of its page on disk. */
export function exported(game, name, ...flags) {
  const out = scratch(name);
  expect(tatters(['export', game, out, ...flags])).toMatchObject({ status: 0 });
  return pathToFileURL(out).href + (name.endsWith('.html') ? '' : '/index.html');
}

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const press = (page, name) => button(page, name).click();
export const pick = (page, name) => page.getByRole('menuitem', { name }).click();
export const sees = (page, text) => page.getByText(text).first().waitFor();
export const logShows = (page, text) => page.getByRole('log').getByText(text).last().waitFor();
export const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
export const atTurn = (page, turn) => page.locator(`.game[data-turn="${turn}"]`).waitFor();

/** Chooses an action from the menu of a thing, or of the player, and waits for the turn to begin. */
export async function act(page, owner, action) {
  const turn = Number(await page.locator('.game').getAttribute('data-turn'));
  await press(page, owner === 'player' ? /^Player:/ : owner);
  await pick(page, action);
  await atTurn(page, turn + 1);
}

export async function answer(page, text) {
  await page.locator('#answer').fill(text);
  await press(page, 'OK');
  await page.locator('#answer').waitFor({ state: 'detached' });
}

export async function downloaded(page, cause) {
  const [download] = await Promise.all([page.waitForEvent('download'), cause()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function expectAccessible(page) {
  await page.evaluate(`${axe.source};0`);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"], preload: false })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

/** Runs `change` on every record of one of the page's stores, and gives the records as they were. */
export function inStore(page, name, change = undefined) {
  return page.evaluate(`new Promise((resolve) => {
    indexedDB.open('tatters').onsuccess = ({ target: { result: database } }) => {
      const store = database.transaction('${name}', 'readwrite').objectStore('${name}');
      const change = ${change};
      const reading = store.getAll();
      reading.onsuccess = () => change && reading.result.forEach((record) => store.put(change(record)));
      store.transaction.oncomplete = () => (database.close(), resolve(reading.result));
    };
  })`);
}
