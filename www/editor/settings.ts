// The settings of the whole scenario.
import { html, type TemplateResult } from "lit";
import { core } from "../engine/core";
import { typing } from "../state/cells";
import { withSettings } from "../state/form";
import type { Store } from "../state/store";
import { button, checkbox } from "../ui/controls";
import { fault, input, step } from "./field";

const FIELDS = ["title", "order", "delta", "samples", "seed"];

export function machines(store: Store): TemplateResult {
  const cell = { row: null, field: "machines" };
  const hasSeveral = store.form.scenario.machines > 1;
  return html`<div class="machines">
    <span>Machines</span>
    ${button("−", () => step(store, cell, -1), { label: "One machine fewer", enabled: hasSeveral })}
    ${input(store, cell, "Machines")}${button("+", () => step(store, cell, 1), { label: "One machine more" })}
  </div>`;
}

export function scenarioSettings(store: Store): TemplateResult {
  const setting = (field: string, label: string, placeholder?: string): TemplateResult =>
    html`<label class="cell ${field}"
      ><span>${label}</span>${input(store, { row: null, field }, label, placeholder)}</label
    >`;
  const reseed = (): void => store.edit(typing(store.form, { row: null, field: "seed" }, String(core.newSeed())));
  const sample = (isOn: boolean): void => store.edit(withSettings(store.form, { method: isOn ? "sample" : "auto" }));
  return html`<details class="further">
      <summary>More settings</summary>
      <div class="exact">
        ${setting("title", "Title")}${setting("order", "List order", store.form.scenario.rule ? "by your rule" : "as in the table")}
        ${setting("samples", "Samples")}${setting("seed", "Seed")}${setting("delta", "Δ", "largest CV²")}
        ${button("New seed", reseed)}${checkbox("Always sample", store.form.scenario.method === "sample", sample)}
      </div>
    </details>
    ${FIELDS.map((field) => fault(store, { row: null, field }))}`;
}
