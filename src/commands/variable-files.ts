import { FileError } from '../model/file-error.ts';
import type { Engine } from '../operands/engine.ts';
import type { Task } from '../operands/task.ts';
import type { Call, CommandFamily } from './call.ts';

const variableFiles = (): Promise<typeof import('../formats/serialized/variable-file.ts')> =>
  import('../formats/serialized/variable-file.ts');

function* exportVariable({ part2 }: Call, engine: Engine): Task {
  const variable = engine.world.variableNamed(part2);
  if (!variable) return;
  const { writeVariableFile } = yield* engine.wait(variableFiles);
  const name = `${variable.name.replace(/[^\p{L}\p{N}_-]+/gu, '_')}.rxp`;
  const reply = yield* engine.askForFile({ name, bytes: writeVariableFile(variable) });
  if (reply.kind === 'failed') engine.emit({ type: 'message', text: reply.reason });
}

function* importVariable(_: Call, engine: Engine): Task {
  const reply = yield* engine.askForFile();
  if (reply.kind === 'failed') engine.emit({ type: 'message', text: reply.reason });
  if (reply.kind !== 'done') return;
  const { readVariableFile } = yield* engine.wait(variableFiles);
  try {
    engine.world.importVariable(readVariableFile(reply.name, reply.bytes));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    engine.emit({ type: 'message', text: error.message });
  }
}

export const VARIABLE_FILE_COMMANDS = {
  CT_EXPORTVARIABLE: exportVariable,
  CT_IMPORTVARIABLE: importVariable,
} as const satisfies CommandFamily;
