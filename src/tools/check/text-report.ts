import type { Finding, GameReport } from './finding.ts';
import { counted, faultsIn, notesIn, verdictOf, whereOf, type NoteGroup } from './wording.ts';

const PLACES_OF_A_NOTE = 3;

function faultLines(finding: Finding): string[] {
  const { severity, rule, message, code } = finding;
  return [`  ${severity} ${rule}: ${message}`, `    at ${whereOf(finding)}${code === null ? '' : `: ${code}`}`];
}

function noteLines({ name, message, places }: NoteGroup): string[] {
  const rest = places.length - PLACES_OF_A_NOTE;
  return [
    `  note ${name}: ${message}`,
    ...places.slice(0, PLACES_OF_A_NOTE).map((place) => `    at ${whereOf(place)}`),
    ...(rest > 0 ? [`    and ${counted(rest, 'more place')}, which --json and --html list`] : []),
  ];
}

/** One game's report for a terminal, which must still make each line printable. */
export function reportLines(report: GameReport): string[] {
  const heading = `${report.file}${report.title ? ` (${report.title})` : ''}: ${verdictOf(report)}`;
  return [heading, ...faultsIn(report).flatMap(faultLines), ...notesIn(report).flatMap(noteLines)];
}
