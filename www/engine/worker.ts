// A worker's entry. The first message is the wasm; every later one is a call, answered in order.
import { initSync } from "#core";
import { type Reply, type Service, serve } from "./service";

type Message = { module: WebAssembly.Module | ArrayBuffer } | { method: keyof Service; args: unknown[] };

function answer(message: Message): Reply {
  try {
    if ("method" in message) return { value: serve(message.method, message.args) };
    initSync(message);
    return { value: undefined };
  } catch (error) {
    const trapped = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    return { error: (error as Error).message, trapped };
  }
}

addEventListener("message", (event: MessageEvent<Message>) => postMessage(answer(event.data)));
addEventListener("messageerror", () =>
  postMessage({ error: "the message was not readable", trapped: false } satisfies Reply),
);
