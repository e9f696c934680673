// What keeps dragging smooth: work that is out of date is skipped, and work that has not changed is reused.

/**
 * Makes a trigger for `task`, which must handle its own errors. Triggers during a run are merged into one more run.
 * The promise settles when no run is left.
 */
export function coalesce(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let wanted = false;
  async function drain(): Promise<void> {
    try {
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = undefined;
    }
  }
  return () => {
    wanted = true;
    running ??= drain();
    return running;
  };
}

const waiting: (() => Promise<void>)[] = [];
const runWaiting = coalesce(async () => {
  while (waiting.length > 0) await waiting.shift()?.();
});

/**
 * A page's elements appear one at a time, so that the first does not share the worker and the page with all the rest.
 * An `urgent` task goes next.
 */
export function inTurn(task: () => Promise<void>, { urgent = false } = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    waiting.splice(urgent ? 0 : waiting.length, 0, () => task().then(resolve, reject));
    void runWaiting();
  });
}

/** Remembers the results of this round of work and of the one before, and no more. */
export class RecentResults {
  private current = new Map<string, Promise<unknown>>();
  private previous = new Map<string, Promise<unknown>>();

  nextRound(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  get<Result>(request: unknown, compute: () => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(request);
    const result = this.current.get(key) ?? this.previous.get(key) ?? compute();
    this.current.set(key, result);
    result.catch(() => this.current.delete(key));
    return result as Promise<Result>;
  }
}
