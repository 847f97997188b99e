import { FileError } from '../../model/file-error.ts';
import { readExpectation } from './expectation-syntax.ts';
import { readMove } from './move-syntax.ts';
import { readParameter } from './parameters.ts';
import { atLine, isOneOf, Mistake, SCRIPT_VERSION, SETTING_KEYS, SIGNATURE } from './script.ts';
import type { AtLine, Expectation, Move, Parameter, Script, Setting } from './script.ts';
import { cutAt, readText } from './words.ts';

interface OpenStep {
  readonly move?: Move;
  readonly line: number;
  readonly expectations: AtLine<Expectation>[];
}

/** The lines of a text, each with its own line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** Without blank lines and comments. */
function contentOf(text: string): AtLine<{ text: string }>[] {
  return linesOf(text)
    .map((written, index) => ({ text: written.trim(), line: index + 1 }))
    .filter((entry) => entry.text !== '' && !entry.text.startsWith('#'));
}

function versionOf(firstLine = ''): number | undefined {
  const digits = /^tatters\s+playthrough\s+([1-9]\d*)$/i.exec(firstLine)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a file that starts like this is a script, of any version. */
export function looksLikeScript(head: string): boolean {
  return versionOf(contentOf(head)[0]?.text) !== undefined;
}

function checkVersion(name: string, version: number | undefined): void {
  if (version === undefined) {
    throw new FileError(`${name} is not a playthrough script: it must start with "${SIGNATURE} ${SCRIPT_VERSION}".`);
  }
  if (version > SCRIPT_VERSION) {
    throw new FileError(`${name} is a playthrough script of version ${version}, which needs a newer Tatters.`);
  }
}

class ScriptBuilder {
  readonly settings: AtLine<Setting>[] = [];
  readonly parameters: AtLine<Parameter>[] = [];
  readonly steps: OpenStep[] = [];
  private step: OpenStep;

  constructor(firstLine: number) {
    this.steps.push((this.step = { line: firstLine, expectations: [] }));
  }

  add(text: string, line: number): void {
    const [head, value = ''] = cutAt(text, ':');
    const key = head.trim().toLowerCase();
    if (text.startsWith('>')) this.steps.push((this.step = { move: readMove(text.slice(1)), line, expectations: [] }));
    else if (isOneOf(SETTING_KEYS, key)) this.addSetting({ key, value: readText(value), line });
    else if (/^vary\b/.test(key)) this.addParameter({ ...readParameter(head.slice(4).trim(), value), line });
    else this.step.expectations.push({ ...readExpectation(text), line });
  }

  private addSetting(setting: AtLine<Setting>): void {
    const { key } = setting;
    this.declare(key, setting.line, key !== 'mod' && this.settings.some((other) => other.key === key));
    this.settings.push(setting);
  }

  private addParameter(parameter: AtLine<Parameter>): void {
    const repeated = this.parameters.some(({ name }) => name === parameter.name);
    this.declare(`vary ${parameter.name}`, parameter.line, repeated);
    this.parameters.push(parameter);
  }

  /** The opening counts as starting at the last declaration. */
  private declare(key: string, line: number, repeated: boolean): void {
    if (this.step.move) throw new Mistake(`"${key}:" belongs before the first input.`);
    if (repeated) throw new Mistake(`"${key}:" is given twice.`);
    this.steps[0] = this.step = { ...this.step, line };
  }
}

/** Throws a `FileError` that gives the file and line of the first mistake. */
export function parseScript(name: string, text: string): Script {
  const [first, ...rest] = contentOf(text);
  checkVersion(name, versionOf(first?.text));
  const builder = new ScriptBuilder(first?.line ?? 1);
  for (const entry of rest) atLine(name, entry.line, () => builder.add(entry.text, entry.line));
  const { settings, parameters, steps } = builder;
  const unused = parameters.find(
    (parameter) => parameter.name !== 'seed' && !rest.some((entry) => entry.text.includes(`{${parameter.name}}`)),
  );
  if (unused) {
    throw new FileError(`${name}:${unused.line}: Nothing uses this parameter, as "> answer {${unused.name}}" would.`);
  }
  return { name, settings, parameters, steps };
}
