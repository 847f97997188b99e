import { createNodeHost } from '../../host/node/node-host.ts';
import { runExpedition, type Harvest, type Orders } from '../../tools/explore/expedition.ts';
import type { Terrain } from '../../tools/explore/findings.ts';
import { reproduce, type Reproduction, type ReproductionOrders } from '../../tools/explore/reproduce.ts';
import type { GameOptions } from '../open.ts';
import { keptGame } from '../pool/kept-game.ts';
import { serveJobs } from '../pool/serve-jobs.ts';

export interface ExploreJob extends GameOptions, Pick<Terrain, 'now' | 'dialect'> {
  readonly path: string;
  readonly orders: Orders | ReproductionOrders;
}

serveJobs<ExploreJob, Harvest | Reproduction>(async ({ path, mod, pick, now, dialect, orders }) => {
  const terrain = { game: await keptGame(path, { mod, pick }), host: createNodeHost(), now, dialect };
  return 'finding' in orders ? reproduce(terrain, orders) : runExpedition(terrain, orders);
});
