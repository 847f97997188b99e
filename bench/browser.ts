import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/host/node/package-path.ts';
import { median } from './timing.ts';

/** Runs in the page, so that the driver's own delays are not counted. */
function installStopwatch() {
  const untilLaidOut = (isDone) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isDone()) return;
        observer.disconnect();
        document.body.getBoundingClientRect();
        resolve(performance.now());
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    });
  const turn = () => document.querySelector('.game')?.dataset.turn;
  const rest = () => new Promise((resolve) => setTimeout(resolve, 40));

  let chosenAt;
  addEventListener('change', () => (chosenAt = performance.now()), { capture: true });
  window.opened = untilLaidOut(() => turn() !== undefined).then((at) => at - chosenAt);

  let state = 1;
  const pick = (selector) => {
    const found = document.querySelectorAll(selector);
    return found[(state = (state * 48271) % 2147483647) % found.length];
  };
  /** The time of one turn, or nothing if the click began none. */
  window.clickSomething = async () => {
    await rest();
    let button = pick('.way.open[aria-disabled=false], .thing:not(.idle)[aria-disabled=false]');
    if (!button) return void pick('.choices button, .dock button')?.click();
    if (button.matches('.thing')) {
      button.click();
      await rest();
      button = pick('[role=menuitem]:not([aria-haspopup])');
    }
    const before = turn();
    const laidOut = untilLaidOut(() => turn() !== before);
    const start = performance.now();
    button?.click();
    const end = await Promise.race([laidOut, new Promise((resolve) => setTimeout(resolve, 2000))]);
    return end && end - start;
  };
}

/** The static site in a profile of its own, with the game chosen as a file. */
export async function inChromium(browser, game, clicks) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  try {
    const page = await context.newPage();
    await page.goto(pathToFileURL(packagePath('dist', 'web', 'index.html')).href);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Choose a game…' }).click(),
    ]);
    await page.evaluate(installStopwatch);
    // A person takes longer than this to find the file.
    await page.waitForTimeout(500);
    await chooser.setFiles(game);
    const openingMs = await page.evaluate(() => window.opened);
    const turns = [];
    for (let click = 0; click < clicks; click++) turns.push(await page.evaluate(() => window.clickSomething()));
    return { openingMs, turnMs: median(turns.filter(Boolean)) };
  } finally {
    await context.close();
  }
}
