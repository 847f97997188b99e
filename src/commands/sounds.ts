import type { Engine } from '../operands/engine.ts';
import { playMusic } from '../operands/pictures.ts';
import type { CommandFamily, CommandHandler } from './call.ts';

/** A picture is ignored, and a missing file stops what is playing. */
function withSound(play: (name: string | null, engine: Engine) => void): CommandHandler {
  return ({ part2 }, engine) => {
    const media = engine.world.mediaNamed(part2);
    if (!media || !engine.isPicture(media)) play(media?.name ?? null, engine);
  };
}

export const SOUND_COMMANDS = {
  CT_MM_PLAY_SOUNDEFFECT: withSound((name, engine) => engine.emit({ type: 'sound', name })),
  CT_MM_SET_BACKGROUND_MUSIC: withSound(playMusic),
  CT_MM_STOP_BACKGROUND_MUSIC: (_, engine) => playMusic(null, engine),
} as const satisfies CommandFamily;
