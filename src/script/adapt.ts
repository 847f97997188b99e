import { dialectEdits } from './dialect-parser.ts';

type Adapted = { readonly source: string } | { readonly syntaxError: string };

/** Rewrites a game's script as standard JavaScript that leaves its value in `RESULT_NAME`. */
export function adaptScript(script: string): Adapted {
  // This deletion is all that RAGS does to keep scripts away from the player's files.
  const code = script.replaceAll('Scripting.FileSystemObject', '');
  try {
    let source = '';
    let copied = 0;
    for (const { start, end, text } of dialectEdits(code)) {
      source += code.slice(copied, start) + text;
      copied = end;
    }
    return { source: source + code.slice(copied) };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return { syntaxError: error.message };
    throw error;
  }
}
