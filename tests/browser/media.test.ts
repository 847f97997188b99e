import { expect } from 'vitest';
import * as browser from './support.ts';
import { act, browserTest, button, downloaded, openSpec, press, sees } from './support.ts';

browserTest('a layout without picture and portrait shows pictures in the log', async () => {
  const page = await openSpec({
    settings: { hideMainPicture: true, inlineImages: true, hidePortrait: true, font: 'Courier New, 10pt' },
    rooms: { Hall: { picture: 'hall.png' } },
    media: { 'hall.png': {} },
  });
  await page.getByRole('log').getByAltText('Picture: hall.png').waitFor();
  expect(await page.locator('.main-picture').count()).toBe(0);
  expect(await button(page, /^Player:/).count()).toBe(0);
  expect(await browser.styleOf(page.getByRole('log'), 'fontFamily')).toMatch(/^"Courier New"/);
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

browserTest('a video plays in the main picture', async () => {
  const recorder = await browser.visit(browser.STATIC_SITE);
  const film = await recorder.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const pen = canvas.getContext('2d')!;
    const recording = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' });
    const chunks = [];
    recording.ondataavailable = ({ data }) => data.size && chunks.push(data);
    recording.start(50);
    while (chunks.length < 3)
      await new Promise((resolve) => requestAnimationFrame(resolve)).then((time) => pen.fillRect(time % 300, 0, 9, 9));
    return [...new Uint8Array(await new Blob(chunks).arrayBuffer())];
  });
  const page = await openSpec({
    media: { 'film.webm': { bytes: new Uint8Array(film) } },
    do: [['CT_DISPLAYPICTURE', 'film.webm']],
  });
  await act(page, 'player', 'Test');
  await page.waitForFunction(() => document.querySelector('.main-picture video')?.played.length > 0);
  expect(await page.locator('.main-picture video').evaluate((video) => video.videoWidth)).toBe(300);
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
