import { launch } from '../bin/launch.js';
import { fromRoot } from './root.js';

/** Options that mean nothing in a browser, and those that mean nothing outside one. */
const TERMINAL_OPTIONS = /^--(json|seed|now|debug|trace|load|record)\b/;
const BROWSER_OPTIONS = /^--(port|no-open)\b/;

function hasDisplay({ DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION }) {
  if (DISPLAY || WAYLAND_DISPLAY) return true;
  return ['darwin', 'win32'].includes(process.platform) && !SSH_CONNECTION;
}

const extra = process.argv.slice(2);
const given = (options) => extra.some((argument) => options.test(argument));
const inBrowser = given(BROWSER_OPTIONS) || (hasDisplay(process.env) && !given(TERMINAL_OPTIONS));

process.argv.splice(2, 0, inBrowser ? 'serve' : 'play', fromRoot('fixtures/lighthouse.rag'));
launch();
