// Bundles the front end with the wasm and the data, and writes dist/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";
import { mathFont } from "./math-font.mjs";
import { notices } from "./notices.mjs";
import { filesIn, root, SetupError } from "./system.mjs";

/** @param {string[]} path */
const read = (...path) => readFileSync(join(root, ...path), "utf8");

/**
 * Five characters for four bytes, none of which needs escaping in a string or in HTML.
 * @param {Buffer} bytes @returns {string}
 */
function base85(bytes) {
  const digits = Array.from({ length: 87 }, (_, k) => 40 + k).filter((code) => code !== 60 && code !== 92);
  const padding = -bytes.length & 3;
  const padded = Buffer.concat([bytes, Buffer.alloc(padding)]);
  const text = Buffer.alloc((padded.length / 4) * 5);
  for (let group = 0; group < padded.length / 4; group++) {
    for (let k = 4, word = padded.readUInt32BE(4 * group); k >= 0; k--, word = Math.floor(word / 85)) {
      text[5 * group + k] = /** @type {number} */ (digits[word % 85]);
    }
  }
  return padding + text.toString("latin1");
}

/**
 * One entry as minified text.
 * @param {string} entry @param {Record<string, string>} assets the source of each `asset:` module @returns {Promise<string>}
 */
async function compile(entry, assets = {}) {
  /** @type {import("esbuild").Plugin} */
  const supply = {
    name: "assets",
    setup(bundler) {
      bundler.onResolve({ filter: /^asset:/ }, ({ path }) => ({
        path: path.slice("asset:".length),
        namespace: "asset",
      }));
      bundler.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({ contents: assets[path] }));
      if (entry.endsWith(".ts"))
        bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await compile(path), loader: "text" }));
    },
  };
  const options = { absWorkingDir: root, bundle: true, minify: true, target: "es2023", plugins: [supply] };
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    format: "iife",
    legalComments: "none",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/**
 * Code in plain ASCII, which reads the same in any encoding, and without "<!--", which would change how a
 * browser finds the end of an inline script. Both occur only in strings, templates and patterns.
 * @param {string} code @returns {string}
 */
function escaped(code) {
  return code.replace(/[\u0080-\uffff]|<(?=!--)/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The public declarations, with the data types that wasm-bindgen generated from Rust. */
function declarations() {
  const generated =
    read("build", "stochsched.d.ts").match(
      /^(\/\*\*\n( \*.*\n)*? \*\/\n)?export (interface \w+ \{\n[\s\S]*?^\}|type .*)$/gm,
    ) ?? [];
  const own = read("www", "public.d.ts").split('from "#core";\n')[1] ?? "";
  const byName = new Map(generated.map((text) => [/^export \w+ (\w+)/m.exec(text)?.[1] ?? "", text]));
  /** @param {string} text */
  const mentions = (text) =>
    [...byName.keys()].filter((name) => new RegExp(`\\b${name}\\b`).test(text.replace(/\/\*\*[\s\S]*?\*\//g, "")));
  const needed = new Set(mentions(own));
  for (const name of needed) for (const other of mentions(byName.get(name) ?? "")) needed.add(other);
  return `${[...needed].map((name) => byName.get(name)).join("\n\n")}\n${own}`;
}

/** The lessons in the order of their files' numbers, each packed as a link is, and the glossary's definitions. */
function course() {
  const text = (/** @type {string} */ file) => read("www", "lessons", file).replaceAll("\r", "");
  const files = filesIn(join(root, "www", "lessons"), ".md").filter((file) => /^\d+-/.test(file));
  const terms = [...text("glossary.md").matchAll(/^- (.+?): (.+)$/gm)];
  return {
    lessons: files.map((file) => ({
      id: file.replace(/^\d+-|\.md$/g, ""),
      packed: `1.${deflateSync(text(file), { level: 9 }).toString("base64url")}`,
    })),
    glossary: Object.fromEntries(terms.map(([, term, definition]) => [term, definition])),
  };
}

/** Gathering them takes seconds, so a watching build does it once. @type {string | undefined} */
let licences;

/** @param {Buffer} wasm deflated */
export async function bundle(wasm) {
  const files = filesIn(join(root, "www", "presets"), ".json");
  const presets = Object.fromEntries(
    files.map((file) => [basename(file, ".json"), JSON.parse(read("www", "presets", file))]),
  );
  const shell = read("index.html").replace(/<!--content-->[\s\S]*<!--\/content-->/, "<!--content-->");
  const { lessons, glossary } = course();
  /** @param {unknown} value */
  const literal = (value) => `export default ${JSON.stringify(value)};`;
  const code = await compile("www/main.ts", {
    wasm: literal(base85(wasm)),
    worker: literal(await compile("www/engine/worker.ts")),
    font: literal(base85(await mathFont())),
    shell: literal(shell),
    presets: literal(presets),
    lessons: `export const lessons = ${JSON.stringify(lessons)}, glossary = ${JSON.stringify(glossary)};`,
  });
  licences ??= notices();
  // The notices sit inside the function, so that they stay with every copy that the page saves of itself.
  const script = `(function stochschedBundle(){\n/*!\n${licences.replaceAll("*/", "* /")}*/\n${escaped(code)}})();\n`;
  if (/<\/script|<!--/i.test(script)) throw new SetupError("The bundle holds text that would end an inline script.");
  const fallback = "<p>This page needs JavaScript and WebAssembly, and one of them is blocked.</p>";
  const page = shell.replace(
    "<!--content-->",
    () => `<stoch-sched page>${fallback}</stoch-sched>\n<script>${script}</script>`,
  );

  mkdirSync(join(root, "dist"), { recursive: true });
  const written = {
    "index.html": page,
    "stochsched.js": script,
    "stochsched.d.ts": declarations(),
    "NOTICES.txt": licences,
  };
  for (const [name, text] of Object.entries(written)) writeFileSync(join(root, "dist", name), text);
  console.error(
    `Built dist/index.html (${Buffer.byteLength(page).toLocaleString("en")} bytes) and dist/stochsched.js.`,
  );
}
