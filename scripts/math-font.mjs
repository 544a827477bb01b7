// Cuts STIX Two Math down to the characters that formulas commonly use. MathML needs a font with mathematical
// metrics, and not every system has one. Any other character comes from the system's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { root } from "./system.mjs";

/** The letter that a browser sets for a variable. @param {string} letter @returns {string} */
function italic(letter) {
  const code = letter.codePointAt(0) ?? 0;
  if (letter === "h") return "ℎ";
  if (/[A-Z]/.test(letter)) return String.fromCodePoint(0x1d434 + code - 0x41);
  if (/[a-z]/.test(letter)) return String.fromCodePoint(0x1d44e + code - 0x61);
  return /[α-ω]/.test(letter) ? String.fromCodePoint(0x1d6fc + code - 0x3b1) : letter;
}

const CHARACTERS = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789αβγδελμπρστωΔΣΩ
  +−=≠≈<>≤≥±×·⋅/|()[]{}.,;:!'′…∞∈⊆∪∩∖→∑∏∫√^ˆ¯`;

/** @type {Promise<Buffer> | undefined} */
let subset;

/** @returns {Promise<Buffer>} */
export function mathFont() {
  const font = readFileSync(
    join(root, "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"),
  );
  subset ??= subsetFont(font, CHARACTERS + [...CHARACTERS].map(italic).join(""), { targetFormat: "woff2" });
  return subset;
}
