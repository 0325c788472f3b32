// The app's own worker, which also tells bench/host.ts how much memory it holds.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import '../dist/worker.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const scales = new BroadcastChannel('scales');
scales.onmessage = () => {
  // Buffers are freed by the collection after the one that finds them dead.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  scales.postMessage(heapUsed + external);
};
