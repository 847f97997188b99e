import { printable } from '../../model/printable.ts';
import { writeMove } from '../playthrough/move-syntax.ts';
import { inputFor } from '../playthrough/moves.ts';
import { Recorder } from '../playthrough/recorder.ts';
import type { Setup } from '../playthrough/setup.ts';
import type { Finding, FindingKind, Sighting, Terrain } from './findings.ts';
import { Scout } from './scout.ts';
import { shorten } from './shorten.ts';

export interface Reproduction extends Omit<Sighting, 'key'> {
  /** How many inputs the script has. */
  readonly inputs: number;
  readonly script: string;
}

export interface ReproductionOrders {
  readonly finding: Finding;
  readonly hung: ReadonlySet<string>;
  /** As the script should name them. */
  readonly files: Pick<Setup, 'game' | 'mods' | 'pick'>;
}

const HEADINGS: Readonly<Record<FindingKind, string>> = {
  crash: 'A bug in Tatters, at the last input:',
  error: 'An error. This passes while it happens; delete the "error:" line to test a repair.',
  hang: 'A hang. This passes while it happens; delete the "error:" line to test a repair.',
  'dead-end': 'A dead end, after the last input.',
  ending: 'An ending.',
  quirk: 'A quirk of RAGS, touched by the last input.',
};

function commentOn({ kind, text }: Sighting): string {
  return [HEADINGS[kind], ...printable(text).split('\n')].map((line) => `# ${line}\n`).join('');
}

/** A short script that leads to the finding, recorded from a new game as `tatters test` will play it. */
export async function reproduce(terrain: Terrain, { finding, hung, files }: ReproductionOrders): Promise<Reproduction> {
  const { seed, moves } = await shorten(terrain, finding, hung);
  const scout = await Scout.start(terrain, seed);
  const recorder = new Recorder({ ...files, seed, now: terrain.now, dialect: terrain.dialect }, scout.play.update);
  let last = scout.opening;
  let unfinished = '';
  for (const move of moves) {
    const input = inputFor(move, scout.play.update);
    last = await scout.step(move);
    if (last.sightings.some(({ kind }) => kind === 'crash')) unfinished = `\n> ${writeMove(move)}\n`;
    else if (typeof input !== 'string') recorder.record(input, scout.play.update);
  }
  scout.play.close();
  // The numbers in its text may differ on the shorter way.
  const seen = last.sightings.find(({ key }) => key === finding.key) ?? finding;
  return {
    kind: seen.kind,
    text: seen.text,
    inputs: moves.length,
    script: commentOn(seen) + recorder.text() + unfinished,
  };
}
