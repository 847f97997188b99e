import { FileError } from '../../model/file-error.ts';
import type { PlayInput, Update } from '../../model/port.ts';
import { COMMANDS } from './commands.ts';
import { inputIntent, unclear, type Intent, type Menu } from './intent.ts';
import { INSPECTOR_COMMANDS } from './language/command-names.ts';
import { completeLine } from './language/complete.ts';
import { readLine } from './language/read-line.ts';
import { canCancel } from './questions.ts';
import { harmlessName, typedPath } from './saving/paths.ts';
import { guardOverwrite, holdsData } from './saving/save.ts';
import type { Sitting } from './sitting.ts';

/** What commands need of a screen. */
export interface Screen {
  readonly hasKeys: boolean;
  logText(): string;
  quit(): void;
}

const INSPECTING = new RegExp(`^(/?)((?:${INSPECTOR_COMMANDS.join('|')}) .*)$`, 'i');

/** Carries out what the player types or picks. Both screens for people are built on it. */
export class Conversation {
  /** The last move or action. */
  lastAction: Intent | undefined;
  /** Lists that the player has opened, the innermost last. */
  private menus: Menu[] = [];

  constructor(
    readonly sitting: Sitting,
    readonly screen: Screen,
  ) {}

  /** As RAGS shows it: the player's menu hangs on the portrait, and is out of reach when a game hides that. */
  get update(): Update {
    const { update, game } = this.sitting.play;
    return game.settings.hidePortrait ? { ...update, view: { ...update.view, playerMenu: [] } } : update;
  }

  /** The list on offer. */
  get menu(): Menu | undefined {
    return this.menus.at(-1) ?? this.sitting.question;
  }

  get canGoBack(): boolean {
    return this.menus.length > 0 || (this.sitting.begun && canCancel(this.update.prompt));
  }

  get isPaused(): boolean {
    return this.update.prompt.type === 'pause' && !this.menu;
  }

  /** Whether live timers should be running. */
  get timeRuns(): boolean {
    return this.sitting.begun && this.update.view.live && this.update.prompt.type === 'turn';
  }

  understand(line: string): Intent | undefined {
    const { menu, sitting, update } = this;
    // A stray line may leave a menu for the next turn, but must not answer a question hidden behind that menu.
    const insists = menu?.insists || !sitting.begun || update.prompt.type !== 'turn';
    return readLine(line, update, menu && { ...menu, insists });
  }

  complete(line: string): string[] {
    const [, slash = '', inspection] = INSPECTING.exec(line) ?? [];
    const references = inspection ? this.sitting.inspector.complete(inspection).map((each) => slash + each) : [];
    return [...(inspection?.includes('(') ? [] : completeLine(line, this.update, this.menu)), ...references];
  }

  async perform(intent: Intent): Promise<void> {
    if (intent.kind === 'menu') return void this.menus.push(intent.menu);
    if (intent.kind === 'unclear') return this.sitting.narrator.warn(intent.text);
    if (intent.kind !== 'command' || intent.name !== 'cancel') this.menus = [];
    try {
      const next = await this.carryOut(intent);
      if (next) await this.perform(next);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.sitting.narrator.warn(error.message);
    }
  }

  /** Leaves the innermost menu, or cancels the game's question. */
  cancel(): Intent | undefined {
    if (!this.canGoBack) return unclear('There is nothing that can be cancelled.');
    return this.menus.pop() ? undefined : inputIntent({ type: 'cancel' });
  }

  /** Lets real time pass. An open menu stays, unless a timer changes the room or has a question of its own. */
  async tick(seconds: number): Promise<void> {
    const { room } = this.update.view;
    await this.sitting.send({ type: 'tick', seconds });
    if (this.update.prompt.type !== 'turn' || this.update.view.room !== room) this.menus = [];
  }

  private async carryOut(intent: Exclude<Intent, { kind: 'menu' | 'unclear' }>): Promise<Intent | void> {
    if (intent.kind === 'task') return intent.run();
    if (intent.kind === 'command') return COMMANDS[intent.name](this, intent.argument);
    if (intent.input.type === 'act' || intent.input.type === 'go') this.lastAction = intent;
    return this.send(intent.input);
  }

  private async send(input: PlayInput): Promise<Intent | void> {
    const { prompt } = this.update;
    if (prompt.type !== 'file' || input.type !== 'answer') return this.sitting.send(input);
    const text = typedPath(input.text) || (prompt.mode === 'save' ? harmlessName(prompt.name) : '');
    if (!text) return inputIntent({ type: 'cancel' });
    const precious = prompt.mode === 'save' && this.sitting.interactive && holdsData(text);
    return guardOverwrite(text, precious, () => this.sitting.send({ type: 'answer', text }));
  }
}
