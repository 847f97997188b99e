import { printableLine } from '../../model/printable.ts';
import { escapeText } from '../markup.ts';
import { countBySeverity, isClean, SEVERITIES, type Finding, type GameReport } from './finding.ts';
import { counted, faultsIn, notesIn, totalsOf, verdictOf, whereOf, type NoteGroup } from './wording.ts';

const STYLE = `
:root { color-scheme: light dark; --paper: #faf8f3; --card: #fff; --ink: #23211d; --soft: #625e55; --rule: #e2ddd1;
  --error: #b3261e; --warning: #8a5300; --note: #2a5d8f; --clean: #2f6b2a; }
@media (prefers-color-scheme: dark) { :root { --paper: #191816; --card: #22211e; --ink: #ebe7de; --soft: #aca79b;
  --rule: #3a3833; --error: #ff9a90; --warning: #f0bd66; --note: #93c2f0; --clean: #9bd293; } }
body { margin: 0; background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; }
main { max-width: 60rem; margin: auto; padding: 2rem 1rem 4rem; overflow-wrap: anywhere; }
h1, h2, p { margin: 0; }
h2 { font-size: 1.25rem; }
a { color: inherit; }
code { font: 0.85rem/1.5 ui-monospace, monospace; }
section { margin-top: 1.5rem; padding: 1rem 1.25rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.4rem 0; text-align: left; }
th + th, td + td { padding-left: 1rem; text-align: right; white-space: nowrap; width: 1%; font-variant-numeric: tabular-nums; }
td, .finding { border-top: 1px solid var(--rule); }
.finding { margin-top: 0.75rem; padding-top: 0.75rem; }
.finding > code { display: block; margin-top: 0.3rem; padding: 0.3rem 0.6rem; background: var(--paper); border-radius: 6px; }
.tag { margin-right: 0.4rem; padding: 0.05rem 0.5rem; border: 1px solid; border-radius: 1rem; font-size: 0.8rem; white-space: nowrap; }
.soft, summary { color: var(--soft); font-size: 0.9rem; }
summary { cursor: pointer; }
ul { margin: 0.3rem 0; }
${[...SEVERITIES, 'clean'].map((name) => `.${name} { color: var(--${name}); font-weight: 600; }`).join('\n')}
`;

const text = (plain: string): string => escapeText(printableLine(plain));
const codeOf = ({ code }: Finding): string => (code === null ? '' : `<code>${text(code)}</code>`);

function faultHtml(finding: Finding): string {
  const { severity, rule, message } = finding;
  return `<div class="finding"><p><span class="tag ${severity}">${severity}</span> ${text(message)}</p>
<p class="soft">${rule} at <code>${text(whereOf(finding))}</code></p>${codeOf(finding)}</div>`;
}

function noteHtml({ name, message, places }: NoteGroup): string {
  // A note's message is ours, and in Markdown.
  const description = text(message).replace(/`([^`]+)`/g, '<code>$1</code>');
  const items = places.map((place) => `<li><code class="soft">${text(whereOf(place))}</code><br>${codeOf(place)}</li>`);
  return `<div class="finding"><p><span class="tag note">note</span> ${description}</p>
<details><summary>${name} in ${counted(places.length, 'place')}</summary><ul>${items.join('\n')}</ul></details></div>`;
}

const titleOf = ({ title }: GameReport): string => text(title === null ? 'Could not be opened' : title || 'Untitled');

function gameHtml(report: GameReport, index: number): string {
  if (report.findings.length === 0) return '';
  return `<section id="game-${index}"><h2>${titleOf(report)}</h2><p class="soft">${text(report.file)}: ${verdictOf(report)}</p>
${[...faultsIn(report).map(faultHtml), ...notesIn(report).map(noteHtml)].join('\n')}</section>`;
}

function rowHtml(report: GameReport, index: number): string {
  const counts = countBySeverity(report.findings);
  const cells = SEVERITIES.map(
    (severity) => `<td class="${counts[severity] > 0 ? severity : 'soft'}">${counts[severity]}</td>`,
  );
  const title = report.findings.length > 0 ? `<a href="#game-${index}">${titleOf(report)}</a>` : titleOf(report);
  const tag = isClean(report) ? ' <span class="tag clean">clean</span>' : '';
  return `<tr><td>${title}${tag}<br><span class="soft">${text(report.file)}</span></td>${cells.join('')}</tr>`;
}

/** One page that needs no other file, and runs no script. */
export function htmlReport(reports: readonly GameReport[]): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Tatters check</title><style>${STYLE}</style></head>
<body><main><h1>Tatters check</h1><p>${totalsOf(reports)}</p>
<section><table><thead><tr><th>Game</th><th>Errors</th><th>Warnings</th><th>Notes</th></tr></thead><tbody>
${reports.map(rowHtml).join('\n')}
</tbody></table></section>
${reports.map(gameHtml).join('\n')}
</main></body></html>
`;
}
