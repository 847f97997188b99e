import { closeSync, existsSync, mkdirSync, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileFailure } from '../../host/node/file-errors.ts';
import { FileError } from '../../model/file-error.ts';
import { looksLikeScript } from '../../tools/playthrough/parse-script.ts';
import { checkReportPath } from '../overwrite.ts';
import { headOfFile } from './script-files.ts';

interface Destination {
  readonly write: (text: string) => void;
  readonly close: () => void;
}

const FILE_NAMES = new Map([
  ['xml', 'report.xml'],
  ['junit', 'junit.xml'],
  ['json', 'report.json'],
]);

function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}

/** An earlier report may be replaced. A game, a script or another of the `inputs` may not. */
function checkPlace(path: string, inputs: readonly string[]): void {
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) return;
  const head = headOfFile(path);
  if (looksLikeScript(head) || inputs.some((input) => realpathSync(input) === realpathSync(path))) {
    throw new FileError(`${path} is a script or another input, so no report is written over it; choose another name.`);
  }
  const root = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE[^>]*>\s*)?<(\w+)/i.exec(head)?.[1];
  const isOtherMarkup = root !== undefined && !/^RAGS/i.test(root);
  if (!isOtherMarkup) checkReportPath(path);
}

/** Not atomic, so that a streamed report can be followed as it grows. */
function toFile(path: string): Destination {
  const descriptor = writing(path, () => openSync(path, 'w'));
  return { write: (text) => writing(path, () => writeFileSync(descriptor, text)), close: () => closeSync(descriptor) };
}

/** Reports that share standard output come one after another. */
function toStandardOutput(isFirst: boolean): Destination {
  const held: string[] = [];
  return {
    write: (text) => void (isFirst ? process.stdout.write(text) : held.push(text)),
    close: () => void process.stdout.write(held.join('')),
  };
}

function pathsFor(names: readonly string[], out: string): Map<string, string> {
  const filed = names.length > 1 ? names.filter((name) => name !== 'console') : names;
  const stats = writing(out, () => statSync(out, { throwIfNoEntry: false }));
  const isFolder = filed.length > 1 || /[\\/]$/.test(out) || stats?.isDirectory();
  if (isFolder && stats?.isFile()) throw new FileError(`${out} is a file, but several reports need a folder.`);
  return new Map(filed.map((name) => [name, isFolder ? join(out, FILE_NAMES.get(name) ?? `${name}.txt`) : out]));
}

/** Where each reporter writes. Beside others, `console` stays on the screen. */
export function openDestinations(
  names: readonly string[],
  out: string | undefined,
  inputs: readonly string[],
): Map<string, Destination> {
  const paths = out === undefined ? new Map<string, string>() : pathsFor(names, out);
  for (const path of paths.values()) writing(path, () => checkPlace(path, inputs));
  const first = names.find((name) => !paths.has(name));
  return new Map(
    names.map((name) => {
      const path = paths.get(name);
      return [name, path === undefined ? toStandardOutput(name === first) : toFile(path)];
    }),
  );
}
