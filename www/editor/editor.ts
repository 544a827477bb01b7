// The editor: a page of jobs as cards or as a table, the policies, and the settings.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { Job, PolicyId, Scenario } from "#core";
import { core } from "../engine/core";
import { inserted, moved, removed } from "../state/form";
import { jsonOf } from "../state/json";
import type { Store } from "../state/store";
import { button, type Content, choice, slider } from "../ui/controls";
import { type Look, Part } from "../ui/part";
import { fault } from "./field";
import { generator } from "./generator";
import { type JobActions, jobCard, jobRow } from "./job";
import { policyChoices } from "./policies";
import { scenarioSettings } from "./settings";

const PAGE = 25;
/** With more jobs than this, the table is shown until the reader asks for cards. */
const MOST_CARDS = 40;
/** The letters that fit beside a card's weight and distribution. */
const SHORT_NAME = 3;

export class Editor extends Part {
  // The store is one object, so its form is what tells of a change.
  static override properties = {
    store: {},
    form: {},
    look: {},
    names: {},
    page: { state: true },
    wantsTable: { state: true },
  };
  declare store: Store;
  declare look: Look;
  /** What each policy is called, as JSON. */
  declare names: string;
  declare private page: number | undefined;
  declare private wantsTable: boolean | undefined;
  /** The ids of the jobs whose exact values are shown. */
  private readonly opened = new Set<number | undefined>();
  /** The cards' scale, which holds still while a handle is in hand. */
  private scale = { of: undefined as Scenario | undefined, end: 1, isHeld: false };

  private hold(isHeld: boolean): void {
    this.scale.isHeld = isHeld;
    this.requestUpdate();
  }

  private get scaleEnd(): number {
    const { valid } = this.store;
    if (!this.scale.isHeld && this.scale.of !== valid)
      this.scale = { of: valid, end: core.lengthScale(jsonOf(valid)), isHeld: false };
    return this.scale.end;
  }

  /** Turns to a row and puts the focus in it, since the control that had it may have moved or gone. */
  private async goTo(row: number, ...selectors: string[]): Promise<void> {
    this.page = Math.floor(Math.max(row, 0) / PAGE);
    this.requestUpdate();
    await this.updateComplete;
    const found = [...selectors.map((selector) => `[data-row="${row}"] ${selector}`), ".add"].map((selector) =>
      this.querySelector<HTMLElement>(selector),
    );
    found.find(Boolean)?.focus();
  }

  private readonly actions: JobActions = {
    toggle: (row: number): void => {
      const id = this.store.form.ids[row];
      if (!this.opened.delete(id)) this.opened.add(id);
      this.requestUpdate();
    },
    move: (from: number, to: number): void => {
      this.store.edit(moved(this.store.form, from, to));
      void this.goTo(to, `.actions button:nth-of-type(${to < from ? 1 : 2})`);
    },
    remove: (row: number): void => {
      this.store.edit(removed(this.store.form, row));
      void this.goTo(Math.min(row, this.store.form.ids.length - 1), ".actions button:last-of-type", ".unfold");
    },
  };

  /** A narrow table shows the buttons of one row. They outlast its focus, or what is being tapped below would move. */
  private noteRow({ target }: Event): void {
    const current = (target as Element).closest(".row");
    if (current) for (const row of this.querySelectorAll(".row")) row.toggleAttribute("data-current", row === current);
  }

  private add(): void {
    const row = this.store.form.ids.length;
    this.store.edit(inserted(this.store.form, row, { weight: 1, release: 0, time: { dist: "exponential", mean: 1 } }));
    void this.goTo(row, "input");
  }

  private pager(page: number, last: number): Content {
    if (last === 0) return nothing;
    const { faultyRow, form } = this.store;
    const turn = (to: number): void => {
      this.page = to;
    };
    const text = `${page * PAGE + 1}–${Math.min(form.ids.length, (page + 1) * PAGE)} of ${form.ids.length}`;
    const seek = (row: number): Content =>
      button("Go to the invalid cell", () => void this.goTo(row, "[aria-invalid]"));
    return html`${button("‹", () => turn(page - 1), { label: "Previous jobs", enabled: page > 0 })}
    ${button("›", () => turn(page + 1), { label: "Next jobs", enabled: page < last })}
    ${slider({ label: "Jobs", max: last, step: 1, value: page, text, onInput: turn })}
    ${faultyRow === undefined ? nothing : seek(faultyRow)}`;
  }

  private jobs(first: number, isTable: boolean): unknown {
    const { store, look, actions } = this;
    const { scenario, ids, typed } = store.form;
    const scale = isTable ? 0 : this.scaleEnd;
    const hasLongNames = !isTable && scenario.jobs.some(({ name }) => name.length > SHORT_NAME);
    const item = (job: Job, k: number): unknown => {
      const row = first + k;
      const isOpen = this.opened.has(ids[row]);
      const own = Object.entries(typed).filter(([key]) => key.startsWith(`${ids[row]}:`));
      // A drag changes one job in each frame, and the others are left as they are.
      const inputs = [
        job,
        row,
        ids.length,
        JSON.stringify(own),
        store.fault && store.form,
        isTable,
        isOpen,
        hasLongNames,
        scale,
        look,
      ];
      return guard(inputs, () =>
        isTable
          ? jobRow(store, job, row, actions)
          : jobCard(store, job, row, actions, { look, scale, isOpen, hasLongNames }),
      );
    };
    return repeat(scenario.jobs.slice(first, first + PAGE), (_, k) => ids[first + k], item);
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const { ids } = store.form;
    const last = Math.max(0, Math.ceil(ids.length / PAGE) - 1);
    const page = Math.min(this.page ?? 0, last);
    const isTable = (this.wantsTable ?? ids.length > MOST_CARDS) && !this.look.isPresenting;
    const names = JSON.parse(this.names) as Record<PolicyId, string>;
    const heads = html`<div class="job row heads">
      <span></span><span>Name</span><span>Length</span><span><stoch-term name="weight">Weight</stoch-term></span>
      <span><stoch-term name="release date">Release</stoch-term></span
      ><span><stoch-term name="precedence">After</stoch-term></span>
    </div>`;
    const hint = html`<p class="aside hint">How long each job may take. Drag a round handle.</p>`;
    const toggleTable = (): void => {
      this.wantsTable = !isTable;
    };
    return html`<div
      class=${isTable ? "editor is-table" : "editor"}
      @focusin=${this.noteRow}
      @grab=${() => this.hold(true)}
      @let-go=${() => this.hold(false)}
    >
      ${isTable ? heads : ids.length > 0 ? hint : nothing}
      <ol class="jobs">
        ${this.jobs(page * PAGE, isTable)}
      </ol>
      ${fault(store, { row: null, field: "jobs" })}
      <div class="settings">
        ${button("Add job", () => this.add(), { kind: ids.length > 0 ? "add" : "add primary" })}
        ${choice("Table", isTable, toggleTable)}
        <span class="group end">
          ${button("Undo", () => store.undo(), { enabled: store.canUndo, kind: "quiet" })}
          ${button("Redo", () => store.redo(), { enabled: store.canRedo, kind: "quiet" })}
        </span>
        ${this.pager(page, last)}
      </div>
      ${policyChoices(store, (id) => names[id])}${scenarioSettings(store)}${generator(store)}
    </div>`;
  }
}
