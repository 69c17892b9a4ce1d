/** Calls `react` as soon as one of the signals is aborted. Returns the function that stops listening. */
export function onAbort(signals: (AbortSignal | undefined)[], react: (reason: Error) => void): () => void {
  const given = signals.filter((signal) => signal !== undefined);
  const check = (): void => {
    const aborted = given.find((signal) => signal.aborted);
    if (aborted) react(aborted.reason as Error);
  };
  const listening = given.map((signal) => {
    signal.addEventListener('abort', check);
    return () => signal.removeEventListener('abort', check);
  });
  check();
  return () => listening.forEach((stop) => stop());
}

/** A call in a worker cannot be interrupted, but its caller need not wait for it. */
export function unlessAborted<T>(work: Promise<T>, ...signals: (AbortSignal | undefined)[]): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signals, reject);
    work.finally(stopListening).then(resolve, reject);
  });
}
