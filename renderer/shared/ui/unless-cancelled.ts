/** Undefined as soon as `signal` is aborted. The work goes on, and what it gives is dropped. */
export function unlessCancelled<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  const cancelled = new Promise<undefined>((resolve) => {
    if (signal.aborted) resolve(undefined);
    else signal.addEventListener('abort', () => resolve(undefined), { once: true });
  });
  return Promise.race([cancelled, work]);
}
