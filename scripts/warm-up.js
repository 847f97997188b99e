// Runs the command, and keeps the code that V8 compiled on the way for bin/launch.js.
import { writeFileSync } from 'node:fs';
import { COMPILED, launch } from '../bin/launch.js';

const script = launch();
process.on('exit', () => writeFileSync(COMPILED, script.createCachedData()));
