import type { Update } from '../../../model/port.ts';
import { download } from './download.ts';
import type { MediaShelf, Shelved } from './media-shelf.ts';
import { dismiss, notify } from './notices.ts';
import { settings } from './settings.ts';

/** One thing at a time: the music, or a sound. */
class Track {
  name: string | null = null;
  readonly audio = new Audio();
  private release: (() => void) | undefined;
  private readonly reported = new Set<string>();

  constructor(private readonly shelf: MediaShelf) {}

  play(name: string | null): void {
    this.audio.pause();
    this.release?.();
    this.release = undefined;
    this.name = name;
    if (name === null) return;
    const { loading, release } = this.shelf.borrow(name);
    this.release = release;
    void loading.then((file) => (this.release === release ? this.start(name, file) : undefined));
  }

  private async start(name: string, file: Shelved): Promise<void> {
    if (file.kind === 'missing') return notify({ topic: 'sound', text: file.reason });
    try {
      this.audio.src = file.url;
      await this.audio.play();
    } catch (error) {
      const cause = (error as DOMException).name;
      if (cause === 'NotAllowedError' && this.audio.loop) this.waitForGesture(name);
      if (cause !== 'NotSupportedError' || this.reported.has(name)) return;
      this.reported.add(name);
      const action = { label: 'Download', run: () => download(name, file.blob) };
      notify({ topic: 'sound', text: `This browser cannot play “${name}”.`, action });
    }
  }

  /** Browsers keep a page silent until the player has touched it. */
  private waitForGesture(name: string): void {
    const waiting = new AbortController();
    const retry = (): void => {
      waiting.abort();
      dismiss('sound');
      if (this.name === name) this.play(name);
    };
    for (const gesture of ['click', 'keyup']) addEventListener(gesture, retry, { signal: waiting.signal });
    if (!settings.value.muted) notify({ topic: 'sound', text: 'Click or press a key to start the music.' });
  }
}

export class Jukebox {
  private readonly music: Track;
  private readonly sound: Track;
  private readonly stopListening = settings.listen(() => this.setVolume());

  constructor(shelf: MediaShelf) {
    this.music = new Track(shelf);
    this.sound = new Track(shelf);
    this.music.audio.loop = true;
    this.setVolume();
  }

  follow({ events, view }: Update): void {
    const sound = events.findLast((event) => event.type === 'sound');
    if (sound?.type === 'sound') this.sound.play(sound.name);
    if (view.music !== this.music.name || events.some(({ type }) => type === 'music')) this.music.play(view.music);
  }

  close(): void {
    this.music.play(null);
    this.sound.play(null);
    this.stopListening();
  }

  private setVolume(): void {
    const { muted, musicVolume, soundVolume } = settings.value;
    Object.assign(this.music.audio, { muted, volume: musicVolume / 100 });
    Object.assign(this.sound.audio, { muted, volume: soundVolume / 100 });
  }
}
