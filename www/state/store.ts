// The one state of an element: the form with its history, and what is being viewed.
import type { Problem, Scenario, ViewState } from "#core";
import { core } from "../engine/core";
import type { Cell } from "./cells";
import { cellKey, type Form, formOf, isTimeField, type Typed } from "./form";
import { jsonOf } from "./json";

const HISTORY = 200;
/** Changes of one control that follow each other this closely are undone together. */
const GESTURE_MS = 1200;

/** Where a change comes from: a control by its name, or one drag, whose changes are undone together however slow. */
export type Control = string | symbol;

export class Store {
  form: Form;
  view: ViewState;
  /** The last scenario that was valid. */
  valid: Scenario;
  /** Whether the reader has left the choice of the draw to `usualDraw`. */
  hasUsualDraw = false;
  private problems: Problem[] = [];
  private past: Form[] = [];
  private future: Form[] = [];
  private gesture: { control: Control | undefined; at: number } = { control: undefined, at: 0 };

  constructor(
    scenario: Scenario,
    view: ViewState,
    private readonly onChange: () => void,
    /** The draw to show of a scenario until the reader picks one. Without it, that is the first. */
    private readonly usualDraw?: (scenario: Scenario) => number,
  ) {
    this.form = formOf(scenario);
    this.valid = scenario;
    this.view = view;
    this.begin(scenario, view);
  }

  private begin(scenario: Scenario, view: ViewState): void {
    const usual = this.usualDraw?.(scenario);
    this.hasUsualDraw = usual !== undefined && (view.draw ?? usual) === usual;
    this.view = this.hasUsualDraw ? { ...view, draw: usual } : view;
  }

  /** Where the last change came from. */
  get lastControl(): Control | undefined {
    return this.gesture.control;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Why the form is not a valid scenario, if it is not. */
  get fault(): string | undefined {
    const [key, typed] = this.unread ?? [];
    const job = this.form.scenario.jobs[this.faultyRow ?? -1];
    return key
      ? `${job ? `job "${job.name.slice(0, 40)}", ` : ""}${key.split(":")[1]}: ${typed?.error}`
      : this.problems[0]?.message;
  }

  /** The first row with a fault. */
  get faultyRow(): number | undefined {
    const [key] = this.unread ?? [];
    const row = key ? this.form.ids.indexOf(Number.parseInt(key, 10)) : (this.problems[0]?.job ?? -1);
    return row < 0 ? undefined : row;
  }

  /** The first cell whose text could not be read. */
  private get unread(): [string, Typed] | undefined {
    return Object.entries(this.form.typed).find(([, typed]) => typed.error);
  }

  faultOf({ row, field }: Cell): string | undefined {
    const problem = this.problems.find((problem) => problem.job === row && problem.field === field);
    return this.form.typed[cellKey(this.form, row, field)]?.error ?? problem?.message;
  }

  /** What is wrong with a job's time, in whichever of its cells. */
  timeFaultOf(row: number): string | undefined {
    const isOfTime = ({ job, field }: Problem): boolean => job === row && isTimeField(field ?? "");
    return this.faultOf({ row, field: "time" }) ?? this.problems.find(isOfTime)?.message;
  }

  /** Makes a change that can be undone. `control` names where it came from, for merging a gesture. */
  edit(form: Form, control?: Control): void {
    const isSameGesture =
      control !== undefined &&
      control === this.gesture.control &&
      (typeof control === "symbol" || performance.now() - this.gesture.at < GESTURE_MS);
    if (!isSameGesture) this.past = [...this.past.slice(1 - HISTORY), this.form];
    this.future = [];
    this.enter(form, control);
  }

  /** Replaces the scenario, in a way that can be undone. */
  open(
    scenario: Scenario,
    view: ViewState = {
      view: this.view.view ?? "overview",
      part: this.view.part ?? null,
      objective: this.view.objective ?? null,
    },
  ): void {
    this.begin(scenario, view);
    this.edit(formOf(scenario));
  }

  look(change: ViewState): void {
    if ("draw" in change) this.hasUsualDraw = false;
    this.view = { ...this.view, ...change };
    this.onChange();
  }

  /** Takes back a drag that is under way, as if it had not begun. */
  abandon(control: symbol): void {
    if (control === this.gesture.control) this.travel(this.past, []);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Form[], to: Form[]): void {
    const form = from.pop();
    if (!form) return;
    to.push(this.form);
    this.enter(form, undefined);
  }

  private enter(form: Form, control: Control | undefined): void {
    if (form.scenario !== this.form.scenario) this.problems = core.problems(jsonOf(form.scenario));
    this.form = form;
    this.gesture = { control, at: performance.now() };
    if (!this.fault) this.valid = form.scenario;
    // Under a drag or a slider the draw holds still.
    if (this.hasUsualDraw && !this.fault && typeof control !== "symbol" && control !== "slider")
      this.view = { ...this.view, draw: this.usualDraw?.(this.valid) };
    this.onChange();
  }
}
