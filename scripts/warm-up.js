// Runs the command, and keeps the code that V8 compiled on the way for bin/launch.js.
import { writeFileSync } from 'node:fs';
import v8 from 'node:v8';
import { COMPILED, launch } from '../bin/launch.js';

// V8 refuses compiled code that was kept under other flags than those a process starts with.
v8.setFlagsFromString = () => {};

const script = launch();
process.on('exit', () => writeFileSync(COMPILED, script.createCachedData()));
