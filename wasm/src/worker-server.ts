// The core in a worker. Calls arrive in batches, and each succeeds or fails by itself.
import { expose, transfer } from "comlink";
import type { Saddlepoint } from "./engine.js";
import { CoreCrash, InputError } from "./errors.js";
import type { Progress, Variant } from "./types/index.js";

export type Method = Exclude<keyof Saddlepoint, "prepare">;

export interface Request {
  method: Method;
  args: unknown[];
  /** Asks a solve for reports of its progress, under this number. */
  ticket?: number;
}

/** Posted beside Comlink's messages: a new channel may deliver nothing while the worker is busy. */
export interface Report {
  ticket: number;
  progress: Progress;
}

/** An error loses its class and its `field` on the way to the page, so it travels as data. */
export type Reply = { value: unknown } | { error: string; field?: string } | { crash: string };

export interface WorkerApi {
  /** Rejects only if the core cannot start. The replies end at a crash. */
  run(requests: Request[]): Promise<Reply[]>;
}

async function answer(sp: Saddlepoint, { method, args, ticket }: Request): Promise<Reply> {
  try {
    if (method === "grade") await sp.prepare(args[0] as Variant);
    const onProgress = (progress: Progress) => postMessage({ ticket, progress });
    return { value: Reflect.apply(sp[method], sp, ticket === undefined ? args : [...args, { onProgress }]) };
  } catch (error) {
    if (error instanceof CoreCrash) return { crash: String(error.cause) };
    if (error instanceof InputError) return { error: error.message, field: error.field };
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

function collectBuffers(value: unknown, buffers: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) buffers.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value !== null) {
    for (const item of Object.values(value)) collectBuffers(item, buffers);
  }
  return buffers;
}

export function serveCore(load: () => Promise<Saddlepoint>): void {
  let engine: Promise<Saddlepoint> | undefined;
  const api: WorkerApi = {
    async run(requests) {
      engine ??= load();
      const sp = await engine;
      const replies: Reply[] = [];
      for (const request of requests) {
        const reply = await answer(sp, request);
        replies.push(reply);
        if ("crash" in reply) break;
      }
      return transfer(replies, [...collectBuffers(replies, new Set())]);
    },
  };
  expose(api);
}
