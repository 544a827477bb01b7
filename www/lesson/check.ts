// The mistakes in a lesson's words, goals and claims, which show only once its scenarios are computed.
import { glossary } from "asset:lessons";
import type { Token } from "marked";
import { formula } from "../ui/formula";
import { type Formula, type NumberToken, type TermToken, walk } from "../ui/markdown";
import { isWebAddress } from "../ui/prose";
import { type Facts, formatted, holds, isFormat, isLiteral, lookUp, sideOf } from "./facts";
import { hueOf } from "./marks";
import { figureOf, linesIn } from "./read";
import type { Block, Figure, Lesson, Mistake } from "./types";

/** Why a path leads nowhere. What the reader changes can have no value yet, so only the start of its path is checked. */
function lost(path: string, facts: Facts, figure: Figure | undefined): string | undefined {
  const [root, ...rest] = path.split("/");
  if (root === "view") return undefined;
  if (root === "draw")
    return figure?.scenario.policies.some((id) => id === rest.join("/"))
      ? undefined
      : `${path} names no policy of the figure`;
  const value = lookUp(facts, root === "now" ? [figure?.name, ...rest.slice(0, 2)].join("/") : path);
  return value === undefined || (value === null && root !== "now") ? `${path} has no value` : undefined;
}

function fault(token: Token, lesson: Lesson, facts: Facts, figure: Figure | undefined): string | undefined {
  switch (token.type) {
    case "formula":
      try {
        formula((token as Formula).tex, (token as Formula).isBlock);
        return undefined;
      } catch (error) {
        return `the formula has a mistake (${(error as Error).message.replace(/\s+/g, " ").trim()})`;
      }
    case "term": {
      const { name } = token as TermToken;
      return lesson.terms.has(name) || Object.hasOwn(glossary, name) ? undefined : `the term "${name}" is not defined`;
    }
    case "number": {
      const { path, format } = token as NumberToken;
      const value = lookUp(facts, path);
      if (!isFormat(format)) return `"${format}" should be % or a number of digits up to 15`;
      return (
        lost(path, facts, figure) ??
        (value !== undefined && formatted(value) === undefined ? `${path} is neither a number nor a text` : undefined)
      );
    }
    case "link":
      return isWebAddress(token.href) || hueOf(token.href, figure?.scenario)
        ? undefined
        : `"${token.href}" is neither a web address nor a mark of the figure`;
    case "image":
      return "a lesson loads nothing, so an image is shown as its description";
    default:
      return undefined;
  }
}

function tokensOf(block: Block): Token[] {
  if (block.kind === "figure") return [];
  if (block.kind === "text") return [block.token];
  return block.kind === "question"
    ? [...block.words, ...block.options.flatMap(({ words, why }) => [...words, ...why])]
    : block.words;
}

function pathsOf(block: Block): string[] {
  if (block.kind === "guess") return [block.value];
  return block.kind === "goal"
    ? block.until.flatMap(({ left, right }) => [left, right]).filter((side) => !isLiteral(side))
    : [];
}

export function mistakesIn(lesson: Lesson, facts: Facts): Mistake[] {
  const mistakes = [...lesson.mistakes];
  const lines = lesson.text.split("\n");
  const blocks = lesson.steps.flatMap((step) => step.blocks);
  for (const [k, block] of blocks.entries()) {
    const figure = figureOf(blocks.slice(0, k + 1));
    const note = (source: string, message: string | undefined): void => {
      if (!message) return;
      const below = lines.slice(block.line - 1).join("\n");
      mistakes.push({ line: block.line + linesIn(below.slice(0, Math.max(below.indexOf(source), 0))), message });
    };
    walk(tokensOf(block), (token) => note(token.raw, fault(token, lesson, facts, figure)));
    for (const path of pathsOf(block)) note(path, lost(path, facts, figure));
  }
  for (const { line, text, comparisons } of lesson.claims.filter((claim) => !holds(claim.comparisons, facts))) {
    const sides = comparisons
      .flatMap(({ left, right }) => [left, right])
      .map((side) => formatted(sideOf(facts, side), "8") ?? "no value");
    mistakes.push({ line, message: `the claim ${text.trim()} does not hold (${sides.join("; ")})` });
  }
  return mistakes.sort((a, b) => a.line - b.line);
}
