import { lastingNotes } from '../../../host/browser/storage/notes.ts';
import { Store } from './store.ts';

const THEMES = ['system', 'light', 'sepia', 'dark'] as const;
const TYPEFACES = ['game', 'serif', 'sans'] as const;

/** The numeric settings, each with its least, usual and greatest value. */
export const RANGES = {
  /** In pixels. */
  textSize: [14, 18, 30],
  musicVolume: [0, 70, 100],
  soundVolume: [0, 100, 100],
  /** The story's share of the window's width, and the pictures' share of its height, in percent. */
  storyWidth: [25, 48, 75],
  stageHeight: [15, 56, 80],
} as const;

export type RangeName = keyof typeof RANGES;

export interface Settings extends Readonly<Record<RangeName, number>> {
  readonly theme: (typeof THEMES)[number];
  readonly typeface: (typeof TYPEFACES)[number];
  readonly muted: boolean;
}

/** Keeps what is valid, and gives the rest its usual value. */
function settle(given: Partial<Record<keyof Settings, unknown>>): Settings {
  const within = (name: RangeName): number => {
    const [least, usual, greatest] = RANGES[name];
    const value = given[name];
    return typeof value === 'number' ? Math.min(greatest, Math.max(least, value)) : usual;
  };
  return {
    theme: THEMES.find((theme) => theme === given.theme) ?? 'system',
    typeface: TYPEFACES.find((typeface) => typeface === given.typeface) ?? 'game',
    muted: given.muted === true,
    textSize: within('textSize'),
    musicVolume: within('musicVolume'),
    soundVolume: within('soundVolume'),
    storyWidth: within('storyWidth'),
    stageHeight: within('stageHeight'),
  };
}

export const settings = new Store(settle(lastingNotes.read('settings') ?? {}));

export function changeSettings(change: Partial<Settings>): void {
  settings.set(settle({ ...settings.value, ...change }));
  lastingNotes.write('settings', settings.value);
}

/** Keeps the page's look in step with the settings and with the system's dark mode. */
export function applySettings(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme, typeface, textSize, storyWidth, stageHeight } = settings.value;
    const { dataset, style } = document.documentElement;
    dataset.theme = theme === 'system' ? (systemIsDark.matches ? 'dark' : 'light') : theme;
    dataset.typeface = typeface;
    style.setProperty('--text-size', `${textSize / 16}rem`);
    style.setProperty('--story-width', `${storyWidth}%`);
    style.setProperty('--stage-height', `${stageHeight}%`);
  };
  settings.listen(apply);
  systemIsDark.addEventListener('change', apply);
  apply();
}
