import { QUIRKS, type QuirkId } from '../../model/quirks/index.ts';
import { counted } from '../check/wording.ts';
import type { Coverage, Tally } from './coverage.ts';
import { FINDING_KINDS, isFault, type FindingKind } from './findings.ts';

export interface ReportedFinding {
  readonly kind: FindingKind;
  /** For a quirk, its id. */
  readonly text: string;
  /** The script's path and its number of inputs. Null past the limit of scripts. */
  readonly script: string | null;
  readonly inputs: number | null;
}

/** What `--json` prints. */
interface ExploreReport {
  readonly game: string;
  readonly title: string;
  readonly seed: number;
  readonly turns: number;
  readonly findings: readonly ReportedFinding[];
  readonly coverage: Coverage;
}

const HEADINGS: Readonly<Record<FindingKind, string>> = {
  crash: 'Bugs in Tatters (the game is not at fault; please report them)',
  error: 'Errors',
  hang: 'Stopped hangs',
  'dead-end': 'Dead ends',
  ending: 'Endings',
  quirk: 'Quirks touched',
};
const MAX_MISSED = 5;

function findingLines({ kind, text, script, inputs }: ReportedFinding): string[] {
  const words = kind === 'quirk' ? `${text}: ${QUIRKS[text as QuirkId].description}` : text;
  const lines = kind === 'crash' ? words.split('\n') : [words];
  return [...lines.map((line) => `  ${line}`), ...(script ? [`    ${script} (${counted(inputs ?? 0, 'input')})`] : [])];
}

function tallyLines(label: string, { reached, total, missed }: Tally): string[] {
  const percent = total === 0 ? 100 : Math.floor((100 * reached) / total);
  const more = missed.length > MAX_MISSED ? [`and ${missed.length - MAX_MISSED} more, which --json lists`] : [];
  return [
    `  ${label.padEnd(10)}${reached} of ${total} (${percent}%)`,
    ...[...missed.slice(0, MAX_MISSED).map((name) => `missed ${name}`), ...more].map((line) => `    ${line}`),
  ];
}

export function reportLines({ game, title, seed, turns, findings, coverage }: ExploreReport): string[] {
  const sections = FINDING_KINDS.flatMap((kind) => {
    const found = findings.filter((finding) => finding.kind === kind);
    return found.length > 0 ? ['', `${HEADINGS[kind]}: ${found.length}`, ...found.flatMap(findingLines)] : [];
  });
  const faults = findings.filter(({ kind }) => isFault(kind)).length;
  const ended = findings.some(({ kind }) => kind === 'ending');
  return [
    `${title || game}: ${counted(turns, 'turn')} with seed ${seed}`,
    ...sections,
    '',
    'Coverage',
    ...Object.entries(coverage).flatMap(([label, tally]) => tallyLines(label, tally)),
    '',
    (faults > 0 ? `Found ${counted(faults, 'fault')}.` : 'Found no error, hang or dead end.') +
      (ended ? '' : ' Reached no ending.'),
  ];
}
