import { answerCalls, makeCalls } from '../calls.ts';
import type { PageService } from './contract.ts';
import { EngineService } from './engine-service.ts';

answerCalls(self, new EngineService(makeCalls<PageService>(self)));
