// Each view's own controls.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Knob, PolicyId, View, ViewState } from "#core";
import { core } from "../engine/core";
import { dialOf } from "../state/dials";
import { jsonOf } from "../state/json";
import type { Result } from "../state/result";
import { button, type Content, checkbox, select, slider, typedIn } from "../ui/controls";

export interface Settings {
  result: Result;
  state: ViewState;
  /** The largest setting of the view's slider. */
  extent: number;
  look(change: ViewState): void;
}

const KNOBS: Knob[] = ["epsilon", "machines", "cv2", "releases", "jobs"];
/** Jobs offered in a menu. */
const LISTED_JOBS = 300;
/** With more jobs than this, a Gantt chart can be magnified. */
const CROWDED = 40;

function followed({ result, state }: Settings) {
  const reached = result.report.policies.filter((policy) => policy.cost !== null);
  return { reached, policy: reached.find(({ id }) => id === state.policy) ?? reached[0] };
}

function policyMenu(settings: Settings, label = "Policy"): Content {
  const { reached, policy } = followed(settings);
  if (!policy || reached.length < 2) return nothing;
  const labels = new Map(core.policies());
  const options = reached.map(({ id }): [PolicyId, string] => [id, labels.get(id) ?? id]);
  return select(label, options, policy.id, (id) => settings.look({ policy: id }));
}

function drawPicker({ result, state, look }: Settings): TemplateResult {
  const { samples } = result.scenario;
  const draw = Math.min(state.draw ?? 0, samples - 1);
  const go = (next: number): void => look({ draw: (next + samples) % samples, position: 0 });
  const type = (event: Event): void => go(Math.min(Math.max(Math.round(Number(typedIn(event))) || 1, 1), samples) - 1);
  return html`<span class="group">${button("‹", () => go(draw - 1), { label: "Previous draw", enabled: draw > 0 })}
    <label class="field"><span>Draw</span><input class="draw" inputmode="numeric" .value=${String(draw + 1)} @change=${type}></label>
    ${button("›", () => go(draw + 1), { label: "Next draw" })}</span>`;
}

function jumps(settings: Settings): Content {
  const { policy } = followed(settings);
  if (!policy) return nothing;
  const jump = (text: string, draw: number | null): TemplateResult =>
    button(text, () => settings.look({ draw: draw ?? 0 }));
  return html`<span class="group">${jump("Median", policy.median_draw)}${jump("Worst", policy.worst_draw)}${policyMenu(settings, "for")}</span>`;
}

function magnifier({ result, state, look }: Settings): Content {
  const { jobs, machines } = result.scenario;
  const { zoom = 0, pan = 0, first_machine: first = 0 } = state;
  const hidden = Math.min(machines, jobs.length) - core.machinesShown();
  if (jobs.length <= CROWDED && zoom === 0 && hidden <= 0) return nothing;
  return html`${slider({ label: "Zoom", max: 10, step: 1, value: zoom, text: `${2 ** zoom}×`, onInput: (zoom) => look({ zoom }) })}
    ${zoom > 0 ? slider({ label: "Window", max: 1, step: 0.25 / 2 ** zoom, value: pan, text: `${Math.round(100 * pan)}%`, onInput: (pan) => look({ pan }) }) : nothing}
    ${hidden > 0 ? slider({ label: "From machine", max: hidden, step: 1, value: first, text: String(first + 1), onInput: (first_machine) => look({ first_machine }) }) : nothing}`;
}

function stepper(at: number, last: number, step: number, go: (at: number) => void): TemplateResult {
  const now = Math.min(at, last);
  return html`<span class="group">${button("‹ Back", () => go(Math.ceil(now) - 1), { enabled: now > 0 })}
      ${button("Next ›", () => go(Math.floor(now) + 1), { enabled: now < last })}</span>
    ${slider({ label: "Step", max: last, step, value: now, text: `${Math.floor(now) + 1} of ${last + 1}`, onInput: go })}`;
}

function sweep({ result, state, look }: Settings): TemplateResult {
  const json = jsonOf(result.scenario);
  const knobs = KNOBS.flatMap((knob): [Knob, string][] => {
    const dial = dialOf(result.scenario, knob);
    return dial ? [[knob, dial.label]] : [];
  });
  return html`${select("Vary", knobs, core.sweepKnob(json, state), (knob) => look({ knob }))}
    ${checkbox("As ratios to the bound", state.ratios ?? false, (ratios) => look({ ratios }))}`;
}

function polyhedron({ result, state, extent, look }: Settings): Content {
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

export function viewSettings(view: View, settings: Settings): Content {
  const { state, extent, look } = settings;
  switch (view) {
    case "gantt":
      return html`${drawPicker(settings)}${jumps(settings)}${magnifier(settings)}`;
    case "playback":
      return html`${stepper(state.position ?? 0, extent, 0.125, (position) => look({ position }))}${policyMenu(settings)}${drawPicker(settings)}${magnifier(settings)}`;
    case "sweep":
      return sweep(settings);
    case "polyhedron":
      return polyhedron(settings);
    case "lp-steps":
      return html`${stepper(state.step ?? 0, extent, 1, (step) => look({ step }))}
        ${select(
          "Solve",
          [
            ["8", "LP (8)"],
            ["9", "LP (9)"],
          ],
          state.lp9 ? "9" : "8",
          (lp) => look({ lp9: lp === "9" }),
        )}`;
    case "per-job":
    case "convergence":
      return policyMenu(settings);
    default:
      return nothing;
  }
}
