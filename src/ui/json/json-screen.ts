import type { Writable } from 'node:stream';
import { readLines } from '../../host/node/read-lines.ts';
import type { Input, Port, Update } from '../../model/port.ts';
import { printableJson } from '../../model/printable.ts';

function serialise(update: Update): string {
  return `${printableJson(JSON.stringify(update))}\n`;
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
