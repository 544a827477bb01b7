// The benchmark's output, as Markdown.

/** @param {number[]} values @param {number} share @returns {number} */
export const quantile = (values, share = 0.5) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? Number.NaN;

/** @param {number} x */
export const round = (x) => Number(x.toPrecision(x < 1 ? 2 : 3)).toLocaleString("en");

/** @param {string[]} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string[]} cells */
export const head = (...cells) => console.log(`\n| ${cells.join(" | ")} |\n|${cells.map(() => "---|").join("")}`);

/** The median of the ratios within each turn, on which the machine's changes of speed have little effect. @param {number[]} above @param {number[]} below */
export const ratio = (above, below) => quantile(above.map((time, turn) => time / (below[turn] ?? 0)));
