// `npm run build`: writes dist/.
import { ensureNodePackages, main } from "./system.mjs";
import { buildWasm } from "./wasm.mjs";

/** Builds everything, and returns the wasm for later bundles. @param {{ isQuick?: boolean }} [options] */
export async function buildAll(options) {
  const [, wasm] = await Promise.all([ensureNodePackages(), buildWasm(options)]);
  // The bundler's own imports exist only once the packages are installed.
  const { bundle } = await import("./bundle.mjs");
  await bundle(wasm);
  return wasm;
}

main(import.meta.url, async () => void (await buildAll({ isQuick: process.argv.includes("--quick") })));
