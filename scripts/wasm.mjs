// Gets a toolchain for wasm32, and compiles the crate into build/.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { digest, installSystemPackages, launch, output, root, run, SetupError, which } from "./system.mjs";

const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "rust-web-clippy", "lld-22"];

/** The crates in `wasm/`: what the page starts with, and what stays packed until it is used. */
export const MODULES = /** @type {const} */ (["page", "tools"]);

/** @typedef {Record<(typeof MODULES)[number], Buffer>} Packed */

export const buildFolder = join(root, "build");
export const targetFolder = process.env.CARGO_TARGET_DIR ?? join(root, "target");

/** @typedef {{ cargo: string, folder: string, env: NodeJS.ProcessEnv }} Toolchain */

/** @type {Toolchain | undefined} */
let toolchain;

/** The installed target, or else rustup's, or else Debian's Rust, which builds the standard library itself. @returns {Toolchain} */
function findToolchain() {
  if (!which("cargo")) throw new SetupError("Missing: Rust. Install Rust 1.95 or later with rustup, and try again.");
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  const folder = join(targetFolder, "debian");
  const isPresent = libraries !== undefined && existsSync(libraries);
  if (isPresent || (!existsSync(folder) && output("rustup", ["target", "add", TARGET]) !== undefined)) {
    return { cargo: "cargo", folder: targetFolder, env: {} };
  }
  const states = output("dpkg-query", ["--show", `--showformat=\${db:Status-Status}\n`, ...DEBIAN_PACKAGES]);
  if (!states?.split("\n").every((state) => state === "installed")) {
    installSystemPackages(`the wasm32 target (\`rustup target add ${TARGET}\` did not work)`, DEBIAN_PACKAGES);
  }
  const env = {
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
  };
  return { cargo: "/usr/bin/cargo", folder, env };
}

/**
 * Runs a cargo command on those crates, and returns the folder that it builds into.
 * @param {string} command @param {string[]} args @param {string} [profile] @returns {Promise<string>}
 */
export async function cargoForWasm(command, args, profile = "wasm") {
  toolchain ??= findToolchain();
  const { cargo, folder, env } = toolchain;
  // Panic messages hold source paths, which must not tell where the build ran.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const registries = join(cargoHome, "registry", "src");
  const sources = existsSync(registries) ? readdirSync(registries).map((name) => join(registries, name)) : [];
  const flags = [
    "-Ctarget-feature=+simd128",
    ...[cargoHome, ...sources].map((path) => `--remap-path-prefix=${path}=crates`),
  ];
  const packages = MODULES.flatMap((name) => ["--package", `stochsched-${name}`]);
  const common = ["--locked", ...packages, "--profile", profile, "--target", TARGET, "--target-dir", folder];
  await launch(cargo, [command, ...common, ...args], { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") });
  return join(folder, TARGET, profile);
}

/**
 * Builds the modules with their JavaScript glue and types, and returns them packed.
 * A quick build is larger and slower to run, and takes a fraction of the time after an edit.
 * @param {{ isQuick?: boolean }} [options] @returns {Promise<Packed>}
 */
export async function buildWasm({ isQuick = false } = {}) {
  if (which("cargo")) run("cargo", ["fetch", "--locked"]);
  const tool = ["--locked", "--quiet", "--profile", "tool", "--package", "stochsched-bindgen", "--example", "bindgen"];
  // Part of the wasm's build uses one core, so the tool is built on the other.
  const [folder] = await Promise.all([
    cargoForWasm("build", [], isQuick ? "wasm-quick" : "wasm"),
    launch("cargo", ["build", ...tool, "--target-dir", targetFolder], {}, { yields: true }),
  ]);
  mkdirSync(buildFolder, { recursive: true });
  /** @param {string} name */
  const bind = async (name) => {
    const compiled = join(folder, `${name}.wasm`);
    const stamp = join(buildFolder, `${name}.stamp`);
    const packed = join(buildFolder, `${name}_bg.packed`);
    const wanted = digest(readFileSync(compiled));
    if (!existsSync(packed) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
      writeFileSync(stamp, "");
      await launch(join(targetFolder, "tool", "examples", "bindgen"), [
        compiled,
        buildFolder,
        name === "page" ? "--deflate" : "--lzma",
        ...(isQuick ? ["--quick"] : []),
      ]);
      writeFileSync(stamp, wanted);
    }
    return readFileSync(packed);
  };
  const [page, tools] = await Promise.all([bind("page"), bind("tools")]);
  return { page, tools };
}
