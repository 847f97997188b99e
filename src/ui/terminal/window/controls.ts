import type { Conversation } from '../conversation.ts';
import { commandIntent, inputIntent, type Intent } from '../intent.ts';
import { questionFor } from '../questions.ts';
import { QUICK_SLOT } from '../saving/save.ts';
import { LineEditor } from './line-editor.ts';
import type { LogPane } from './log-pane.ts';
import { Panel } from './panel.ts';
import { Picker } from './picker.ts';
import type { Press } from './tty.ts';

/** Typing counts as unbroken while the keys come this fast. */
const TYPING_GAP_MS = 700;

const FUNCTION_KEYS: Readonly<Record<string, Intent>> = {
  f1: commandIntent('help'),
  f8: commandIntent('save', QUICK_SLOT),
  f9: commandIntent('load', QUICK_SLOT),
};

const isText = ({ text, ctrl, meta }: Press): boolean => !ctrl && !meta && /^\P{Cc}+$/u.test(text ?? '');

/** What each key does, given what is on screen. */
export class Controls {
  readonly editor = new LineEditor();
  readonly panel = new Panel();
  /** The player has begun to pick something, so Enter takes it even if text is unread. */
  aiming = false;
  private readonly pickers = new WeakMap<object, Picker>();
  /** A line that a timer's question interrupted. It comes back at the next turn. */
  private setAside = '';
  private typingUntil = 0;
  private interrupted = false;

  constructor(
    private readonly conversation: Conversation,
    private readonly log: LogPane,
  ) {}

  /** A menu keeps its place while a submenu is open. */
  get picker(): Picker | undefined {
    const { menu } = this.conversation;
    if (menu && !this.pickers.has(menu)) this.pickers.set(menu, new Picker(menu));
    return menu && this.pickers.get(menu);
  }

  get atTurn(): boolean {
    return this.conversation.update.prompt.type === 'turn' && !this.conversation.menu;
  }

  /** A timer has asked something. Keys that were meant for the turn must not answer it. */
  interrupt(): void {
    this.setAside = this.editor.take();
    this.interrupted = true;
  }

  /** Brings the parts into line with the game, after anything has happened. */
  settle(width: number): void {
    if (this.atTurn && this.setAside) {
      this.editor.text = this.setAside;
      this.setAside = '';
      this.panel.focused = false;
    }
    this.panel.lay(this.conversation.update.view, width);
    this.picker?.narrow(this.editor.text);
  }

  async press(press: Press): Promise<void> {
    this.interrupted &&= Date.now() < this.typingUntil;
    if (!this.interrupted || isText(press)) this.typingUntil = Date.now() + TYPING_GAP_MS;
    if (this.interrupted) {
      if (isText(press)) this.setAside += press.text;
      return;
    }
    await this.perform(this.intentOf(press));
  }

  /** A click that hits nothing works like the space bar. */
  async click(intent: Intent | undefined): Promise<void> {
    if (intent) this.editor.take();
    await this.perform(intent ?? this.readOn());
  }

  private async perform(intent: Intent | void): Promise<void> {
    if (!intent) return;
    const onlyNavigates = intent.kind === 'menu' || (intent.kind === 'command' && intent.name === 'cancel');
    if (!onlyNavigates) this.log.separate();
    this.aiming = onlyNavigates;
    await this.conversation.perform(intent);
    if (this.conversation.sitting.play.tracing && intent.kind === 'input') this.log.followToEnd();
  }

  private intentOf(press: Press): Intent | void {
    const name = press.ctrl ? `ctrl-${press.name}` : (press.name ?? '');
    const idle = this.editor.text === '';
    switch (name) {
      case 'return':
      case 'enter':
        return idle && this.log.below && !this.aiming ? this.log.page(1) : this.submit();
      case 'escape':
        return this.escape();
      case 'pageup':
      case 'pagedown':
        return this.log.page(name === 'pageup' ? -1 : 1);
      case 'up':
      case 'down':
        return this.vertical(name === 'up' ? -1 : 1);
      case 'ctrl-p':
      case 'ctrl-n':
        this.panel.focused = false;
        return void this.editor.recall(name === 'ctrl-p' ? -1 : 1);
      case 'tab':
        this.panel.focused = false;
        return this.editor.complete((line) => this.conversation.complete(line), press.shift ? -1 : 1);
      case 'ctrl-d':
        return idle ? commandIntent('quit') : this.type(press);
    }
    if (idle && (name === 'left' || name === 'right')) return this.horizontal(name === 'left' ? -1 : 1);
    if (idle && this.picker && (name === 'home' || name === 'end'))
      return this.picker.page(name === 'home' ? -Infinity : Infinity);
    if (idle && name === 'space' && (this.log.below || this.conversation.isPaused)) return this.readOn();
    return FUNCTION_KEYS[name] ?? this.type(press);
  }

  /** Shows more of a long text, or at its end, ends a pause. */
  private readOn(): Intent | void {
    if (this.log.below) return this.log.page(1);
    if (this.conversation.isPaused) return inputIntent({ type: 'continue' });
  }

  private type(press: Press): void {
    this.editor.edit(press);
    if (this.editor.text && !this.picker) this.panel.focused = false;
  }

  private submit(): Intent | undefined {
    const { picker, conversation } = this;
    const line = this.editor.take();
    if (picker && (line === '' || picker.moved)) return picker.selected?.intent;
    if (line === '' && this.atTurn) return this.panel.focused ? this.panel.selected?.intent() : undefined;
    const intent = conversation.understand(line);
    // Several options fit what was typed, and the list shows which of them Enter takes.
    if (picker?.selected && intent?.kind === 'unclear') return picker.selected.intent;
    if (!picker && !questionFor(conversation.update.prompt)) this.editor.remember(line);
    if (intent?.kind === 'unclear') return { kind: 'unclear', text: `"${line.trim()}"? ${intent.text}` };
    return intent;
  }

  private escape(): Intent | void {
    if (this.editor.text) return void this.editor.take();
    if (this.conversation.canGoBack) return commandIntent('cancel');
    if (this.log.below) return this.log.followToEnd();
    if (this.atTurn && this.panel.focused) this.panel.focused = this.aiming = false;
    else if (this.conversation.sitting.begun) return commandIntent('menu');
  }

  private vertical(step: -1 | 1): void {
    this.aiming = this.atTurn || this.picker !== undefined;
    if (this.picker) this.picker.move(step);
    else if (!this.atTurn) this.log.scroll(step);
    else if (this.panel.focused) this.panel.moveAcross(step);
    else if (!this.editor.recall(step) && !this.editor.text) this.panel.enter(step > 0 ? 0 : -1);
  }

  /** In a menu of ours, left goes back and right opens a submenu. In a question they turn its pages. */
  private horizontal(step: -1 | 1): Intent | void {
    const { picker } = this;
    this.aiming = this.atTurn || picker !== undefined;
    if (picker?.menu.insists) return picker.page(step);
    if (picker) {
      const intent = picker.selected?.intent;
      return step < 0 ? commandIntent('cancel') : intent?.kind === 'menu' ? intent : undefined;
    }
    if (!this.atTurn) return;
    if (this.panel.focused) this.panel.moveAlong(step);
    else this.panel.enter(step > 0 ? 0 : -1);
  }
}
