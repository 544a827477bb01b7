// Bundles the front end with the wasm and the data, and writes dist/.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";
import { withTemplates } from "../www/engine/cargo-markup.mjs";
import { mathFont } from "./math-font.mjs";
import { notices } from "./notices.mjs";
import { filesIn, root, SetupError } from "./system.mjs";

/** The least versions, as in docs/embedding.md. */
const BROWSERS = ["chrome115", "firefox115", "safari16.4"];

/** @param {string[]} path */
const read = (...path) => readFileSync(join(root, ...path), "utf8");

/**
 * Two characters for 13 bits, none of which needs escaping in a string or can end a script. The length comes first.
 * @param {Buffer} bytes @returns {string}
 */
function base91(bytes) {
  const digits = Array.from({ length: 94 }, (_, k) => String.fromCharCode(33 + k)).filter(
    (digit) => !'"<\\'.includes(digit),
  );
  const padded = Buffer.concat([bytes, Buffer.alloc(4)]);
  let text = `${bytes.length} `;
  for (let bit = 0; bit < 8 * bytes.length; bit += 13) {
    const value = (padded.readUInt32LE(bit >> 3) >>> (bit & 7)) & 8191;
    text += `${digits[value % 91]}${digits[Math.floor(value / 91)]}`;
  }
  return text;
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
      // Temml's build for browsers leaves out chemistry and physics, a third of it. Inside a plain function, and not
      // the bundler's arrow, V8 only skims it until it is called.
      bundler.onLoad({ filter: /temml\.cjs$/ }, () => ({
        contents: `exports.load = function () { ${read("node_modules", "temml", "dist", "temml.min.js")}; return temml; };`,
      }));
      // The font is the bundle's own, and Temml's stylesheet must not ask for a file.
      bundler.onLoad({ filter: /Temml-\w+\.css$/ }, ({ path }) => ({
        contents: readFileSync(path, "utf8").replace(/@font-face\s*\{[^}]*\}/, ""),
        loader: "css",
      }));
      if (entry.endsWith(".ts"))
        bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await compile(path), loader: "text" }));
    },
  };
  const options = { absWorkingDir: root, bundle: true, minify: true, target: BROWSERS, plugins: [supply] };
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    format: "iife",
    legalComments: "none",
    // V8 builds the tables of a literal with \p{…} while it parses the script. As a call, it waits until it is used.
    supported: { "regexp-unicode-property-escapes": false },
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
    read("build", "page.d.ts").match(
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

/** The files of www/lessons, deflated; the lessons in the order of their files' numbers; and their headings' anchors. */
function course() {
  const files = filesIn(join(root, "www", "lessons"), ".md");
  /** @type {[name: string, text: string][]} */
  const texts = files.map((file) => [
    file.replace(/^\d+-(.*)\.md$/, "$1"),
    read("www", "lessons", file).replaceAll("\r", ""),
  ]);
  const lessons = texts.filter(([name]) => !name.endsWith(".md"));
  const anchors = lessons.flatMap(([id, text]) =>
    (text.match(/^## .*/gm) ?? []).flatMap((heading, step) =>
      [...heading.matchAll(/[{ ]#([\w.-]+)/g)].map(([, anchor]) => [anchor, [id, step]]),
    ),
  );
  return {
    texts: deflateSync(JSON.stringify(texts), { level: 9 }),
    lessons: lessons.map(([id]) => id),
    anchors: Object.fromEntries(anchors),
  };
}

/** The strictest Content-Security-Policy under which a page runs in full. @param {string} page @returns {string} */
function policy(page) {
  /** @param {string} tag */
  const hash = (tag) => {
    const inline = page.slice(page.indexOf(`<${tag}>`) + tag.length + 2, page.indexOf(`</${tag}>`));
    return `'sha256-${createHash("sha256").update(inline).digest("base64")}'`;
  };
  return `default-src 'none'; script-src ${hash("script")} 'wasm-unsafe-eval'; style-src ${hash("style")}; worker-src blob:; img-src data:\n`;
}

/** Gathering them takes seconds, so a watching build does it once. @type {string | undefined} */
let licences;

/** @param {import("./wasm.mjs").Packed} wasm */
export async function bundle(wasm) {
  const files = filesIn(join(root, "www", "presets"), ".json");
  const presets = Object.fromEntries(
    files.map((file) => [basename(file, ".json"), JSON.parse(read("www", "presets", file))]),
  );
  const shell = read("index.html").replace(/<!--content-->[\s\S]*<!--\/content-->/, "<!--content-->");
  const { texts, lessons, anchors } = course();
  /** @param {unknown} value */
  const literal = (value) => `export default ${JSON.stringify(value)};`;
  licences ??= notices();
  const code = await compile("www/main.ts", {
    notices: literal(licences),
    worker: literal(await compile("www/engine/worker.ts")),
    shell: literal(shell),
    presets: literal(presets),
    lessons: `export const lessons = ${JSON.stringify(lessons)}, anchors = ${JSON.stringify(anchors)};`,
  });
  const program = `(function stochschedBundle(stochschedCargo){${escaped(code)}})`;
  // Base 64 is larger, but a browser decodes it by itself, and the first chart waits for it.
  const cargo = [wasm.page.toString("base64"), ...[await mathFont(), texts, wasm.tools].map(base91)];
  if (/<\/script|<!--/i.test(program)) throw new SetupError("The bundle holds text that would end an inline script.");
  const fallback = "<p>This page needs JavaScript and WebAssembly, and one of them is blocked.</p>";
  const page = shell.replace(
    "<!--content-->",
    () => `<stoch-sched page>${fallback}</stoch-sched>\n${withTemplates(`<script>${program}();\n</script>`, cargo)}`,
  );

  mkdirSync(join(root, "dist"), { recursive: true });
  const written = {
    "index.html": page,
    "stochsched.js": `${program}(${JSON.stringify(cargo.join("\n"))});\n`,
    "stochsched.d.ts": declarations(),
    "NOTICES.txt": licences,
    "csp.txt": policy(page),
  };
  for (const [name, text] of Object.entries(written)) writeFileSync(join(root, "dist", name), text);
  console.error(
    `Built dist/index.html (${Buffer.byteLength(page).toLocaleString("en")} bytes) and dist/stochsched.js.`,
  );
}
