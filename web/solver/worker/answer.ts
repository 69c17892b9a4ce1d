import createEngine, { type Engine, type EngineSession } from 'virtual:engine';
import { messageOf } from '../errors.js';
import type { FromWorker, ToWorker } from './messages.js';

async function instantiate(compiled: WebAssembly.Module): Promise<{ engine: Engine; memory: WebAssembly.Memory }> {
  let memory!: WebAssembly.Memory;
  const engine = await new Promise<Engine>((resolve, reject) => {
    createEngine({
      locateFile: (name) => name,
      instantiateWasm(imports, ready) {
        WebAssembly.instantiate(compiled, imports)
          .then((instance) => {
            memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory)!;
            ready(instance, compiled);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return { engine, memory };
}

/** Returns a worker's message handler. Messages that come while the engine loads wait their turn. */
export function answerWith(post: (message: FromWorker) => void): (message: ToWorker) => void {
  const sessions = new Map<number, EngineSession>();
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  let loaded: Awaited<ReturnType<typeof instantiate>>;

  async function handle(message: ToWorker): Promise<void> {
    if (message.type === 'load') {
      loaded = await instantiate(message.engine);
    } else if (message.type === 'close') {
      sessions.get(message.session)?.delete();
      sessions.delete(message.session);
    } else {
      const session = sessions.get(message.session) ?? new loaded.engine.Session();
      sessions.set(message.session, session);
      const request = encoder.encode(message.request);
      const room = session.reserve(request.length);
      if (!room) throw new RangeError('out of memory');
      room.set(request);
      const text = decoder.decode(session.call(message.method));
      post({ type: 'answer', text, heapBytes: loaded.memory.buffer.byteLength });
    }
  }

  function crash(error: unknown): void {
    const reason = messageOf(error);
    post({ type: 'crash', reason, outOfMemory: /out of memory|\bOOM\b|allocat/i.test(reason) });
  }

  let turn = Promise.resolve();
  return (message) => {
    turn = turn.then(() => handle(message)).catch(crash);
  };
}
