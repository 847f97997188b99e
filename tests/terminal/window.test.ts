import { expect, test } from 'vitest';
import { openGameFile } from '../../src/cli/open.ts';
import { widthOf } from '../../src/ui/terminal/draw/run.ts';
import { LIGHTHOUSE, openWindow } from './support.ts';

const numbered = (count, stem) => Array.from({ length: count }, (_, index) => `${stem} ${index + 1}`);

test('the lighthouse is won with the arrows, and the ending can be undone', async () => {
  const window = await openWindow(await openGameFile(LIGHTHOUSE));
  const pick = async (label, ...options) => {
    for (let tries = 0; tries < 20 && !window.screen().includes(`› ${label}`); tries++) await window.keys('right');
    await window.keys('return');
    for (const option of options) {
      for (let tries = 0; tries < 5 && window.controls.picker.selected.label !== option; tries++)
        await window.keys('down');
      await window.keys('return');
    }
  };
  await window.enter('Robin');
  await pick('Stone', 'Lift');
  await pick('Door', 'Open');
  await pick('North');
  await pick('Cupboard', 'Open');
  await pick('↳ Matches', 'Take');
  await pick('Morwen', 'Ask', 'The lamp');
  await pick('Up');
  await pick('Lens', 'Light');
  await window.keys('space');
  expect(window.screen()).toMatch(/\[Sound: horn.wav][^]*Well done, Robin: 15 points[^]*Undo[^]*Load[^]*Restart/);
  await window.keys('return');
  expect(window.play.update.prompt.type).toBe('turn');
});

test('a submenu opens to the right, and its parent can still be chosen', async () => {
  const window = await openWindow({
    player: { actions: { Sing: ['La.'], Loudly: { parent: 'Sing', pass: ['LA!'] } } },
  });
  await window.keys('down return right return');
  await window.keys('return right left right down return');
  expect(window.log.text()).toMatch(/LA!\n\nPlayer - Sing\nLa\./);
});

test('sixty choices fit a small window, scroll, and narrow to what is typed', async () => {
  const window = await openWindow(
    { do: { inputType: 'Custom', choices: numbered(60, 'Tune') } },
    { width: 30, height: 10 },
  );
  await window.enter('test');
  await window.keys('end up');
  expect(window.screen()).toMatch(/60 of 61[^]*› 60 Tune 60/);
  await window.type('tu 5');
  await window.keys('down return');
  expect(window.log.text()).toMatch(/Tune 50\n/);
});

test('the frame fills any window exactly', async () => {
  const items = Object.fromEntries(numbered(40, '灯台 lantern').map((name) => [name, { in: 'room:Hall' }]));
  const status = { a: 'Long '.repeat(30), b: 'Short' };
  const window = await openWindow({
    items,
    status,
    do: { inputType: 'Custom', choices: numbered(9, 'word '.repeat(30)) },
  });
  for (const step of [() => window.keys('down down'), () => window.enter('test'), () => window.type('x'.repeat(300))]) {
    await step();
    for (const size of [1, 5, 12, 24, 60].flatMap((height) => [1, 8, 40, 200].map((width) => [width, height]))) {
      const rows = window.rows(...size);
      expect([Math.max(size[0], ...rows.map(widthOf)), rows.length]).toEqual(size);
    }
  }
});

test('a long text is shown from its start, and earlier text can be reached', async () => {
  const window = await openWindow({ do: numbered(25, 'Line') });
  await window.enter('test');
  expect(window.screen()).toMatch(/Player - Test\n Line 1\n[^]*more/);
  await window.keys('return');
  expect(window.screen()).toMatch(/Line 25\n─+\n/);
  await window.keys('pageup pageup');
  expect(window.screen()).toContain('Case');
  expect(window.screen()).not.toContain('Line 25');
});

test('Tab completes and cycles, and Up recalls', async () => {
  const window = await openWindow({ player: { actions: { 'Hum high': [], 'Hum low': [] } } });
  const { editor } = window.controls;
  await window.type('hu');
  await window.keys('tab');
  expect(editor.text).toBe('hum ');
  await window.keys('tab tab return up');
  expect(editor.text).toBe('hum low');
});

test("a timer's question sets a half-typed line aside, and the keys on their way do not answer it", async () => {
  const actions = { '<<On Each Turn>>': { inputType: 'Custom', choices: ['Stay', 'Flee'] } };
  const window = await openWindow({ timers: { Bell: { live: true, seconds: 1, actions } } });
  await window.type('loo');
  await window.conversation.tick(1);
  window.controls.interrupt();
  await window.enter('k');
  expect(window.play.update.prompt.type).toBe('choice');
  await window.conversation.perform(window.conversation.understand('flee'));
  expect(window.screen()).toContain('> look');
});

test('watches stay in view beside the trace, and an edit can be undone', async () => {
  const window = await openWindow({ variables: { score: 1 }, do: [['CT_SETVARIABLE', 'score', 'Add', '2']] });
  await window.enter('watch (variable)score', 'trace', 'test');
  expect(window.screen()).toMatch(/│ +command .*CT_SETVARIABLE[^]*\(variable\)score = 3/);
  await window.enter('set (variable)score 9', 'undo');
  expect(window.rows().at(-2)).toContain('(variable)score = 3');
});

test('an error is mentioned once', async () => {
  const window = await openWindow({ variables: { n: 0 }, do: [['CT_SETVARIABLE', 'n', 'Add', 'many']] });
  await window.enter('test', 'again');
  expect(window.log.text().match(/Game error/g)).toHaveLength(1);
});
