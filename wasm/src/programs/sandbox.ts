// Runs untrusted JavaScript in QuickJS, which sees nothing of the host but the one function it is handed.
import engine from "@jitl/quickjs-singlefile-browser-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from "quickjs-emscripten-core";

const PAGE = 65_536;
const MEMORY_LIMIT = 64 * 2 ** 20;
const STACK_LIMIT = 128 * 2 ** 10;
/** QuickJS polls every 10,000 jumps and calls. Counting polls makes the limit the same on every machine. */
const MOST_POLLS = 1000;
/** For the few built-in operations that run long without a jump. */
const MOST_MILLISECONDS = 10_000;

export type Ending =
  | { kind: "value"; text: string }
  | { kind: "thrown"; name: string; message: string; line?: number }
  | { kind: "time" | "memory" | "recursion" };

/** Evaluates `code`, then `harness`, which can call `host(text)` and must give a string. */
export type Sandbox = (code: string, harness: string, host: (request: string) => string) => Ending;

function endingOf(thrown: unknown): Ending {
  // With no memory left for an error object, QuickJS throws null.
  if (thrown === null || thrown === "") return { kind: "memory" };
  const error = (typeof thrown === "object" ? thrown : { message: thrown }) as Record<string, unknown>;
  const message = String(error.message ?? JSON.stringify(thrown));
  if (message === "out of memory" || message === "string too long") return { kind: "memory" };
  if (message === "stack overflow") return { kind: "recursion" };
  const line = /code\.js:(\d+)/.exec(String(error.stack))?.[1];
  return { kind: "thrown", name: String(error.name ?? "Error"), message, ...(line && { line: Number(line) }) };
}

function evaluate(module: QuickJSWASMModule, ...[code, harness, host]: Parameters<Sandbox>): Ending {
  const runtime = module.newRuntime({ maxStackSizeBytes: STACK_LIMIT });
  let deadline = performance.now() + MOST_MILLISECONDS;
  let polls = 0;
  let late = false;
  runtime.setInterruptHandler(() => {
    late ||= ++polls > MOST_POLLS || performance.now() > deadline;
    return late;
  });
  const context = runtime.newContext();
  // The host limits its own calls; their time is not the program's.
  const untimedHost = (request: string): string => {
    const start = performance.now();
    const response = host(request);
    deadline += performance.now() - start;
    return response;
  };
  context
    .newFunction("host", (request) => context.newString(untimedHost(context.getString(request))))
    .consume((handle) => context.setProp(context.global, "host", handle));

  const step = (source: string, file: string): Ending => {
    const result = context.evalCode(source, file, { type: "global" });
    const handle = result.error ?? result.value;
    const ending: Ending = result.error
      ? endingOf(context.dump(handle))
      : { kind: "value", text: context.typeof(handle) === "string" ? context.getString(handle) : "" };
    handle.dispose();
    return late ? { kind: "time" } : ending;
  };
  // A run must be repeatable, and a forgotten console.log must not fail it.
  step(
    "globalThis.console = { log() {}, warn() {}, error() {} }; delete Math.random; delete globalThis.Date;",
    "setup.js",
  );
  const loaded = step(code, "code.js");
  const ending = loaded.kind === "value" ? step(harness, "harness.js") : loaded;
  context.dispose();
  runtime.dispose();
  return ending;
}

function newInterpreter(): Promise<QuickJSWASMModule> {
  // QuickJS cannot measure its allocations in WebAssembly, so the memory itself is capped.
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: MEMORY_LIMIT / PAGE });
  return newQuickJSWASMModuleFromVariant(newVariant(engine as unknown as QuickJSSyncVariant, { wasmMemory }));
}

export async function startSandbox(): Promise<{ run: Sandbox; isSound(): boolean }> {
  const module = await newInterpreter();
  let sound = true;
  return {
    isSound: () => sound,
    run(code, harness, host) {
      try {
        return evaluate(module, code, harness, host);
      } catch (error) {
        // The host's stack ran out inside the interpreter, or its clean-up failed: what it held is lost to it.
        sound = false;
        return { kind: error instanceof RangeError ? "recursion" : "memory" };
      }
    },
  };
}
