import { expect, test } from 'vitest';
import { findChromium } from '../support/chromium.ts';

test('Chromium is installed, for the browser tests', ({ skip }) => {
  if (!findChromium() && !process.env.TATTERS_REQUIRE_BROWSER) {
    process.stderr.write('The browser tests were skipped: install Chromium, or name it in TATTERS_CHROMIUM.\n');
    skip();
  }
  expect(findChromium(), 'TATTERS_REQUIRE_BROWSER is set, but no Chromium was found').toBeDefined();
});
