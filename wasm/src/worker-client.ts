// The page's side of the worker. Calls made in the same turn share one round trip.
import { type Remote, wrap } from "comlink";
import type { Saddlepoint } from "./engine.js";
import { InputError } from "./errors.js";
import type {
  About,
  Answers,
  CheckResult,
  Grade,
  Kind,
  Kinds,
  Reading,
  ResultWithin,
  Shape,
  SolveOptions,
  TimeLimit,
  Typed,
  Variant,
} from "./types/index.js";
import type { Method, Reply, Report, Request, WorkerApi } from "./worker-server.js";

export interface RemoteSolveOptions extends SolveOptions {
  /** Aborting rejects this call with the signal's reason, and stops the worker if it has the call. */
  signal?: AbortSignal | undefined;
}

type Check = Parameters<Saddlepoint["check"]>;

/** The calls of `Saddlepoint`, answered later. */
export interface RemoteCore {
  about(): Promise<About>;
  solve<K extends Kind, Limit extends TimeLimit = undefined>(
    problem: { kind: K; timeLimit?: Limit } & Kinds[K]["problem"],
    options?: RemoteSolveOptions,
  ): Promise<ResultWithin<K, Limit>>;
  check(...args: [...Check, signal?: AbortSignal | undefined]): Promise<CheckResult>;
  read<S extends Shape>(text: Typed, shape: S): Promise<Reading<S>>;
  variant(...args: Parameters<Saddlepoint["variant"]>): Promise<Variant>;
  grade(variant: Variant, answers: Answers): Promise<Grade>;
}

interface Waiting {
  request: Request;
  onProgress: SolveOptions["onProgress"];
  /** A worker has already died on this call. */
  retried?: boolean;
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

const failure = (reason: string) => new Error(`The solver could not run. ${reason}`);

/** Keeps every call until it is settled, so that a new worker can take over from one that was stopped. */
class Dispatcher {
  private connection: { worker: Worker; api: Remote<WorkerApi> } | undefined;
  private readonly queued = new Set<Waiting>();
  private readonly sent = new Set<Waiting>();
  private tickets = 0;

  constructor(private readonly start: () => Worker) {}

  call<Value>(method: Method, args: unknown[], { onProgress, signal }: RemoteSolveOptions = {}): Promise<Value> {
    const finished = new AbortController();
    return new Promise<Value>((resolve, reject) => {
      signal?.throwIfAborted();
      const request = onProgress ? { method, args, ticket: ++this.tickets } : { method, args };
      const call: Waiting = { request, onProgress, resolve, reject };
      signal?.addEventListener("abort", () => this.cancel(call, signal.reason), { signal: finished.signal });
      this.enqueue(call);
    }).finally(() => signal && finished.abort());
  }

  private enqueue(call: Waiting): void {
    if (this.queued.size === 0) queueMicrotask(() => this.flush());
    this.queued.add(call);
  }

  private connect(): Remote<WorkerApi> {
    if (this.connection) return this.connection.api;
    const worker = this.start();
    worker.addEventListener("error", ({ message }) => {
      if (this.connection?.worker !== worker) return;
      if (message) this.crashed([...this.sent], message);
      else this.giveUp(BLOCKED);
    });
    worker.addEventListener("message", ({ data }) => {
      if (this.connection?.worker === worker && data?.progress) this.report(data);
    });
    this.connection = { worker, api: wrap<WorkerApi>(worker) };
    return this.connection.api;
  }

  private async flush(): Promise<void> {
    const batch = [...this.queued];
    this.queued.clear();
    if (batch.length === 0) return;
    for (const call of batch) this.sent.add(call);
    let api: Remote<WorkerApi> | undefined;
    try {
      api = this.connect();
      const replies = await api.run(batch.map((call) => call.request));
      if (this.connection?.api !== api) return;
      for (const [i, reply] of replies.entries()) this.settle(batch[i] as Waiting, reply);
    } catch (error) {
      if (this.connection?.api === api) this.giveUp((error as Error).message);
    }
  }

  private settle(call: Waiting, reply: Reply): void {
    if ("crash" in reply) {
      this.crashed([call], reply.crash);
      return;
    }
    this.sent.delete(call);
    if ("value" in reply) call.resolve(reply.value);
    else call.reject(reply.field === undefined ? new Error(reply.error) : new InputError(reply.field, reply.error));
  }

  private report({ ticket, progress }: Report): void {
    const call = [...this.sent].find(({ request }) => request.ticket === ticket);
    if (!call) return;
    try {
      call.onProgress?.(progress);
    } catch (error) {
      this.cancel(call, error);
    }
  }

  private cancel(call: Waiting, reason: unknown): void {
    call.reject(reason);
    this.queued.delete(call);
    if (this.sent.delete(call)) this.restart();
  }

  private crashed(suspects: Waiting[], reason: string): void {
    for (const call of suspects) {
      if (call.retried) {
        this.sent.delete(call);
        call.reject(failure(reason));
      }
      call.retried = true;
    }
    this.restart();
  }

  /** The worker cannot start, and another would fare no better just now. */
  private giveUp(reason: string): void {
    for (const call of this.sent) call.reject(failure(reason));
    this.sent.clear();
    this.restart();
  }

  /** Stops the worker, and leaves the calls that it had to the next one. */
  private restart(): void {
    this.connection?.worker.terminate();
    this.connection = undefined;
    const unanswered = [...this.sent, ...this.queued];
    this.sent.clear();
    this.queued.clear();
    for (const call of unanswered) this.enqueue(call);
  }
}

/** The worker starts with the first call, and again whenever there are calls after it was stopped or has failed. */
export function connectCore(start: () => Worker): RemoteCore {
  const dispatcher = new Dispatcher(start);
  const remote =
    (method: Method) =>
    <Value>(...args: unknown[]) =>
      dispatcher.call<Value>(method, args);

  return {
    about: remote("about"),
    solve: <Value>(problem: unknown, options?: RemoteSolveOptions) =>
      dispatcher.call<Value>("solve", [problem], options),
    check: (problem, name, answer, options, signal) =>
      dispatcher.call("check", [problem, name, answer, options], { signal }),
    read: remote("read"),
    variant: remote("variant"),
    grade: remote("grade"),
  };
}
