// `npm start`: builds, and serves the page on loopback. PORT chooses the port.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buildAll } from "./build.mjs";
import { main, root } from "./system.mjs";

/** @type {Record<string, [file: string, type: string]>} */
const FILES = {
  "/": ["index.html", "text/html"],
  "/index.html": ["index.html", "text/html"],
  "/stochsched.js": ["stochsched.js", "text/javascript"],
};

main(import.meta.url, async () => {
  await buildAll();
  const server = createServer((request, response) => {
    const [file, type] = FILES[request.url?.split("?")[0] ?? ""] ?? [];
    response.writeHead(file ? 200 : 404, {
      "content-type": `${type ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-store",
    });
    response.end(file ? readFileSync(join(root, "dist", file)) : "Not found\n");
  });
  server.on("listening", () => {
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`\nstochsched is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
  });
  // If the port is taken, any free one will do.
  server.once("error", () => server.listen(0, "127.0.0.1"));
  server.listen(Number(process.env.PORT ?? 8000), "127.0.0.1");
});
