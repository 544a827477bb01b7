// The settings of the whole scenario.
import { html, type TemplateResult } from "lit";
import { core } from "../engine/core";
import { typing } from "../state/cells";
import { withSettings } from "../state/sheet";
import type { Store } from "../state/store";
import { button, checkbox } from "../ui/controls";
import { fault, input } from "./field";

export function scenarioSettings(store: Store): TemplateResult {
  const { policies, method } = store.sheet.scenario;
  const setting = (field: string, label: string, placeholder?: string): TemplateResult =>
    html`<div class="setting ${field}"><label class="cell"><span>${label}</span>${input(store, { row: null, field }, label, placeholder)}</label>
      ${fault(store, { row: null, field })}</div>`;
  const choices = core.policies().map(([id, label]) =>
    checkbox(label, policies.includes(id), (isOn) => {
      const { policies } = store.sheet.scenario;
      store.edit(
        withSettings(store.sheet, { policies: isOn ? [...policies, id] : policies.filter((other) => other !== id) }),
      );
    }),
  );
  const reseed = (): void => store.edit(typing(store.sheet, { row: null, field: "seed" }, String(core.newSeed())));
  return html`<div class="scenario">
      ${setting("title", "Title")}${setting("machines", "Machines")}${setting("order", "List order", "as in the table")}
      ${setting("delta", "Δ", "largest CV²")}${setting("samples", "Samples")}${setting("seed", "Seed")}
      <div class="beside">${button("New seed", reseed)}
        ${checkbox("Always sample", method === "sample", (isOn) => store.edit(withSettings(store.sheet, { method: isOn ? "sample" : "auto" })))}</div>
    </div>
    <fieldset class="choices"><legend><stoch-term name="named policies">Policies</stoch-term></legend>${choices}</fieldset>`;
}
