// Markup that a lesson shows as it was typed, though its author meant something else by it.
import type { Token } from "marked";
import { isLineBreak } from "../prose/plain";
import type { Table } from "../prose/tokens";

const OTHER_TABLE = "a lesson has only tables with | between their cells, so this one is not laid out";

const asTyped = (source: string): string => `"${source.slice(0, 30)}" is shown as typed`;

/** What to say of each kind, given the text that was found. */
const IN_TEXT: [RegExp, (found: string) => string][] = [
  [
    /\$\$|(?<![&?])\$(?= ?(?:\\[a-zA-Z]|[a-zA-Z](?:[_^$]|$)))/m,
    (sign) => `this ${sign} has no partner, or a digit follows its partner, so no formula is typeset`,
  ],
  [/\\begin\{[^{}\n]{1,30}\}/, (begin) => `${begin} is shown as typed, as it begins no formula or is not closed`],
  [
    /(?<![\w:\\])\\[a-zA-Z]{2,}(?![\w\\])(?<!\\end)|\\[a-zA-Z]+(?=[{_^])(?<!\\end)/,
    (command) => `${command} stands outside a formula, so it is shown as typed`,
  ],
  [/<!--/, () => "this comment is not closed by -->"],
  [/^(:::+ *\S.*|(!!!|\?\?\?\+?|===) +["\w]+|\[![\w-]+\])/m, (box) => `a lesson has no boxes, so ${asTyped(box)}`],
  [/\{(%|\{[<%]) *\w+|\{: *[.#]\w+|%%|\[TOC\]/, (tag) => `a lesson runs no site generator, so ${asTyped(tag)}`],
  [
    /\{[a-z:]{2,}\}$|^\([\w:-]+\)=|\{#[\w:-]+\}|\[-?@[\w:-]+|(?<!\w)@(eq|fig|sec|tbl|thm|lem|def)-[\w-]+/,
    (reference) => `a lesson has no citations, roles or labels of this kind, so ${asTyped(reference)}`,
  ],
  [/\*\*\S/, () => "this ** is not closed, or needs a space outside it"],
  [/(?<![=\w])==[^\s=][^=\n]{0,200}(?<!\s)==(?!=)/, (marked) => `a lesson has no highlighting, so ${asTyped(marked)}`],
  [/(?<=\n)\(?(b|ii)[.)] +\S/, () => "a lesson has no lists with letters, so this one runs on in the line"],
  [/^\+[-=:]{3,}\+/m, () => OTHER_TABLE],
  [/(?<=\n): +\S/, () => "a lesson has no lists of definitions, so this one runs on in the line"],
];

/** The piece of a token of this text that is not shown as it was meant, and why. */
export function foreign(token: Token, text: string): [source: string, message: string] | undefined {
  if (token.type === "html" && !isLineBreak(token)) {
    // "a<b and c>d" is no tag, and a closing tag that nothing opens is only being spoken of.
    const [, slash, name] = /^<(\/?)([a-zA-Z]\w*)/.exec(token.raw) ?? [];
    const isMarkup = slash ? text.includes(`<${name}`) : /[=/]/.test(token.raw);
    return isMarkup ? [token.raw, `<${name}> is HTML, which is shown as typed`] : undefined;
  }
  if (token.type === "code" && /^\{[^.]/.test(token.lang ?? ""))
    return [token.raw, `the block ${token.lang.slice(0, 30)} is not known, so it is shown as code`];
  if (token.type === "overlong") return ["", "this paragraph has over 10,000 characters, so it is shown as typed"];
  if (token.type === "hr" && /-{3} +-{3}/.test(token.raw)) return [token.raw, OTHER_TABLE];
  if ("hidesFormula" in token && token.hidesFormula)
    return [token.raw, "this is indented by four spaces, so its formula is shown as code"];
  const { surplusRow } = token as Table;
  if (surplusRow) return [surplusRow, "this row has more cells than its table's header; write \\| for a bar in a cell"];
  if (token.type !== "text" || token.tokens) return undefined;
  for (const [pattern, message] of IN_TEXT) {
    const found = pattern.exec(token.raw);
    if (found) return [token.raw.slice(found.index).split("\n", 1)[0] ?? "", message(found[0])];
  }
  return undefined;
}
