import type { Writable } from 'node:stream';
import { readLines } from '../../host/node/read-lines.ts';
import type { Input, Port, Update } from '../../model/port.ts';

/** JSON leaves these as they are, but they steer terminals or end lines for some readers. */
const UNSAFE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

function serialise(update: Update): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(update).replace(UNSAFE, escape)}\n`;
}

function answer(port: Port, line: string | Error): Promise<Update> | Update {
  const refuse = (text: string): Update => ({ ...port.update, events: [{ type: 'refused', text }] });
  if (line instanceof Error) return refuse(line.message);
  let input: Input;
  try {
    input = JSON.parse(line) as Input;
  } catch {
    return refuse('That line is not JSON.');
  }
  return port.send(input);
}

/** Writes the opening update, then one update for each line of `input`, until that ends. */
export async function playJson(port: Port, input: AsyncIterable<Uint8Array>, output: Writable): Promise<void> {
  output.write(serialise(port.update));
  for await (const line of readLines(input)) {
    if (!output.write(serialise(await answer(port, line)))) await new Promise((done) => output.once('drain', done));
  }
}
