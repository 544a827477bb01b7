// One job in the editor: as a card with its shape, or as a row of the table.
import { html, nothing, type TemplateResult } from "lit";
import type { Family, Job } from "#core";
import { core } from "../engine/core";
import { cellKey, inserted, withValues } from "../state/form";
import type { Store } from "../state/store";
import { button, type Content, chip, select } from "../ui/controls";
import type { Look } from "../ui/part";
import { fault, input } from "./field";

export interface JobActions {
  move(from: number, to: number): void;
  remove(row: number): void;
  /** Shows or hides a card's exact values. */
  toggle(row: number): void;
}

const FAMILY_NAMES: Record<string, string> = { epsilon: "risky: ε or 1/ε", discrete: "list of values" };

let families: Family[] | undefined;

const called = (job: Job): string => `job ${job.name.slice(0, 40)}`;

function buttons(store: Store, job: Job, row: number, actions: JobActions): TemplateResult {
  const which = called(job);
  const isLast = row + 1 >= store.form.ids.length;
  return html`<span class="group actions">
    ${button("↑", () => actions.move(row, row - 1), { label: `Move ${which} up`, enabled: row > 0 })}
    ${button("↓", () => actions.move(row, row + 1), { label: `Move ${which} down`, enabled: !isLast })}
    ${button("Copy", () => store.edit(inserted(store.form, row + 1, job)), { label: `Copy ${which}` })}
    ${button("×", () => actions.remove(row), { label: `Delete ${which}` })}</span
  >`;
}

/** How a typed time was read, and what its parameters hide. */
function remarks(store: Store, row: number, remark: string | null): Content {
  const text = [store.form.typed[cellKey(store.form, row, "time")]?.note, remark].filter(Boolean).join(" ");
  return text ? html`<p class="aside remark">${text}</p>` : nothing;
}

export function jobRow(store: Store, job: Job, row: number, actions: JobActions): TemplateResult {
  const cell = (field: string, label: string): TemplateResult =>
    input(store, { row, field }, `${label} of ${called(job)}`, "", field === "time");
  return html`<li class="job row" data-row=${row}>
    ${chip(row)}${cell("name", "Name")}${cell("time", "Length")}
    ${cell("weight", "Weight")}${cell("release", "Release")}${cell("after", "After")}
    ${buttons(store, job, row, actions)}
    ${["name", "time", "weight", "release", "after"].map((field) => fault(store, { row, field }, field === "time"))}
    ${remarks(store, row, core.describeTime(JSON.stringify(job.time)).remark)}
  </li>`;
}

export interface CardLook {
  look: Look;
  /** Where the scale that all cards share ends. */
  scale: number;
  isOpen: boolean;
  /** Gives the name a line of its own. */
  hasLongNames: boolean;
}

export function jobCard(
  store: Store,
  job: Job,
  row: number,
  actions: JobActions,
  { look, scale, isOpen, hasLongNames }: CardLook,
): TemplateResult {
  families ??= core.families();
  const keys = families.find(({ name }) => name === job.time.dist)?.keys ?? [];
  const of = `of ${called(job)}`;
  const words = core.describeTime(JSON.stringify(job.time));
  const cell = (field: string, label: string, placeholder?: string): TemplateResult =>
    html`<label class="cell ${field}"
      ><span>${label}</span>${input(store, { row, field }, `${label} ${of}`, placeholder)}</label
    >`;
  const pickFamily = (family: string): void =>
    store.edit(withValues(store.form, row, { time: core.similar(JSON.stringify(job.time), family) }));
  const options = families.map(({ name }) => [name, FAMILY_NAMES[name] ?? name] as const);
  const hidden = ["release", "after", "time", ...keys];
  const shows = isOpen || hidden.some((field) => store.faultOf({ row, field }));
  const waits = [
    job.release > 0 ? `released at ${core.formatNumber(job.release, 4)}` : "",
    job.after?.length ? `after ${job.after.join(", ")}` : "",
  ].filter(Boolean);
  const exact = (): TemplateResult =>
    html`<div class="exact">
      ${cell("time", "Length", "1 w.p. 0.8, 6 w.p. 0.2")}
      ${keys.map((key) => cell(key, key === "epsilon" ? "ε" : key, key === "probabilities" ? "equal" : ""))}
      ${cell("release", "Release")}${cell("after", "After")}
      <span class="aside moments">${words.moments}</span>${buttons(store, job, row, actions)}
    </div>`;
  return html`<li class="job sleeve" data-row=${row}>
    <div class=${hasLongNames ? "head is-split" : "head"}>
      ${chip(row)}${input(store, { row, field: "name" }, `Name ${of}`)}${cell("weight", "Weight")}
      ${select(`Distribution ${of}`, options, job.time.dist as string, pickFamily, true)}
      <button
        type="button"
        class="quiet unfold"
        aria-label=${`Exact values ${of}`}
        title="Exact values, release date and more"
        aria-expanded=${shows ? "true" : "false"}
        @click=${() => actions.toggle(row)}
      >
        ⋯
      </button>
    </div>
    <stoch-shape .store=${store} .job=${job} .row=${row} .scale=${scale} .look=${look}></stoch-shape>
    ${shows ? exact() : waits.length > 0 ? html`<p class="aside remark">${waits.join(" · ")}</p>` : nothing}
    ${remarks(store, row, words.remark)}${["name", "weight", ...hidden].map((field) => fault(store, { row, field }))}
  </li>`;
}
