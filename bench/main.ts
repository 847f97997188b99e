import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { findChromium, launchChromium } from '../tests/support/chromium.ts';
import { inChromium } from './browser.ts';
import { bareNode, opening, peakAfter, perSecond, playing } from './command-line.ts';
import { generateGames, LOOP_COMMANDS, LOOP_SCRIPTS } from './games.ts';
import { medians } from './timing.ts';

const short = (number) => Number(number.toPrecision(3)).toLocaleString('en-US');

function row(what, measured, target = '', met = undefined) {
  const verdict = met === undefined ? '' : met ? 'met' : 'MISSED';
  console.log(`  ${what.padEnd(46)}${measured.padEnd(28)}${target.padEnd(10)}${verdict}`.trimEnd());
}

function timeRow(what, ms, base, limit) {
  const inB = (ratio) => (ratio < 1 ? `B / ${short(1 / ratio)}` : `${short(ratio)} B`);
  row(what, `${inB(ms / base)} (${short(ms)} ms)`, inB(limit), ms / base <= limit);
}

function ratioRow(what, value, base, limit, unit) {
  row(what, `${short(value / base)} x (${short(value)} ${unit})`, `${limit} x`, value / base <= limit);
}

async function benchGame(game, saveFile) {
  const { bare, opened, played } = await medians(11, {
    bare: bareNode,
    opened: () => opening(game),
    played: () => playing(game, saveFile),
  });
  console.log(
    `\n${basename(game)}, where B is ${short(bare.ms)} ms and bare Node peaks at ${short(bare.megabytes)} MB`,
  );
  timeRow('file to first prompt, command line', opened.ms, bare.ms, 4);
  timeRow('median turn through --json', played.turnMs, bare.ms, 1 / 50);
  timeRow('save after 200 turns', played.saveMs, bare.ms, 1 / 10);
  row('size of that save', `${short(played.saveKilobytes)} KB`, '30 KB', played.saveKilobytes <= 30);
  ratioRow('peak memory, with those turns and the save', played.megabytes, bare.megabytes, 2.5, 'MB');
  if (!findChromium()) return console.log('  Chromium was not found, so the browser was not measured.');
  const browser = await launchChromium();
  try {
    const { page } = await medians(5, { page: () => inChromium(browser, game, 60) });
    timeRow('file chosen to first prompt, in Chromium', page.openingMs, bare.ms, 8);
    timeRow('median turn in Chromium, click to layout', page.turnMs, bare.ms, 1 / 10);
  } finally {
    await browser.close();
  }
}

async function benchGrowth({ town, tenTowns, muralTown }, saveFile) {
  const { small, large, heavy } = await medians(9, {
    small: () => opening(town),
    large: () => opening(tenTowns),
    heavy: () => opening(muralTown),
  });
  const turns = await medians(5, { small: () => playing(town, saveFile), large: () => playing(tenTowns, saveFile) });
  console.log('\nGrowth, against the generated game');
  ratioRow('ten times the size: opening', large.ms, small.ms, 10, 'ms');
  ratioRow('ten times the size: median turn', turns.large.turnMs, turns.small.turnMs, 2, 'ms');
  ratioRow('a gigabyte more of media: opening', heavy.ms, small.ms, 1.2, 'ms');
  ratioRow('a gigabyte more of media: memory', heavy.megabytes, small.megabytes, 1.2, 'MB');
  ratioRow(
    'peak memory, 100,000 turns against 20,000',
    await peakAfter(town, 100_000),
    await peakAfter(town, 20_000),
    1.2,
    'MB',
  );
}

async function benchLoops({ loops }) {
  console.log('\nTight loops');
  row('commands a second', short(await perSecond(loops, 'Commands', LOOP_COMMANDS)));
  row('scripts a second', short(await perSecond(loops, 'Scripts', LOOP_SCRIPTS)));
}

// npm runs scripts from the project's root, wherever it was called.
const given = process.argv[2] && resolve(process.env.INIT_CWD ?? '', process.argv[2]);
if (given && !existsSync(given)) {
  console.error(`${process.argv[2]} does not exist.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'tatters-bench-'));
try {
  console.log(
    `Node ${process.versions.node} on ${cpus().length} x ${cpus()[0]?.model}. Generating games, 1.3 GB of them…`,
  );
  const games = generateGames(folder);
  await benchGame(given ?? games.town, join(folder, 'bench.save'));
  await benchGrowth(games, join(folder, 'bench.save'));
  await benchLoops(games);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
