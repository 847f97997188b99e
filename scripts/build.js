import { buildNode } from './build-node.js';
import { buildWeb } from './build-web.js';
import { markBuilt } from './freshness.js';

await Promise.all([buildNode(), buildWeb()]);
markBuilt();
