// Loads the wasm once for all elements, and restarts it if it traps on the main thread.
import * as glue from "#core";
import { unload } from "./cargo";

/** The computation broke down, through no fault of the input. */
export class Fault extends Error {}

export interface Compiled {
  module: WebAssembly.Module;
  bytes: ArrayBuffer;
}

/** Fires `trap` after the main thread's wasm has been restarted. */
export const traps = new EventTarget();

const LEAST_VERSIONS = "It needs Chrome or Edge 115, Firefox 115, Safari 16.4, or a later version.";

let loading: Promise<Compiled> | undefined;
let restarts = 0;
let isLoaded = false;

/** Read by hand, the stream needs no further task, so that nothing comes between the script and the first chart. */
async function inflated(packed: BufferSource): Promise<ArrayBuffer> {
  const { readable, writable } = new DecompressionStream("deflate");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  // A failure reaches the reader too.
  Promise.all([writer.write(packed), writer.close()]).catch(() => undefined);
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes.buffer;
}

async function load(): Promise<Compiled> {
  if (typeof DecompressionStream === "undefined")
    throw new Error(`This browser is too old for stochsched: it lacks DecompressionStream. ${LEAST_VERSIONS}`);
  try {
    const bytes = await inflated(unload("page"));
    // Waiting for a compilation would let the browser lay out and paint a page that only says "Loading…".
    const module = new WebAssembly.Module(bytes);
    glue.initSync({ module });
    isLoaded = true;
    return { module, bytes };
  } catch (cause) {
    const advice = `${LEAST_VERSIONS} A site's security policy must allow 'wasm-unsafe-eval'.`;
    throw new Error(`stochsched needs WebAssembly, which is blocked or missing here. ${advice}`, { cause });
  }
}

/** Resolves once `core` may be called. */
export function ready(): Promise<Compiled> {
  loading ??= load();
  return loading;
}

/** Whether it has resolved, for what cannot wait. */
export const isReady = (): boolean => isLoaded;

/** Changes whenever a restart makes every earlier wasm object unusable. */
export function generation(): number {
  return restarts;
}

/** Runs a call into the wasm. A trap restarts it, and is thrown on as a `Fault`. */
export function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    glue.__wbg_reset_state();
    restarts++;
    traps.dispatchEvent(new Event("trap"));
    throw new Fault(`the computation stopped unexpectedly (${error.message})`);
  }
}

type Functions = Omit<typeof glue, "Task" | "Sampler" | "Figures" | "Still">;

/** The Rust functions, each guarded. */
export const core = new Proxy({} as Functions, {
  get:
    (_, name: keyof Functions) =>
    (...args: unknown[]) =>
      guarded(() => Reflect.apply(Reflect.get(glue, name), undefined, args)),
});
