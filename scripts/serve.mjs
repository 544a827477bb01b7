// Serves dist/ on loopback. PORT chooses the port.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { root } from "./system.mjs";

/** @type {Record<string, [file: string, type: string]>} */
const FILES = {
  "/": ["index.html", "text/html"],
  "/index.html": ["index.html", "text/html"],
  "/stochsched.js": ["stochsched.js", "text/javascript"],
};

const RELOADER = '<script>new EventSource("/changes").onmessage = () => location.reload();</script>';

/**
 * Starts the server. If it is live, the function returned reloads every page that is open.
 * @param {{ isLive?: boolean }} [options] @returns {() => void}
 */
export function serve({ isLive = false } = {}) {
  /** @type {Set<import("node:http").ServerResponse>} */
  const listeners = new Set();
  const server = createServer((request, response) => {
    if (isLive && request.url === "/changes") {
      response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
      listeners.add(response.on("close", () => listeners.delete(response)));
      return;
    }
    const [file, type] = FILES[request.url?.split("?")[0] ?? ""] ?? [];
    response.writeHead(file ? 200 : 404, {
      "content-type": `${type ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-store",
    });
    response.write(file ? readFileSync(join(root, "dist", file)) : "Not found\n");
    response.end(isLive && type === "text/html" ? RELOADER : "");
  });
  server.on("listening", () => {
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`\nstochsched is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
  });
  // If the port is taken, any free one will do.
  server.once("error", () => server.listen(0, "127.0.0.1"));
  server.listen(Number(process.env.PORT ?? 8000), "127.0.0.1");
  return () => {
    for (const listener of listeners) listener.write("data: changed\n\n");
  };
}
