import { countBySeverity, isClean, SEVERITIES, type Finding, type GameReport } from './finding.ts';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** `2 errors, 1 note`, or `clean, 1 note`. */
export function verdictOf(report: GameReport): string {
  const counts = countBySeverity(report.findings);
  const parts = SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) =>
    counted(counts[severity], severity),
  );
  return [...(isClean(report) ? ['clean'] : []), ...parts].join(', ');
}

export function totalsOf(reports: readonly GameReport[]): string {
  const clean = reports.filter(isClean).length;
  return `${counted(reports.length, 'game')} checked: ${clean} clean, ${reports.length - clean} with faults.`;
}

export function whereOf({ reference, step }: Finding): string {
  return step === null ? reference : `${reference}, step ${step}`;
}

/** Errors, then warnings. */
export function faultsIn({ findings }: GameReport): Finding[] {
  return ['error', 'warning'].flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
}

export interface NoteGroup {
  readonly name: string;
  readonly message: string;
  readonly places: Finding[];
}

/** A game can lean on one quirk in thousands of places, so notes are told once each. */
export function notesIn({ findings }: GameReport): NoteGroup[] {
  const groups = new Map<string, NoteGroup>();
  for (const finding of findings.filter(({ severity }) => severity === 'note')) {
    const name = finding.quirk ?? finding.rule;
    if (!groups.has(name)) groups.set(name, { name, message: finding.message, places: [] });
    groups.get(name)?.places.push(finding);
  }
  return [...groups.values()];
}
