// Starts the bundled command. This folder is CommonJS, and the bundle comes with V8's compiled form of it, because
// Node's module loader and the compiler would otherwise take longer than opening most games.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '..', 'dist', 'node', 'cli.cjs');
/** Compiled code fits only the Node that made it. Any other compiles the bundle as it goes. */
const COMPILED = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}`;

function launch() {
  if (!existsSync(BUNDLE)) {
    console.error('Tatters has not been built: run "npm ci" in its folder.');
    process.exit(2);
  }
  const cachedData = existsSync(COMPILED) ? readFileSync(COMPILED) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
  script.runInThisContext()(createRequire(BUNDLE), (specifier) => import(specifier));
  return script;
}

module.exports = { launch, COMPILED };
