// Words that have the colour of the mark they name.
import { html, type TemplateResult } from "lit";
import type { Hue, Scenario } from "#core";
import { colourOf } from "../ui/controls";

/** The colour that `job:NAME`, `mark:orange` or `mark:blue` names. */
export function hueOf(address: string, scenario: Scenario | undefined): Hue | undefined {
  if (address === "mark:orange") return "orange";
  if (address === "mark:blue") return "blue";
  const job = scenario?.jobs.findIndex(({ name }) => `job:${name}` === address) ?? -1;
  return job < 0 ? undefined : { job };
}

const colour = (hue: Hue): string =>
  typeof hue === "string" ? `var(--${hue === "blue" ? "accent" : "bound"})` : colourOf(hue.job);

export const isSameHue = (a: Hue | undefined, b: Hue | undefined): boolean => (a && colour(a)) === (b && colour(b));

export function mark(hue: Hue, words: unknown, isLit: boolean, light: (hue: Hue | undefined) => void): TemplateResult {
  return html`<span class=${isLit ? "mark is-lit" : "mark"} .style=${`--hue:${colour(hue)}`}
    @pointerenter=${() => light(hue)} @pointerleave=${() => light(undefined)}>${words}</span>`;
}
