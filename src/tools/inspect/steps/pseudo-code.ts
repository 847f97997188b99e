import { isLoop } from '../../../conditions/table.ts';
import type { Action, Condition, Step } from '../../../model/action.ts';
import type { World } from '../../../model/world/world.ts';
import { quote } from '../syntax.ts';
import { choicesText, stepText } from './step-text.ts';

interface CodeLine {
  /** The number that findings give. Null for a line such as `else`. */
  readonly step: number | null;
  readonly depth: number;
  readonly text: string;
}

class Writer {
  readonly lines: CodeLine[] = [];
  private stepsWritten = 0;

  constructor(
    private readonly action: Action,
    private readonly world: World,
  ) {}

  write(): void {
    const { inputType, title, choices, failOnFirst } = this.action;
    const { conditions, pass, fail } = this.action.body();
    if (inputType !== 'None') {
      const question = title === '' ? '' : `${quote(title)} `;
      this.line(0, `ask ${question}(${inputType})${inputType === 'Custom' ? choicesText(choices) : ''}`);
    }
    if (conditions.length > 0) {
      this.block(0, failOnFirst ? 'test, until one fails' : 'test each', conditions);
      this.block(0, failOnFirst ? 'when all passed' : 'when any passed', pass);
      this.block(0, failOnFirst ? 'when one failed' : 'when all failed', fail);
    } else {
      this.steps(0, pass);
      this.block(0, 'never run', fail);
    }
  }

  private line(depth: number, text: string): void {
    this.lines.push({ step: null, depth, text });
  }

  private step(depth: number, step: Step, prefix = ''): void {
    this.lines.push({ step: ++this.stepsWritten, depth, text: prefix + stepText(step, this.action, this.world) });
  }

  private block(depth: number, heading: string, steps: readonly Step[]): void {
    if (steps.length === 0) return;
    this.line(depth, heading);
    this.steps(depth + 1, steps);
  }

  private steps(depth: number, steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.kind === 'command') this.step(depth, step);
      else this.condition(depth, step, '');
    }
  }

  private condition(depth: number, condition: Condition, prefix: string): void {
    this.step(depth, condition, prefix);
    this.steps(depth + 1, condition.pass);
    const [next, surplus] = condition.fail;
    if (isLoop(condition)) this.block(depth, 'never run', condition.fail);
    else if (next?.kind === 'condition' && !surplus && !isLoop(next)) this.condition(depth, next, 'else ');
    else this.block(depth, 'else', condition.fail);
  }
}

export function pseudoCode(action: Action, world: World): CodeLine[] {
  const writer = new Writer(action, world);
  writer.write();
  return writer.lines;
}

/** The lines indented, with their numbers in a margin. */
export function listing(lines: readonly CodeLine[]): string[] {
  const width = String(lines.findLast((line) => line.step !== null)?.step ?? '').length;
  return lines.map(({ step, depth, text }) => `${String(step ?? '').padStart(width)}  ${'  '.repeat(depth)}${text}`);
}
