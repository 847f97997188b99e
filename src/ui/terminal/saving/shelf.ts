import type { Series } from '../../../host/node/save-store.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Files } from '../../../model/host.ts';
import type { NamedBytes, SaveSummary } from '../../../saves/play.ts';
import { summariseSave } from '../../../saves/save-file.ts';

/** A stored save that can be read. */
export interface Shelved {
  readonly series: Series;
  readonly label: string;
  readonly file: NamedBytes;
  readonly summary: SaveSummary;
}

interface Shelf {
  readonly saves: readonly Shelved[];
  /** A sentence for each series whose newest file cannot be used. */
  readonly problems: readonly string[];
}

const labelOf = ({ kind, name }: Series): string =>
  ({ slot: name, auto: 'autosave', piped: 'autosave of a piped run' })[kind];

/** A series' newest readable generation. If that is an ending, the last one before it too. */
async function readSeries(series: Series, files: Files): Promise<Shelf> {
  const saves: Shelved[] = [];
  let problem: string | undefined;
  for (const path of series.paths) {
    try {
      const bytes = await files.read(path);
      const summary = summariseSave({ name: path, bytes });
      if (saves.length && summary.ended) continue;
      const label = labelOf(series) + (saves.length ? ', before the ending' : '');
      saves.push({ series, label, file: { name: label, bytes }, summary });
      if (!summary.ended || series.kind === 'slot') break;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (saves.length === 0) problem ??= error.message;
    }
  }
  const remedy = saves.length ? ' An earlier save takes its place.' : '';
  return { saves, problems: problem ? [problem + remedy] : [] };
}

/** Reads the series in order, and stops once it has `enough` saves. */
export async function readShelf(all: readonly Series[], files: Files, enough = Infinity): Promise<Shelf> {
  const saves: Shelved[] = [];
  const problems: string[] = [];
  for (const series of all) {
    if (saves.length >= enough) break;
    const shelf = await readSeries(series, files);
    saves.push(...shelf.saves);
    problems.push(...shelf.problems);
  }
  return { saves, problems };
}

export function describeSave({ room, turn, savedAt, ended }: SaveSummary): string {
  const saved = new Date(savedAt);
  const local = new Date(saved.getTime() - saved.getTimezoneOffset() * 60_000);
  const time = Number.isNaN(local.getTime()) ? '' : local.toISOString().slice(0, 16).replace('T', ' ');
  return [room, `turn ${turn}`, ended ? 'ended' : '', time].filter(Boolean).join(', ');
}
