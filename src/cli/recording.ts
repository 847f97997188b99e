import { dirname, relative, resolve, sep } from 'node:path';
import type { Files } from '../model/host.ts';
import type { Input, Port, Update } from '../model/port.ts';
import { Recorder } from '../tools/playthrough/recorder.ts';
import type { Setup } from '../tools/playthrough/setup.ts';
import type { Recording } from '../ui/terminal/sitting.ts';

/** Keeps a playthrough script up to date as a game is played, so that a kill loses none of it. */
export class ScriptFile implements Recording {
  private readonly recorder: Recorder;

  /** The paths in `setup` are as the user typed them. */
  constructor(
    private readonly path: string,
    private readonly files: Files,
    setup: Setup,
    first: Update,
  ) {
    const nameFile = (file: string): string => relative(dirname(resolve(path)), resolve(file)).replaceAll(sep, '/');
    this.recorder = new Recorder(
      { ...setup, game: nameFile(setup.game), mods: setup.mods.map(nameFile), nameFile },
      first,
    );
  }

  async add(input: Input, update: Update): Promise<void> {
    this.recorder.record(input, update);
    // Most ticks show nothing, and can wait for the next write.
    if (update.events.length > 0 || input.type !== 'tick') await this.write();
  }

  write(): Promise<void> {
    return this.files.write(this.path, Buffer.from(this.recorder.text()));
  }

  /** The port, with all that passes through it recorded. */
  around(port: Port): Port {
    return {
      get update() {
        return port.update;
      },
      send: async (input) => {
        const update = await port.send(input);
        if (!update.events.some(({ type }) => type === 'refused')) await this.add(input, update);
        return update;
      },
    };
  }
}
