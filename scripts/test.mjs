// `npm test`: installs what is missing, and runs every check.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build.mjs";
import { main, output, root, run, runPackage, which } from "./system.mjs";
import { cargoForWasm } from "./wasm.mjs";

main(import.meta.url, async () => {
  await buildAll();
  const { browserPath } = await import("./browsers.mjs");
  const browsers = { CHROMIUM: await browserPath("chromium"), FIREFOX: await browserPath("firefox") };
  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (!output("cargo", [command, "--version"]) && which("rustup")) run("rustup", ["component", "add", component]);
  }

  run("cargo", ["fmt", "--all", "--check"]);
  run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
  cargoForWasm("clippy", ["--", "-D", "warnings"]);
  runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings", "."]);
  runPackage("typescript", "tsc", []);
  run("cargo", ["test", "--locked"]);
  const folder = join(root, "tests", "browser");
  const files = readdirSync(folder).filter((file) => file.endsWith(".test.mjs"));
  run(
    process.execPath,
    ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files.map((file) => join(folder, file))],
    browsers,
  );
});
