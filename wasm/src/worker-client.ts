// The page's side of the worker. Calls made in the same turn share one round trip.
import { type Remote, wrap } from "comlink";
import type { Saddlepoint } from "./engine.js";
import { InputError } from "./errors.js";
import type { About, Answers, CheckResult, Grade, Kind, Kinds, Reading, Shape, Typed, Variant } from "./types/index.js";
import type { Method, Reply, Request, WorkerApi } from "./worker.js";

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
function startWorker(url: URL): Worker {
  if (url.origin === location.origin) return new Worker(url, { type: "module" });
  const script = new Blob([`import ${JSON.stringify(url.href)};`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(script), { type: "module" });
}

class Connection {
  private readonly worker: Worker;
  private readonly api: Remote<WorkerApi>;
  private readonly running = new Set<(error: Error) => void>();
  closed = false;

  constructor(url: URL) {
    this.worker = startWorker(url);
    this.api = wrap<WorkerApi>(this.worker);
    this.worker.addEventListener("error", (event) => this.close(event.message || `${url.href} did not load.`));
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
export function connectCore(workerUrl: () => URL): RemoteCore {
  let connection: Connection | undefined;
  const queue: Waiting[] = [];

  async function flush(): Promise<void> {
    const batch = queue.splice(0);
    try {
      if (!connection || connection.closed) connection = new Connection(workerUrl());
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
