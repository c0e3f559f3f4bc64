interface Autosave<T> {
  /** Saves now, or as soon as the save under way ends. Values that were overtaken meanwhile are skipped. */
  save(value: T): void;
  /** Sends what is waiting without waiting its turn, because the page is closing. */
  flush(): void;
  idle(): Promise<void>;
}

export function createAutosave<T>(write: (value: T) => Promise<void>): Autosave<T> {
  let waiting: { value: T } | undefined;
  let running: Promise<void> | undefined;

  async function writeWaiting(): Promise<void> {
    const next = waiting;
    waiting = undefined;
    if (next) await write(next.value);
  }

  async function drain(): Promise<void> {
    while (waiting) await writeWaiting();
    running = undefined;
  }

  return {
    save(value) {
      waiting = { value };
      running ??= drain();
    },
    flush: () => void writeWaiting(),
    idle: () => running ?? Promise.resolve(),
  };
}
