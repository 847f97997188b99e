import { DIALECTS, dialectVersionOf, type Dialect } from '../../model/dialect.ts';
import type { World } from '../../model/world/world.ts';
import { replaceMacros } from '../../text/replace.ts';
import type { Mention } from '../inspect/steps/mention.ts';
import { variableOrArray } from '../inspect/steps/things.ts';
import { allCommands, type PlacedCommand } from '../inspect/steps/walk.ts';
import { maskMacros, UNKNOWN, type MaskedText } from './macros.ts';
import { Rehearsal } from './rehearsal.ts';

/** A plain macro is a few letters. Anything longer need not be tried. */
const MAYBE_PLAIN = /^\[[a-z./]{3,16}\]$/i;
const LENGTH_MACRO = /^\[(?:col)?len\(/i;

/** What the rules need to know about a game as a whole. */
export class Survey {
  readonly dialect: Dialect;
  readonly commands: readonly PlacedCommand[];
  readonly rehearsal: Rehearsal;
  /** The code of all scripts that set things by macro, in lower case. */
  readonly settingScripts: string;
  private readonly plainMacros = new Map<string, boolean>();
  private readonly refilled: ReadonlySet<string>;

  constructor(readonly world: World) {
    this.dialect = DIALECTS[dialectVersionOf(world.game)];
    this.commands = allCommands(world);
    this.rehearsal = new Rehearsal(world, this.dialect);
    const scripts = this.commands.filter(({ command }) => command.type === 'CT_JAVA_SET_RAGS');
    this.settingScripts = scripts.map(({ command }) => command.text.toLowerCase()).join('\n');
    this.refilled = new Set(this.commands.flatMap((placed) => this.arraysRefilledBy(placed)));
  }

  mask(text: string, mask?: (macro: string) => string): MaskedText {
    return text.includes('[')
      ? maskMacros(text, (candidate) => this.isPlainMacro(candidate), mask)
      : { text, macros: [] };
  }

  /** Whether play can give this variable's array another shape, so that any index may be right. */
  mayBeRefilled({ kind, name }: Mention): boolean {
    return kind === 'variable' && (this.refilled.has(UNKNOWN) || this.refilled.has(name.toLowerCase()));
  }

  /** Whether a script that renames things has this name in quotes. */
  mayBeGiven(name: string): boolean {
    const quoted = ['"', "'"].some((mark) => this.settingScripts.includes(mark + name.toLowerCase() + mark));
    return quoted && this.settingScripts.includes(':name');
  }

  private arraysRefilledBy({ command: { type, part2 } }: PlacedCommand): string[] {
    if (type === 'CT_IMPORTVARIABLE') return [UNKNOWN];
    if (type !== 'CT_Execute_SQL' && !(type === 'CT_VARIABLE_SET_JAVASCRIPT' && part2.includes('Array:'))) return [];
    const { mentions } = variableOrArray(this.mask(part2).text, this.world);
    return mentions.map(({ name }) => (name.includes(UNKNOWN) ? UNKNOWN : name.toLowerCase()));
  }

  private isPlainMacro(candidate: string): boolean {
    if (!MAYBE_PLAIN.test(candidate)) return LENGTH_MACRO.test(candidate);
    if (!this.plainMacros.has(candidate)) {
      this.rehearsal.attempt((engine) =>
        this.plainMacros.set(candidate, replaceMacros(candidate, engine) !== candidate),
      );
    }
    return this.plainMacros.get(candidate) ?? true;
  }
}
