import { answerCalls, makeCalls } from '../calls.ts';
import { browserCodecs } from '../codecs.ts';
import type { PageService } from './contract.ts';
import { EngineService } from './engine-service.ts';

/** While the player is still choosing a game, this has the browser compile what opening it will run most. */
function warmUp(): void {
  const page = new Uint8Array(4096);
  for (let round = 0; round < 100; round++) {
    browserCodecs.decryptAes(browserCodecs.sha1(page.subarray(0, 64)).subarray(0, 16), page.subarray(0, 16), page);
  }
}

warmUp();
answerCalls(self, new EngineService(makeCalls<PageService>(self)));
