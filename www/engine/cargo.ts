// The bundle's bulk: the two wasm modules, the formulas' font and the course. stochsched.js hands them to the bundle as
// its argument, one on each line. A whole page has them in templates, whose text a browser reads much faster than a script's.
import { NAME, PARTS, textIn, withTemplates } from "./cargo-markup.mjs";

type Part = (typeof PARTS)[number];

function textOf(part: Part): string {
  const place = PARTS.indexOf(part);
  const template = document.querySelectorAll<HTMLTemplateElement>(`template.${NAME}`)[place];
  const isWhole = template?.nextSibling || document.readyState !== "loading";
  const text = stochschedCargo?.split("\n")[place] ?? (isWhole && textIn(template?.content.textContent ?? ""));
  if (!text) throw new Error("the end of this page is missing, so it is still loading or was not saved whole");
  return text;
}

export const cargo = (): string => PARTS.map(textOf).join("\n");

export const withCargo = (script: string): string => withTemplates(script, PARTS.map(textOf));

export const unload = (part: Part): Uint8Array<ArrayBuffer> =>
  (part === "page" ? fromBase64 : fromBase91)(textOf(part));

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array) return (Uint8Array.fromBase64 as typeof fromBase64)(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}

/** The inverse of `base91` in scripts/bundle.mjs. */
function fromBase91(text: string): Uint8Array<ArrayBuffer> {
  const codes = new TextEncoder().encode(text);
  const digits = Uint8Array.from(
    { length: 128 },
    (_, code) => code - (code > 92 ? 36 : code > 60 ? 35 : code > 34 ? 34 : 33),
  );
  const length = Number.parseInt(text, 10);
  const words = new DataView(new ArrayBuffer(length + 8));
  let bit = 0;
  let held = 0;
  for (let from = text.indexOf(" ") + 1; from < codes.length; from += 2) {
    const value = (digits[codes[from] as number] as number) + 91 * (digits[codes[from + 1] as number] as number);
    // The word starts at a whole byte, with the bits of that byte which are known already.
    const word = held | (value << (bit & 7));
    words.setUint32(bit >> 3, word, true);
    held = word >>> (((bit & 7) + 13) & ~7);
    bit += 13;
  }
  return new Uint8Array(words.buffer, 0, length);
}
