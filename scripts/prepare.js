import { install } from './install.js';
import { isInstalled } from './freshness.js';

const { npm_config_global: isGlobal, npm_config_install_links: copies, _PACOTE_NO_PREPARE_: fromGit } = process.env;
// Otherwise npm reports success, and leaves a link to a clone that it has deleted.
if (fromGit && isGlobal === 'true' && copies !== 'true') {
  console.error('To install Tatters globally from a git URL, add --install-links.');
  process.exit(1);
}

// For a global install from a git URL, npm runs this in a clone without first installing what the build needs. No
// install scripts are needed for that, and skipping them keeps this one from starting itself.
if (!isInstalled()) install('--ignore-scripts');
await import('./build.js');
