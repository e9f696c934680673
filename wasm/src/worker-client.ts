// The page's side of the worker. Calls made in the same turn share one round trip.
import { type Remote, wrap } from "comlink";
import type { Saddlepoint } from "./engine.js";
import { InputError } from "./errors.js";
import type { About, Answers, CheckResult, Grade, Kind, Kinds, Reading, Shape, Typed, Variant } from "./types/index.js";
import type { Method, Reply, Request, WorkerApi } from "./worker-server.js";

/** The calls of `Saddlepoint`, answered later. */
export interface RemoteCore {
  about(): Promise<About>;
  solve<K extends Kind>(problem: { kind: K } & Kinds[K]["problem"]): Promise<Kinds[K]["result"]>;
  check(...args: Parameters<Saddlepoint["check"]>): Promise<CheckResult>;
  read<S extends Shape>(text: Typed, shape: S): Promise<Reading<S>>;
  variant(...args: Parameters<Saddlepoint["variant"]>): Promise<Variant>;
  grade(variant: Variant, answers: Answers): Promise<Grade>;
}

interface Waiting {
  request: Request;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Browsers refuse a worker from another origin, but not a local one that imports it. */
export function startWorker(url: URL): Worker {
  if (url.origin === self.origin) return new Worker(url, { type: "module" });
  const script = `import ${JSON.stringify(url.href)};`;
  // A page from disk or in a sandbox has no origin, and cannot start a module from a blob.
  const local =
    self.origin === "null" || location.protocol === "file:"
      ? `data:text/javascript,${encodeURIComponent(script)}`
      : URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return new Worker(local, { type: "module" });
}

const BLOCKED = "Its script did not load: the network is down, or this page's security policy forbids it.";

class Connection {
  private readonly api: Remote<WorkerApi>;
  private readonly running = new Set<(error: Error) => void>();
  closed = false;

  constructor(private readonly worker: Worker) {
    this.api = wrap<WorkerApi>(this.worker);
    this.worker.addEventListener("error", (event) => this.close(event.message || BLOCKED));
  }

  run(requests: Request[]): Promise<Reply[]> {
    return new Promise((resolve, reject) => {
      this.running.add(reject);
      this.api
        .run(requests)
        .then(resolve, (error: Error) => this.close(error.message))
        .finally(() => this.running.delete(reject));
    });
  }

  private close(reason: string): void {
    this.closed = true;
    this.worker.terminate();
    for (const reject of this.running) reject(new Error(`The solver could not run. ${reason}`));
  }
}

function settle(call: Waiting, reply: Reply): void {
  if ("value" in reply) call.resolve(reply.value);
  else call.reject(reply.field === undefined ? new Error(reply.error) : new InputError(reply.field, reply.error));
}

/** The worker starts with the first call, and again with the first call after it has failed. */
export function connectCore(start: () => Worker): RemoteCore {
  let connection: Connection | undefined;
  const queue: Waiting[] = [];

  async function flush(): Promise<void> {
    const batch = queue.splice(0);
    try {
      if (!connection || connection.closed) connection = new Connection(start());
      const replies = await connection.run(batch.map((call) => call.request));
      for (const [i, call] of batch.entries()) settle(call, replies[i] as Reply);
    } catch (error) {
      for (const call of batch) call.reject(error);
    }
  }

  const remote =
    (method: Method) =>
    <Value>(...args: unknown[]) =>
      new Promise<Value>((resolve, reject) => {
        if (queue.push({ request: { method, args }, resolve, reject }) === 1) queueMicrotask(flush);
      });

  return {
    about: remote("about"),
    solve: remote("solve"),
    check: remote("check"),
    read: remote("read"),
    variant: remote("variant"),
    grade: remote("grade"),
  };
}
