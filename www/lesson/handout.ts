// A whole lesson on paper: every step, with its figure as it stands once the goal is reached.
import { html, nothing, type TemplateResult } from "lit";
import { Figures, type Scenario } from "#core";
import { guarded } from "../engine/core";
import { jsonOf } from "../state/json";
import { grid } from "../ui/controls";
import { prose, type Setting } from "../ui/prose";
import { shownScenario } from "./blocks";
import { type Facts, formatted, lookUp } from "./facts";
import { hueOf, mark } from "./marks";
import type { Block, Figure, Lesson, Showing } from "./types";

const SIZE = { width: 660, height: 300 };
/** Printing cannot wait for a worker, so a figure with more lengths than this to draw is left out. */
const MOST_LENGTHS = 20_000_000;

function picture({ state: own }: Figure, scenario: Scenario, { view, drawn, moves }: Showing): unknown {
  if (scenario.jobs.length * scenario.samples > MOST_LENGTHS)
    return html`<p class="aside">This figure is too large to compute for printing.</p>`;
  const state = { ...own, ...view, ...(drawn ? { draw: drawn - 1 } : {}) };
  return guarded(() => {
    const figures = Figures.atOnce(jsonOf(scenario), state);
    try {
      if (!own) return grid("The jobs", figures.jobs());
      if (state.view === "statements") return grid("Statements", figures.summary().statements);
      const svg = figures.svg(
        { state, ...SIZE, rounds: [moves ?? []] },
        { drawn: drawn && Math.min(drawn, scenario.samples) },
      );
      return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    } finally {
      figures.free();
    }
  });
}

function printed(block: Block, setting: Setting, facts: Facts): unknown {
  if (block.kind === "figure") return nothing;
  if (block.kind === "text") return prose([block.token], setting);
  const ask = html`<p dir="auto"><strong>${block.kind === "goal" ? "Try:" : "Question:"}</strong> ${prose(block.words, setting)}</p>`;
  if (block.kind === "goal") return ask;
  if (block.kind === "guess") return html`${ask}<p>Answer: ${formatted(lookUp(facts, block.value), "3")}</p>`;
  const options = block.options.map(
    ({ words, why, isRight }) =>
      html`<li>${isRight ? "✓" : "✗"} <em>${prose(words, setting)}</em> – ${prose(why, setting)}</li>`,
  );
  return html`${ask}<ul>${options}</ul>`;
}

export function handout(lesson: Lesson, facts: Facts): TemplateResult {
  let last: Figure | undefined;
  const steps = lesson.steps.map(({ title, blocks }, k) => {
    const at = blocks.findLastIndex(({ kind }) => kind === "figure");
    const own = blocks[at] as Figure | undefined;
    const figure = own ?? last;
    last = figure;
    const show = blocks.slice(at + 1).findLast((block) => block.kind === "goal")?.show;
    const scenario = figure && shownScenario(figure.scenario, show ?? {});
    const setting: Setting = {
      // A number that follows the reader's changes has no place on paper, unless the figure is unchanged.
      number: ({ path, format }) =>
        formatted(lookUp({ ...facts, now: show ? undefined : facts[figure?.name ?? ""] }, path), format) ?? "…",
      mark(address, words) {
        const hue = hueOf(address, scenario);
        return hue && mark(hue, words, false, () => undefined);
      },
      term: (name) => lesson.terms.get(name),
    };
    return html`<section><h3>${k + 1}. ${title}</h3>
      ${figure && scenario && (own ?? show) ? html`<figure>${picture(figure, scenario, show ?? {})}</figure>` : nothing}
      ${blocks.map((block) => printed(block, setting, facts))}</section>`;
  });
  return html`<article class="handout text" lang=${lesson.language ?? nothing}><h2>${lesson.title}</h2>
    ${lesson.paper ? html`<p class="aside">In the paper: ${lesson.paper}</p>` : nothing}${steps}</article>`;
}
