import { isBuilt, isInstalled } from './freshness.js';
import { install } from './install.js';

if (!isInstalled()) {
  console.error('Installing what Tatters needs. Where SQLite has to be compiled, this takes a few minutes.');
  install();
}
if (!isBuilt()) await import('./build.js');
