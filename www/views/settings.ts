// Controls that several views share.
import { html, nothing, type TemplateResult } from "lit";
import type { Objective, PolicyId, PolicyReport, ViewState } from "#core";
import { core } from "../engine/core";
import type { Result } from "../state/result";
import { button, type Content, select, slider, typedIn } from "../ui/controls";
import type { Host, Shown } from "./view";

/** With more jobs than this, a Gantt chart can be magnified. */
const CROWDED = 40;

type Following = { result: Result; state: ViewState };

const reachedBy = ({ result }: Following): PolicyReport[] => result.report.policies.filter(({ cost }) => cost !== null);

/** The policy of a view that follows one. */
export const followed = (shown: Following): PolicyReport | undefined =>
  reachedBy(shown).find(({ id }) => id === shown.state.policy) ?? reachedBy(shown)[0];

export function policyMenu(shown: Shown, label = "Policy"): Content {
  const policy = followed(shown);
  const options = reachedBy(shown).map(({ id }): [PolicyId, string] => [id, shown.result.nameOf(id)]);
  return policy && options.length > 1
    ? select(label, options, policy.id, (id) => shown.onLook({ policy: id }))
    : nothing;
}

const OBJECTIVES: [Objective, string][] = [
  ["cost", "Cost Σ w C"],
  ["makespan", "Makespan"],
  ["flow-time", "Flow time"],
];

/** What the values of a measure are called. */
export const MANY: Record<Objective, string> = { cost: "Costs", makespan: "Makespans", "flow-time": "Flow times" };

export const objectiveMenu = ({ state, onLook }: Shown): TemplateResult =>
  html`<span class="group end objective"
    >${select("Measure", OBJECTIVES, state.objective ?? "cost", (objective) => onLook({ objective }))}</span
  >`;

/** Goes to the next or the previous draw, if there is one. */
export function stepDraw({ result, state, onLook }: Shown, direction: number): boolean {
  const { samples } = result.scenario;
  const draw = Math.min(state.draw ?? 0, samples - 1) + direction;
  if (draw < 0 || draw >= samples) return false;
  onLook({ draw, position: 0 });
  return true;
}

export function drawPicker({ result, state, onLook: look }: Shown): TemplateResult {
  const { samples } = result.scenario;
  const draw = Math.min(state.draw ?? 0, samples - 1);
  const go = (next: number): void => look({ draw: (next + samples) % samples, position: 0 });
  const type = (event: Event): void => go(Math.min(Math.max(Math.round(Number(typedIn(event))) || 1, 1), samples) - 1);
  return html`<span class="group"
    >${button("‹", () => go(draw - 1), { label: "Previous draw", enabled: draw > 0 })}
    <label class="field"
      ><span>Draw number</span><input class="draw" inputmode="numeric" .value=${String(draw + 1)} @change=${type}
    /></label>
    ${button("›", () => go(draw + 1), { label: "Next draw" })}</span
  >`;
}

/** A Δ of the reader's own, up to the end that the chart names. */
export function deltaSlider({ shown, words }: Host): unknown {
  const { result, state, onLook: look } = shown;
  const [max, value] = [words?.extent ?? 0, state.delta ?? result.report.delta];
  const text = core.formatNumber(value, 3);
  return [
    slider({ label: "Δ", max, step: max / 200, value, text, onInput: (delta) => look({ delta }) }),
    button("Reset Δ", () => look({ delta: null }), { enabled: typeof state.delta === "number" }),
  ];
}

export function magnifier({ result, state, onLook: look }: Shown): Content {
  const { jobs, machines } = result.scenario;
  const { zoom = 0, pan = 0, first_machine: first = 0 } = state;
  const hidden = Math.min(machines, jobs.length) - core.machinesShown();
  if (jobs.length <= CROWDED && zoom === 0 && hidden <= 0) return nothing;
  const scale = slider({
    label: "Zoom",
    max: 10,
    step: 1,
    value: zoom,
    text: `${2 ** zoom}×`,
    onInput: (zoom) => look({ zoom }),
  });
  const part = slider({
    label: "Window",
    max: 1,
    step: 0.25 / 2 ** zoom,
    value: pan,
    text: `${Math.round(100 * pan)}%`,
    onInput: (pan) => look({ pan }),
  });
  const rows = slider({
    label: "From machine",
    max: hidden,
    step: 1,
    value: first,
    text: String(first + 1),
    onInput: (first_machine) => look({ first_machine }),
  });
  return html`${scale} ${zoom > 0 ? part : nothing} ${hidden > 0 ? rows : nothing}`;
}

export function stepper(at: number, last: number, step: number, go: (at: number) => void): TemplateResult {
  const now = Math.min(at, last);
  const text = `${Math.floor(now) + 1} of ${last + 1}`;
  return html`<span class="group"
      >${button("‹ Back", () => go(Math.ceil(now) - 1), { enabled: now > 0 })}
      ${button("Next ›", () => go(Math.floor(now) + 1), { enabled: now < last })}</span
    >
    ${slider({ label: "Step", max: last, step, value: now, text, onInput: go })}`;
}

/** One whole step of a stepper, if there is one. */
export function stepWithin(at: number, last: number, direction: number, go: (at: number) => void): boolean {
  const now = Math.min(at, last);
  const next = direction > 0 ? Math.floor(now) + 1 : Math.ceil(now) - 1;
  if (next < 0 || next > last) return false;
  go(next);
  return true;
}
