// The inequalities of two jobs.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { core } from "../engine/core";
import { button, type Content, select, slider, typedIn } from "../ui/controls";
import { type Descriptor, note, type Shown, settings } from "./view";

/** Jobs offered in a menu. */
const LISTED_JOBS = 300;

function controls({ result, state, onLook: look }: Shown, extent: number): Content {
  const { jobs } = result.scenario;
  if (jobs.length < 2) return nothing;
  const [x, y] = state.pair?.every((job) => job < jobs.length) ? state.pair : [0, 1];
  const pick = (label: string, own: number, onPick: (job: number) => void): TemplateResult => {
    if (jobs.length <= LISTED_JOBS) {
      return select(
        label,
        jobs.map((job, k) => [String(k), job.name.slice(0, 30)]),
        String(own),
        (job) => onPick(Number(job)),
      );
    }
    const type = (event: Event): void => {
      const job = jobs.findIndex(({ name }) => name === typedIn(event).trim());
      onPick(job < 0 ? own : job);
    };
    return html`<label class="field"><span>${label}</span><input .value=${live(jobs[own]?.name ?? "")} @change=${type}></label>`;
  };
  const delta = state.delta ?? result.report.delta;
  return html`${pick("Across", x, (job) => look({ pair: [job, job === y ? x : y] }))}
    ${pick("Up", y, (job) => look({ pair: [job === x ? y : x, job] }))}
    ${slider({ label: "Δ", max: extent, step: extent / 200, value: delta, text: core.formatNumber(delta, 3), onInput: (delta) => look({ delta }) })}
    ${button("Reset Δ", () => look({ delta: null }), { enabled: delta !== result.report.delta })}`;
}

export const polyhedron: Descriptor = {
  name: "What the rows allow",
  group: "The bound",
  howToRead: "No policy can leave the shaded region. The LP picks the cheapest point that all rows allow.",
  open: (host) => ({
    render: () => html`${settings(host, controls(host.shown, host.words?.extent ?? 0))}${host.chart()}${note(host)}`,
  }),
};
