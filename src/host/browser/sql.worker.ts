import { serve } from '../workers/serve.ts';
import { sqlService } from '../workers/sql-service.ts';
import { openWasmDriver } from './sql-driver.ts';

const answer = serve(sqlService(openWasmDriver), (envelope) => self.postMessage(envelope));
self.onmessage = ({ data }) => answer(data);
