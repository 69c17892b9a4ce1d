/** A browser that loads the engine's files from beside the script. */
import * as files from 'virtual:engine-files';
import { compileFromUrl, cores, startFromUrl } from './browser.js';
import type { Host } from './host.js';

export const host: Host = {
  cores,
  compile: ({ wasmUrl = files.wasmUrl }) => compileFromUrl(wasmUrl),
  startThread: ({ workerUrl = files.workerUrl }, events) => startFromUrl(workerUrl, events),
};
