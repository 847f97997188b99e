import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { gameFile, scratch } from '../web/support.ts';
import * as browser from './support.ts';
import { browserTest, sees } from './support.ts';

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
