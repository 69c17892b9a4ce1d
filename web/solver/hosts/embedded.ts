/** A browser that has the engine inside its JavaScript: the offline page, and the library, which no bundler can then break. */
import { compileFromUrl, cores, explainPolicy, startFromSource, startFromUrl } from './browser.js';
import type { Host } from './host.js';

async function compileEmbedded(): Promise<WebAssembly.Module> {
  const { gzippedWasmInBase64 } = await import('virtual:engine-text');
  const gzipped = Uint8Array.from(atob(gzippedWasmInBase64), (character) => character.charCodeAt(0));
  const wasm = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(wasm).arrayBuffer());
}

export const host: Host = {
  cores,
  compile: ({ wasmUrl }) => (wasmUrl ? compileFromUrl(wasmUrl) : compileEmbedded()).catch(explainPolicy),
  startThread: async ({ workerUrl }, events) =>
    workerUrl
      ? startFromUrl(workerUrl, events)
      : startFromSource((await import('virtual:engine-text')).workerSource, events),
};
