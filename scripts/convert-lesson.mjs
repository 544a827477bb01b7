// `node scripts/convert-lesson.mjs OLD.yaml > NEW.md`: converts a lesson that was written for release 0.1.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import { main, SetupError } from "./system.mjs";

/** @typedef {{ label: string, case: string, view: string, state?: object, knob?: string, settings?: boolean }} Figure */
/** @typedef {{ ask: string, options: { text: string, why: string, right?: boolean }[] }} Question */
/**
 * @typedef {{ title: string, place: string, cases: Record<string, { preset: string, with?: object, turn?: object }>,
 *   intro: string[], opening?: Figure, predict: Question, reveal: string[], figures: Figure[], check: Question,
 *   claims?: string[] }} Lesson
 */

/** @param {string} kind @param {string[]} lines */
const fenced = (kind, lines) => [`\`\`\`${kind}`, ...lines, "```"].join("\n");

/** @param {object} object */
const fields = (object) =>
  Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${JSON.stringify(value)}`));

/** Keeps formulas, terms, numbers and emphasis, and takes any other meaning that Markdown would give. @param {unknown} text */
function words(text) {
  const kept = /\[\[.+?\]\](?!\])|\$\$[^$]+\$\$|\{\{.+?\}\}|\$([^$]+)\$|([\\_`<>&[\]~#|])/g;
  const line = String(text).trim().replace(/\s+/g, " ");
  const escaped = line.replace(kept, (match, formula, sign) =>
    formula ? `$${formula.trim()}$` : sign ? `\\${sign}` : match,
  );
  return escaped.replace(/^[-+]/, "\\$&").replace(/^(\d+)([.)] )/, "$1\\$2");
}

/** @param {Figure} figure */
function figure({ case: name, view, state, knob, settings }) {
  const lines = [`scenario: ${name}`, ...fields({ view, ...state }), `controls: ${settings ? "all" : "caption, note"}`];
  return fenced("figure", knob ? [...lines, `sliders: ${knob}`] : lines);
}

/** @param {Question} question */
const question = ({ ask, options }) => [
  words(ask),
  options.map(({ text, why, right }) => `- [${right ? "x" : " "}] ${words(text)}\n  > ${words(why)}`).join("\n"),
];

/** @param {Lesson} lesson @param {Record<string, string>} glossary @returns {string} */
export function convert(lesson, glossary = {}) {
  const [first, ...further] = lesson.figures;
  const used = Object.entries(glossary).filter(([term]) =>
    new RegExp(`\\[\\[${term.replace(/\W/g, "\\$&")}[|\\]]`).test(JSON.stringify(lesson)),
  );
  const scenarios = Object.entries(lesson.cases).map(([name, { preset, with: changes, turn }]) =>
    fenced(`scenario ${name}`, fields({ preset, ...changes, turn })),
  );
  const blocks = [
    `# ${lesson.title}`,
    fenced("lesson", ["version: 1", `paper: ${lesson.place}`]),
    ...scenarios,
    ...(used.length > 0
      ? [
          fenced(
            "terms",
            used.map(([term, text]) => `${term}: ${words(text)}`),
          ),
        ]
      : []),
    "## Predict",
    lesson.opening ? figure(lesson.opening) : fenced("figure", ["scenario: main"]),
    ...lesson.intro.map(words),
    ...question(lesson.predict),
    `## ${first?.label ?? "Why"}`,
    ...(first ? [figure(first)] : []),
    ...lesson.reveal.map(words),
    ...further.flatMap((other) => [`## ${other.label}`, figure(other)]),
    "## Check yourself",
    ...question(lesson.check),
    ...(lesson.claims ? [fenced("claims", lesson.claims)] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** Terms that a glossary.yaml beside the file defines go into the lesson. @param {string} file @returns {string} */
export function convertFile(file) {
  const glossary = join(dirname(file), "glossary.yaml");
  if (!existsSync(file)) throw new SetupError(`There is no file ${file}.`);
  const lesson = parse(readFileSync(file, "utf8"));
  const missing = ["title", "cases", "intro", "predict", "reveal", "figures", "check"].find((key) => !lesson?.[key]);
  if (missing) throw new SetupError(`${file} is no lesson of release 0.1: it has no "${missing}".`);
  return convert(lesson, existsSync(glossary) ? parse(readFileSync(glossary, "utf8")) : {});
}

main(import.meta.url, async () => {
  const [file] = process.argv.slice(2);
  if (!file) throw new SetupError("Name a lesson: node scripts/convert-lesson.mjs OLD.yaml > NEW.md");
  process.stdout.write(convertFile(file));
});
