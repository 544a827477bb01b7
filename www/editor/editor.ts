// The editor: the scenario's settings and a page of its jobs.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { inserted, moved, removed } from "../state/sheet";
import type { Store } from "../state/store";
import { button, type Content, slider } from "../ui/controls";
import { Part } from "../ui/part";
import { fault } from "./field";
import { generator } from "./generator";
import { jobRow } from "./row";
import { scenarioSettings } from "./settings";

const PAGE = 25;

export class Editor extends Part {
  // The store is one object, so its sheet is what tells of a change.
  static override properties = { store: {}, sheet: {}, dark: {}, page: { state: true } };
  declare store: Store;
  declare dark: boolean;
  declare private page: number | undefined;

  /** Turns to a row and puts the focus in it, since the control that had it may have moved or gone. */
  private async goTo(row: number, selector: string): Promise<void> {
    this.page = Math.floor(Math.max(row, 0) / PAGE);
    this.requestUpdate();
    await this.updateComplete;
    (
      this.querySelector<HTMLElement>(`[data-row="${row}"] ${selector}`) ?? this.querySelector<HTMLElement>(".primary")
    )?.focus();
  }

  private readonly actions = {
    move: (from: number, to: number): void => {
      this.store.edit(moved(this.store.sheet, from, to));
      void this.goTo(to, `.actions button:nth-of-type(${to < from ? 1 : 2})`);
    },
    remove: (row: number): void => {
      this.store.edit(removed(this.store.sheet, row));
      void this.goTo(Math.min(row, this.store.sheet.ids.length - 1), ".actions button:last-of-type");
    },
  };

  private add(): void {
    const row = this.store.sheet.ids.length;
    this.store.edit(inserted(this.store.sheet, row, { weight: 1, release: 0, time: { dist: "exponential", mean: 1 } }));
    void this.goTo(row, "input");
  }

  private pager(page: number, last: number): Content {
    if (last === 0) return nothing;
    const { faultyRow, sheet } = this.store;
    const turn = (to: number): void => {
      this.page = to;
    };
    const text = `${page * PAGE + 1}–${Math.min(sheet.ids.length, (page + 1) * PAGE)} of ${sheet.ids.length}`;
    return html`${button("‹", () => turn(page - 1), { label: "Previous jobs", enabled: page > 0 })}
      ${button("›", () => turn(page + 1), { label: "Next jobs", enabled: page < last })}
      ${slider({ label: "Jobs", max: last, step: 1, value: page, text, onInput: turn })}
      ${faultyRow === undefined ? nothing : button("Go to the invalid cell", () => void this.goTo(faultyRow, "[aria-invalid]"))}`;
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const { scenario, ids } = store.sheet;
    const last = Math.max(0, Math.ceil(ids.length / PAGE) - 1);
    const page = Math.min(this.page ?? 0, last);
    const first = page * PAGE;
    return html`<section class="card editor" aria-label="Editor">
      <div class="settings"><h2>Jobs and machines</h2>
        ${button("Undo", () => store.undo(), { enabled: store.canUndo })}${button("Redo", () => store.redo(), { enabled: store.canRedo })}</div>
      ${scenarioSettings(store)}
      <div class="job heads"><span></span><span>Name</span><span><stoch-term name="weight">Weight</stoch-term></span>
        <span><stoch-term name="release date">Release</stoch-term></span><span><stoch-term name="precedence">After</stoch-term></span>
        <span>Distribution of the length</span><span>Shape, mean, <stoch-term name="CV²">CV²</stoch-term></span></div>
      <ol class="jobs">${repeat(
        scenario.jobs.slice(first, first + PAGE),
        (_, k) => ids[first + k],
        (job, k) => jobRow(store, job, first + k, this.dark, this.actions),
      )}</ol>
      ${fault(store, { row: null, field: "jobs" })}
      <div class="settings">${button("Add job", () => this.add(), { kind: "primary" })}${this.pager(page, last)}</div>
      ${generator(store)}
    </section>`;
  }
}
