import { createInterface } from 'node:readline';
import type { SeveralGamesError } from '../formats/zip/several-games.ts';
import { printableLine } from '../model/printable.ts';

/** Asks on the terminal until it has a number from the list. If the input ends first, the refusal stands. */
export async function askWhichGame(path: string, refusal: SeveralGamesError): Promise<string> {
  const { candidates } = refusal;
  console.error(printableLine(`${path} holds ${candidates.length} games:`));
  candidates.forEach((name, index) => console.error(printableLine(`  ${index + 1}. ${name}`)));
  // The terminal's own line editing is enough, and leaves Ctrl-C as it is.
  const lines = createInterface({ input: process.stdin, terminal: false });
  const ask = (): boolean => process.stderr.write(`Which one? (1-${candidates.length}) `);
  try {
    ask();
    for await (const line of lines) {
      const chosen = candidates[Number(line) - 1] ?? candidates.find((name) => name === line.trim());
      if (chosen !== undefined) return chosen;
      ask();
    }
  } finally {
    lines.close();
  }
  console.error();
  throw refusal;
}
