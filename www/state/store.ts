// The one state of an element: the sheet with its history, and what is being viewed.
import type { Problem, Scenario, ViewState } from "#core";
import { core } from "../engine/core";
import type { Cell } from "./cells";
import { jsonOf } from "./json";
import { cellKey, type Sheet, sheetOf, type Typed } from "./sheet";

const HISTORY = 200;
/** Changes of one control that follow each other this closely are undone together. */
const GESTURE_MS = 1200;

export class Store {
  sheet: Sheet;
  view: ViewState;
  /** The last scenario that was valid. */
  valid: Scenario;
  private problems: Problem[] = [];
  private past: Sheet[] = [];
  private future: Sheet[] = [];
  private gesture: { control: string | undefined; at: number } = { control: undefined, at: 0 };

  constructor(
    scenario: Scenario,
    view: ViewState,
    private readonly onChange: () => void,
  ) {
    [this.sheet, this.valid, this.view] = [sheetOf(scenario), scenario, view];
  }

  /** Where the last change came from. */
  get lastControl(): string | undefined {
    return this.gesture.control;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Why the sheet is not a valid scenario, if it is not. */
  get fault(): string | undefined {
    const [key, typed] = this.unread ?? [];
    const job = this.sheet.scenario.jobs[this.faultyRow ?? -1];
    return key
      ? `${job ? `job "${job.name.slice(0, 40)}", ` : ""}${key.split(":")[1]}: ${typed?.error}`
      : this.problems[0]?.message;
  }

  /** The first row with a fault. */
  get faultyRow(): number | undefined {
    const [key] = this.unread ?? [];
    const row = key ? this.sheet.ids.indexOf(Number.parseInt(key, 10)) : (this.problems[0]?.job ?? -1);
    return row < 0 ? undefined : row;
  }

  /** The first cell whose text could not be read. */
  private get unread(): [string, Typed] | undefined {
    return Object.entries(this.sheet.typed).find(([, typed]) => typed.error);
  }

  faultOf({ row, field }: Cell): string | undefined {
    const problem = this.problems.find((problem) => problem.job === row && problem.field === field);
    return this.sheet.typed[cellKey(this.sheet, row, field)]?.error ?? problem?.message;
  }

  /** Makes a change that can be undone. `control` names where it came from, for merging a gesture. */
  edit(sheet: Sheet, control?: string): void {
    const isSameGesture =
      control !== undefined && control === this.gesture.control && performance.now() - this.gesture.at < GESTURE_MS;
    if (!isSameGesture) this.past = [...this.past.slice(1 - HISTORY), this.sheet];
    this.future = [];
    this.enter(sheet, control);
  }

  /** Replaces the scenario, in a way that can be undone. */
  open(scenario: Scenario, view: ViewState = { view: this.view.view ?? "overview" }): void {
    this.view = view;
    this.edit(sheetOf(scenario));
  }

  look(change: ViewState): void {
    this.view = { ...this.view, ...change };
    this.onChange();
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Sheet[], to: Sheet[]): void {
    const sheet = from.pop();
    if (!sheet) return;
    to.push(this.sheet);
    this.enter(sheet, undefined);
  }

  private enter(sheet: Sheet, control: string | undefined): void {
    if (sheet.scenario !== this.sheet.scenario) this.problems = core.problems(jsonOf(sheet.scenario));
    [this.sheet, this.gesture] = [sheet, { control, at: performance.now() }];
    if (!this.fault) this.valid = sheet.scenario;
    this.onChange();
  }
}
