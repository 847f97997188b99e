import { buildNode } from './build-node.js';
import { buildTypes } from './build-types.js';
import { buildWeb } from './build-web.js';
import { markBuilt } from './freshness.js';

await Promise.all([buildNode(), buildWeb(), buildTypes()]);
markBuilt();
