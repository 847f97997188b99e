import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';
import type { Task } from '../operands/task.ts';
import { replaceMacros, setByMacro } from '../text/replace.ts';
import type { Call, CommandFamily } from './call.ts';

function* setByScript({ text }: Call, engine: Engine): Task {
  const { elements: pairs = [] } = yield* engine.evaluate(replaceMacros(text, engine));
  for (const { elements } of pairs) {
    if (!elements) continue;
    const [key, value] = elements;
    if (!key || !value) fail('the script gave a pair without both a key and a value');
    engine.spend(2);
    setByMacro(key.text, value.text === '' ? ' ' : value.text, engine);
  }
  engine.refresh('portrait');
  engine.refresh('compass');
}

function* executeSql({ part2, text }: Call, engine: Engine): Task {
  if (!engine.dialect.sql) fail('this command needs RAGS 3.0');
  const variable = engine.world.variableNamed(part2);
  if (variable) engine.world.set(variable, 'array', yield* engine.query(text));
}

export const PROGRAM_COMMANDS = {
  CT_Execute_SQL: executeSql,
  CT_JAVA_SET_RAGS: setByScript,
} as const satisfies CommandFamily;
