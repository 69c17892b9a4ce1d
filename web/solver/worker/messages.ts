/** What the pool and a worker say to each other. A worker answers every call, in order. */
import type { EngineMethods } from '../engine.js';

export type Method = keyof EngineMethods;

export type ToWorker =
  | { type: 'load'; engine: WebAssembly.Module }
  | { type: 'call'; session: number; method: Method; request: string }
  | { type: 'close'; session: number };

export type FromWorker =
  | { type: 'answer'; text: string; heapBytes: number }
  /** The engine trapped or could not start. Its memory can no longer be trusted. */
  | { type: 'crash'; reason: string; outOfMemory: boolean };
