import { scriptService } from '../workers/script-service.ts';
import { serve } from '../workers/serve.ts';

const answer = serve(scriptService(), (envelope) => self.postMessage(envelope));
self.onmessage = ({ data }) => answer(data);
