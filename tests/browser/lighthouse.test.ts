import { describe, expect } from 'vitest';
import { LIGHTHOUSE, serve } from '../web/support.ts';
import * as browser from './support.ts';
import { atTurn, browserTest, button, DESKTOP, exported, logShows, PHONE, visit } from './support.ts';

const WALKTHROUGH = [
  { thing: 'Stone', action: 'Lift', shows: 'You pocket the key.' },
  { thing: 'Door (closed)', action: 'Open', shows: 'the door swings in' },
  { go: 'North: Kitchen', key: 'ArrowUp', shows: 'Café fermé' },
  { thing: 'Cupboard (closed)', action: 'Open', shows: 'The hinges squeal.' },
  { thing: 'Matches', action: 'Take', shows: 'There are 3.' },
  { thing: 'Morwen', list: 'c', action: 'Ask', choice: 'The lamp', shows: 'It has run dry.' },
  { thing: /^Player: Robin/, key: 'p', action: 'Count Score', shows: 'Score 5: you are a visitor.' },
  { go: 'Up: Lamp Room', key: 'NumpadSubtract', shows: 'the great lens' },
  { thing: 'Lens', action: 'Light', shows: 'The wick catches.' },
];

function pointer(page, gesture) {
  return {
    async name(text) {
      await page.locator('#answer').fill(text);
      await button(page, 'OK')[gesture]();
    },
    go: ({ go }) => button(page, go)[gesture](),
    async act({ thing, action }) {
      await button(page, thing)[gesture]();
      await page.getByRole('menuitem', { name: action })[gesture]();
    },
    choose: (label) => button(page, label)[gesture](),
  };
}

function keyboard(page) {
  const focused = () => page.evaluate(() => document.activeElement!.textContent);
  async function stepTo(text, key) {
    for (let presses = 0; (await focused()) !== text; presses++) {
      expect(presses, `${key} never reached ${text}`).toBeLessThan(20);
      await page.keyboard.press(key);
    }
    await page.keyboard.press('Enter');
  }
  return {
    async name(text) {
      await page.locator('#answer:focus').waitFor();
      await page.keyboard.type(`${text}\n`);
    },
    go: ({ key }) => page.keyboard.press(key),
    async act({ thing, key, list = 'o', action }) {
      await page.keyboard.press(key ?? list);
      if (!key) await stepTo(thing, 'Tab');
      await stepTo(action, 'ArrowDown');
    },
    async choose(label) {
      await button(page, label).waitFor();
      await stepTo(label, 'ArrowDown');
    },
  };
}

const WAYS_IN = {
  served: async (device) => visit(await serve(LIGHTHOUSE), device),
  'chosen in the static site': (device) => browser.openChosen(LIGHTHOUSE, device),
  'exported as one file': (device) => visit(exported(LIGHTHOUSE, 'lighthouse.html'), device),
};

const PLAYERS = {
  mouse: [DESKTOP, (page) => pointer(page, 'click')],
  'keyboard alone': [DESKTOP, keyboard],
  'touch at 390x844': [PHONE, (page) => pointer(page, 'tap')],
};

async function win(page, player) {
  await player.name('Robin');
  await logShows(page, 'The ferry is due, Robin');
  for (const [done, step] of WALKTHROUGH.entries()) {
    await (step.go ? player.go(step) : player.act(step));
    await atTurn(page, done + 1);
    if (step.choice) await player.choose(step.choice);
    await logShows(page, step.shows);
  }
  await player.choose('Continue');
  await logShows(page, 'Well done, Robin: 15 points.');
  await button(page, 'Play again').waitFor();
  const lampAndBeam = page.locator('.main-picture img');
  await lampAndBeam.nth(1).waitFor();
  await lampAndBeam.evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

describe.each(Object.entries(WAYS_IN))('the lighthouse, %s', (_, open) => {
  browserTest.each(Object.entries(PLAYERS))('is won by %s', async (_, [device, playerOf]) => {
    const page = await open(device);
    await win(page, playerOf(page));
  });
});

browserTest('the lighthouse, exported as a folder, is won from disk', async () => {
  const page = await visit(exported(LIGHTHOUSE, 'site'));
  await win(page, pointer(page, 'click'));
});
