/** A browser that loads the engine's files from beside the script. */
import * as files from 'virtual:engine-files';
import { compileFromUrl, cores, explainPolicy, startFromUrl } from './browser.js';
import type { Host } from './host.js';

export const host: Host = {
  cores,
  compile: ({ wasmUrl = files.wasmUrl }) => compileFromUrl(wasmUrl).catch(explainPolicy),
  startThread: ({ workerUrl = files.workerUrl }, events) => startFromUrl(workerUrl, events),
};
