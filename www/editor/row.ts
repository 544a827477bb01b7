// One job in the editor.
import { html, type TemplateResult } from "lit";
import type { Family, Job } from "#core";
import { core } from "../engine/core";
import { cellKey, forgetting, inserted, withJob } from "../state/sheet";
import type { Store } from "../state/store";
import { button, chip, select } from "../ui/controls";
import { fault, input } from "./field";

export interface RowActions {
  move(from: number, to: number): void;
  remove(row: number): void;
}

let families: Family[] | undefined;

export function jobRow(store: Store, job: Job, row: number, dark: boolean, actions: RowActions): TemplateResult {
  families ??= core.families();
  const keys = families.find(({ name }) => name === job.time.dist)?.keys ?? [];
  const of = `of job ${job.name.slice(0, 40)}`;
  const which = of.slice(3);
  const cell = (field: string, label: string, placeholder?: string): TemplateResult =>
    html`<label class="cell ${field}"><span>${label}</span>${input(store, { row, field }, `${label} ${of}`, placeholder)}</label>`;
  const pickFamily = (family: string): void => {
    const stale = keys.map((key) => cellKey(store.sheet, row, key));
    store.edit(
      withJob(
        forgetting(store.sheet, (key) => stale.includes(key)),
        row,
        { time: core.similar(JSON.stringify(job.time), family) },
      ),
    );
  };
  return html`<li class="job" data-row=${row}>
    ${chip(row)}${cell("name", "Name")}${cell("weight", "Weight")}${cell("release", "Release")}${cell("after", "After")}
    <span class="time">
      ${select(
        `Distribution ${of}`,
        families.map(({ name }) => [name, name]),
        job.time.dist as string,
        pickFamily,
        true,
      )}
      ${keys.map((key) => cell(key, key === "epsilon" ? "ε" : key, key === "probabilities" ? "equal" : ""))}
    </span>
    <stoch-shape .job=${[job.time, row, dark]}></stoch-shape>
    <span class="group actions">
      ${button("↑", () => actions.move(row, row - 1), { label: `Move ${which} up`, enabled: row > 0 })}
      ${button("↓", () => actions.move(row, row + 1), { label: `Move ${which} down`, enabled: row + 1 < store.sheet.ids.length })}
      ${button("Copy", () => store.edit(inserted(store.sheet, row + 1, job)), { label: `Copy ${which}` })}
      ${button("×", () => actions.remove(row), { label: `Delete ${which}` })}
    </span>
    ${["name", "weight", "release", "after", "time", ...keys].map((field) => fault(store, { row, field }))}
  </li>`;
}
