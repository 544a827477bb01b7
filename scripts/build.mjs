// `npm run build`: writes dist/.
import { ensureNodePackages, main } from "./system.mjs";
import { buildWasm } from "./wasm.mjs";

export async function buildAll() {
  ensureNodePackages();
  const wasm = buildWasm();
  // The bundler's own imports exist only once the packages are installed.
  const { bundle } = await import("./bundle.mjs");
  await bundle(wasm);
}

main(import.meta.url, buildAll);
