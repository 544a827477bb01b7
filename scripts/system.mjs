// Running programs and installing what is missing. It needs nothing but Node, so it runs before `npm ci`.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const isPreparing = process.env.npm_lifecycle_event === "prepare";
/** The standard output of `npm pack` is the tarball's name, so a build on its behalf must not write there. @type {import("node:child_process").StdioOptions} */
const stdio = isPreparing ? ["ignore", 2, 2] : "inherit";

/** A failure whose message says all there is to say. */
export class SetupError extends Error {}

/** @param {string} program @param {string[]} args @param {Error} [error] @returns {SetupError} */
const failure = (program, args, error) =>
  new SetupError(`${program} ${args.join(" ")} failed${error ? `: ${error.message}` : ""}`);

/**
 * Runs a program in the project's folder, and throws if it fails.
 * @param {string} program @param {string[]} args @param {NodeJS.ProcessEnv} [env]
 */
export function run(program, args, env = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio, env: { ...process.env, ...env } });
  if (result.status !== 0) throw failure(program, args, result.error);
}

/**
 * As `run`, but other work goes on meanwhile. With `yields`, it takes only the cores that this leaves idle.
 * @param {string} program @param {string[]} args @param {NodeJS.ProcessEnv} [env] @returns {Promise<void>}
 */
export function launch(program, args, env = {}, { yields = false } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: root, stdio, env: { ...process.env, ...env } });
    if (yields && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
    child
      .on("error", (error) => reject(failure(program, args, error)))
      .on("close", (status) => (status === 0 ? resolve() : reject(failure(program, args))));
  });
}

/**
 * The files of a folder that end so, in order. What a file manager or an editor leaves there is passed over.
 * @param {string} folder @param {string} ending @returns {string[]}
 */
export function filesIn(folder, ending) {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending) && !name.startsWith("."))
    .sort();
}

/**
 * What a program prints, or undefined if it fails.
 * @param {string} program @param {string[]} args @returns {string | undefined}
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28 });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * Runs a command of an npm package. Going through Node needs no shell, on any system.
 * @param {string} name @param {string} command @param {string[]} args
 */
export function runPackage(name, command, args) {
  const folder = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  run(process.execPath, [join(folder, bin[command]), ...args]);
}

/**
 * The first of these programs on the PATH.
 * @param {string[]} names @returns {string | undefined}
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** @param {string | Buffer} content @returns {string} */
export function digest(content) {
  return createHash("sha256").update(content).digest("hex");
}

/** @returns {boolean} */
export function canInstallSystemPackages() {
  return process.getuid?.() === 0 && which("apt-get") !== undefined;
}

/**
 * Installs Debian packages as root. Anyone else gets the command to run.
 * @param {string} purpose @param {string[]} packages
 */
export function installSystemPackages(purpose, packages) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (!canInstallSystemPackages()) {
    const command = `sudo apt-get update && sudo apt-get ${install.join(" ")}`;
    throw new SetupError(`Missing: ${purpose}. On Debian, run this and try again:\n  ${command}`);
  }
  console.error(`Running as root: installing system packages for ${purpose}: ${packages.join(" ")}`);
  run("apt-get", ["update"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * npm's own script, for Node to run. On Windows `npm` is a batch file, which Node refuses to start without a shell.
 * @param {NodeJS.ProcessEnv} env @param {string} node @returns {string}
 */
export function npmScript(env = process.env, node = process.execPath) {
  const script = join("node_modules", "npm", "bin", "npm-cli.js");
  const onPath = (env.PATH ?? "").split(delimiter).flatMap((folder) => [join(folder, "npm"), join(folder, script)]);
  const places = [env.npm_execpath, join(dirname(node), script), join(dirname(node), "..", "lib", script), ...onPath];
  const real = places.flatMap((place) => (place && existsSync(place) ? realpathSync(place) : []));
  const found = real.find((place) => place.endsWith("npm-cli.js"));
  if (!found) throw new SetupError("Missing: npm. Install Node 20 or later with npm, and try again.");
  return found;
}

/** Runs `npm ci` unless the packages of the lock file are in place. */
export async function ensureNodePackages() {
  const stamp = join(root, "node_modules", ".stochsched-lock");
  const lock = join(root, "package-lock.json");
  // npm has just installed them when it runs `prepare` on a clone.
  if (isPreparing && existsSync(join(root, "node_modules", "esbuild"))) return;
  const wanted = digest(readFileSync(lock));
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  const args = ["ci", "--ignore-scripts", "--include=dev", "--no-dry-run", "--no-global", "--prefix", root];
  await launch(process.execPath, [npmScript(), ...args]);
  writeFileSync(stamp, wanted);
}

/**
 * Runs `action` if `url` is the script that Node was started with.
 * @param {string} url @param {() => Promise<void>} action
 */
export function main(url, action) {
  if (url !== pathToFileURL(realpathSync(process.argv[1] ?? root)).href) return;
  action().catch((error) => {
    console.error(error instanceof SetupError ? `\n${error.message}` : error);
    process.exit(1);
  });
}
