import type { EngineFault } from '../engine.js';
import { errorFromFault, messageOf, outOfMemory, WorkerError } from '../errors.js';
import type { Thread, ThreadEvents } from '../hosts/host.js';
import type { FromWorker, Method, ToWorker } from '../worker/messages.js';

/** No call on a portfolio within the limits comes near this; a worker that is silent for so long hangs. */
const PATIENCE_SECONDS = 120;
/** WebAssembly memory never shrinks, so a worker that grew past this is replaced when its last session closes. */
const BLOATED_BYTES = 128 * 2 ** 20;

interface Waiting {
  resolve: (text: string) => void;
  reject: (error: Error) => void;
}

/** Owns one worker's life. Once it has ended, every call rejects with the cause. */
export class EngineWorker {
  private thread?: Thread;
  private readonly unsent: ToWorker[] = [];
  private readonly waiting: Waiting[] = [];
  private readonly sessions = new Set<number>();
  private cause?: WorkerError;
  private heapBytes = 0;
  private silentSeconds = 0;
  private watchdog?: ReturnType<typeof setInterval>;

  constructor(engine: Promise<WebAssembly.Module>, startThread: (events: ThreadEvents) => Promise<Thread>) {
    this.load(engine, startThread).catch((error: unknown) => this.fail(messageOf(error), false));
  }

  get ended(): boolean {
    return this.cause !== undefined;
  }

  get backlog(): number {
    return this.waiting.length;
  }

  call(session: number, method: Method, request: string): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.cause) return reject(this.cause);
      this.sessions.add(session);
      if (this.waiting.push({ resolve, reject }) === 1) this.watch();
      this.send({ type: 'call', session, method, request });
    });
  }

  close(session: number): void {
    if (!this.sessions.delete(session) || this.ended) return;
    if (this.sessions.size === 0 && this.heapBytes > BLOATED_BYTES) this.fail('it was no longer needed', false);
    else this.send({ type: 'close', session });
  }

  private async load(
    engine: Promise<WebAssembly.Module>,
    startThread: (events: ThreadEvents) => Promise<Thread>,
  ): Promise<void> {
    const starting = Promise.resolve({
      onMessage: (message: FromWorker) => this.receive(message),
      onDeath: (reason: string, noMemory: boolean) => this.fail(reason, noMemory),
    }).then(startThread);
    const [thread, compiled] = await Promise.allSettled([starting, engine]);
    if (thread.status === 'rejected') throw thread.reason;
    this.thread = thread.value;
    if (compiled.status === 'rejected') throw compiled.reason;
    if (this.ended) return this.thread.terminate();
    this.thread.setBusy?.(this.backlog > 0);
    this.thread.post({ type: 'load', engine: compiled.value });
    for (const message of this.unsent.splice(0)) this.thread.post(message);
  }

  private send(message: ToWorker): void {
    if (this.thread) this.thread.post(message);
    else this.unsent.push(message);
  }

  private receive(message: FromWorker): void {
    if (message.type === 'crash') return this.fail(message.reason, message.outOfMemory);
    this.heapBytes = message.heapBytes;
    const caller = this.waiting.shift();
    this.watch();
    const fault = faultIn(message.text);
    if (!fault) return caller?.resolve(message.text);
    caller?.reject(errorFromFault(fault));
    if (fault.code === 'out-of-memory') this.fail(fault.message, true);
  }

  /** Counts ticks, not the clock, so that a laptop's sleep is not taken for a hang. */
  private watch(): void {
    clearInterval(this.watchdog);
    this.thread?.setBusy?.(this.backlog > 0);
    if (this.backlog === 0) return;
    this.silentSeconds = 0;
    this.watchdog = setInterval(() => {
      if (++this.silentSeconds >= PATIENCE_SECONDS)
        this.fail(`it gave no answer for ${PATIENCE_SECONDS} seconds`, false);
    }, 1000);
  }

  private fail(reason: string, noMemory: boolean): void {
    if (this.cause) return;
    const hasAnswered = this.heapBytes > 0;
    if (noMemory) this.cause = outOfMemory();
    else if (hasAnswered) this.cause = new WorkerError('worker-died', `A search worker stopped: ${reason}.`);
    else this.cause = new WorkerError('load-failed', `The search engine could not be loaded: ${reason}.`);
    clearInterval(this.watchdog);
    this.thread?.terminate();
    for (const caller of this.waiting.splice(0)) caller.reject(this.cause);
  }
}

/** Looks at the start only, so that a large answer is parsed once, or never. A portfolio may have its own `error` field. */
function faultIn(text: string): EngineFault | undefined {
  if (!text.startsWith('{"error":')) return undefined;
  const answer = JSON.parse(text) as { error: EngineFault };
  return Object.keys(answer).length === 1 ? answer.error : undefined;
}
