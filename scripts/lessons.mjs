// Compiles www/lessons/*.yaml: formulas become MathML, and glossary terms become elements.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import temml from "temml";
import { parse } from "yaml";
import { root, SetupError } from "./system.mjs";

const folder = join(root, "www", "lessons");

/** @param {string} name */
const read = (name) => parse(readFileSync(join(folder, name), "utf8"));

/** Every lesson as it is written, with its id. */
export function lessonSources() {
  const names = readdirSync(folder).filter((name) => /^\d+-.*\.yaml$/.test(name));
  return names.sort().map((name) => ({ id: name.replace(/^\d+-|\.yaml$/g, ""), ...read(name) }));
}

/**
 * `$x$` and `$$x$$` are formulas, `[[term]]` and `[[term|words]]` glossary terms, and `*words*` emphasis.
 * @param {string} text @param {object} terms @returns {string}
 */
function toHtml(text, terms) {
  return text
    .trim()
    .replace(
      /\[\[(.+?)(?:\|(.+?))?\]\](?!\])|\$\$([^$]+)\$\$|\$([^$]+)\$|\*([^*]+)\*|[&<>]/g,
      (match, term, words, block, inline, stressed) => {
        if (block ?? inline)
          return temml
            .renderToString(block ?? inline, { displayMode: !!block, throwOnError: true, wrap: "none" })
            .replace(/ (class|style)="[^"]*"/g, "");
        if (stressed) return `<em>${toHtml(stressed, terms)}</em>`;
        if (!term) return `&#${match.charCodeAt(0)};`;
        if (!(term in terms)) throw new SetupError(`www/lessons/glossary.yaml does not define "${term}".`);
        return `<stoch-term name="${term}">${toHtml(words ?? term, terms)}</stoch-term>`;
      },
    );
}

export function compileLessons() {
  /** @type {Record<string, string>} */
  const terms = read("glossary.yaml");
  /** @param {string} text */
  const html = (text) =>
    // A formula or a term is a box of its own, and a line could break between it and its punctuation.
    toHtml(String(text), terms).replace(
      /(<stoch-term(?:(?!<\/stoch-term>).)*<\/stoch-term>|<math>(?:(?!<\/math>).)*<\/math>)[.,]/g,
      '<span class="whole">$&</span>',
    );
  /** @param {import("../www/lesson/types").Question} question */
  const question = ({ ask, options }) => ({
    ask: html(ask),
    options: options.map((option) => ({ ...option, text: html(option.text), why: html(option.why) })),
  });
  const lessons = lessonSources().map(({ claims: _, ...lesson }) => ({
    ...lesson,
    intro: lesson.intro.map(html),
    reveal: lesson.reveal.map(html),
    predict: question(lesson.predict),
    check: question(lesson.check),
  }));
  return { lessons, glossary: Object.fromEntries(Object.entries(terms).map(([term, text]) => [term, html(text)])) };
}
