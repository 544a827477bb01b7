// The second wasm: the table reader and exports. It stays packed until its first call.
import * as glue from "#tools";
import { unload } from "./cargo";
import { core, Fault } from "./core";

let isLoaded = false;

function call(name: string, args: unknown[]): unknown {
  if (!isLoaded) glue.initSync({ module: core.unlzma(unload("tools")) as BufferSource });
  isLoaded = true;
  try {
    return Reflect.apply(Reflect.get(glue, name), undefined, args);
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    glue.__wbg_reset_state();
    throw new Fault(`the computation stopped unexpectedly (${error.message})`);
  }
}

export const tools = new Proxy({} as typeof glue, {
  get:
    (_, name: string) =>
    (...args: unknown[]) =>
      call(name, args),
});
