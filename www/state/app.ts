// What one element holds once the wasm is loaded, and the actions on it.
import type { Saved, Scenario, ViewState } from "#core";
import { core } from "../engine/core";
import { type DraftUse, readDraft, Saver } from "./address";
import { Analysis } from "./analysis";
import { Course } from "./course";
import { withSettings } from "./form";
import { jsonOf } from "./json";
import { lessonIn } from "./lesson-text";
import { readScenario } from "./origin";
import { Practice } from "./practice";
import { preset, presetId } from "./presets";
import type { Gradebook } from "./scorm";
import { readSource, type Source } from "./source";
import { Store } from "./store";

export interface Notice {
  text: string;
  isError: boolean;
  details?: string[];
  /** Whether it reports a change that the reader may want to take back. */
  offersUndo?: boolean;
  /** The table that was opened, whose reading can be corrected. */
  source?: Source;
}

export type Dialog =
  { kind: "open"; source?: Source } | { kind: "share" } | { kind: "sheet" } | { kind: "embed"; saved: Saved };

export class App {
  readonly store: Store;
  readonly analysis: Analysis;
  readonly course: Course;
  readonly practice: Practice;
  dialog: Dialog | undefined;
  notice: Notice | undefined;
  /** Whether the analysis has had a first answer on screen, be it only its progress. */
  hasAnswered = false;
  /** Present for the element that is the page. */
  readonly saver: Saver | undefined;
  /** The scenario that came from outside. Looking at it does not replace the reader's draft; editing it does. */
  private received: Scenario | undefined;
  /** The reader's last scenario that was no preset, which stays in the menu. */
  own: Scenario | undefined;
  private shown: Scenario;
  private noticed: { place?: string; text?: string | undefined } = {};

  constructor(
    { scenario, view }: Saved,
    private readonly onChange: () => void,
    private readonly page: { keepsDraft: boolean } | undefined,
    lesson: string | undefined,
    gradebook: Gradebook | undefined,
  ) {
    this.own = presetId(scenario) ? undefined : scenario;
    let draft: Scenario | undefined;
    try {
      draft = page?.keepsDraft ? readDraft()?.scenario : undefined;
    } catch {
      // It has been explained, if it was wanted.
    }
    if (draft && !presetId(draft)) this.own ??= draft;
    this.received = draft && jsonOf(draft) === jsonOf(scenario) ? undefined : scenario;
    this.shown = scenario;
    this.saver = page && new Saver();
    this.practice = new Practice(onChange, gradebook);
    this.course = new Course(onChange, this.saver, lesson, this.practice, gradebook);
    this.store = new Store(
      scenario,
      view,
      () => this.changed(),
      (shown) => core.typicalDraw(jsonOf(shown)),
    );
    this.analysis = new Analysis(() => {
      if (!this.hasAnswered) requestAnimationFrame(() => setTimeout(() => this.set({ hasAnswered: true })));
      if (this.analysis.phase === "failed")
        this.complain(`A computation failed: ${this.analysis.fault}. Your scenario is kept.`);
      onChange();
    });
  }

  get saved(): Saved {
    return { scenario: this.store.valid, view: this.store.view };
  }

  set(change: Partial<Pick<App, "dialog" | "notice" | "hasAnswered">>): void {
    Object.assign(this, change);
    this.onChange();
  }

  complain(text: string): void {
    this.set({ notice: { text, isError: true } });
  }

  /** Takes a scenario from a link, from the host page or from the presets. */
  receive(scenario: Scenario, view?: ViewState): void {
    this.received = scenario;
    this.notice = undefined;
    this.store.open(scenario, view);
  }

  /** Opens a preset, or with `undefined` the reader's own scenario again. */
  choose(id: string | undefined): void {
    if (id) this.receive(preset(id));
    else if (this.own) this.store.open(this.own);
  }

  /** Opens a preset in the same view, and offers the way back. */
  openExample(id: string): void {
    this.receive(preset(id));
    this.offerUndo(`Opened the example “${this.store.valid.title}”.`);
  }

  /** Says what has just replaced the jobs, with the way back. */
  offerUndo(text: string): void {
    this.set({ notice: { text, isError: false, offersUndo: true } });
  }

  startEmpty(): void {
    this.course.visit(undefined);
    this.store.open(readScenario({ machines: 2, jobs: [], policies: ["lp", "wsept"] }), { view: "overview" });
    this.offerUndo("Started an empty scenario.");
  }

  findOptimum(): void {
    const { form } = this.store;
    this.store.edit(
      withSettings(form, { policies: [...new Set([...form.scenario.policies, "best-list", "optimal"] as const)] }),
    );
  }

  /** Opens a dropped, pasted or chosen file, or asks how to read it. */
  async import(content: Blob, isLesson = false): Promise<void> {
    try {
      const lesson = await lessonIn(content, isLesson);
      if (lesson) {
        const [warning] = lesson.warnings;
        this.set({ dialog: undefined, notice: warning ? { text: warning, isError: false } : undefined });
        return this.course.open({ text: lesson.text });
      }
    } catch (error) {
      this.set({ dialog: undefined });
      return this.complain(`The lesson could not be opened: ${(error as Error).message}.`);
    }
    const source = await readSource(content);
    if ("Ok" in source.reading.result) this.accept(source);
    else this.set({ dialog: { kind: "open", source } });
  }

  /** A table states only jobs, so the machines and the sampling stay as they were. */
  accept(source: Source): void {
    if (!("Ok" in source.reading.result)) return;
    const { scenario, is_table: isTable, warnings } = source.reading.result.Ok;
    // A corrected reading takes the place of the last one, so that one undo still takes back the import.
    if (this.notice?.offersUndo && this.notice.source?.bytes === source.bytes) this.store.undo();
    const { machines, samples, seed, method } = this.store.valid;
    this.course.visit(undefined);
    this.store.open(isTable ? { ...scenario, machines, samples, seed, method } : scenario);
    const jobs = core.plural(scenario.jobs.length, "# job", "# jobs");
    const text = `Opened ${jobs} on ${core.plural(this.store.valid.machines, "# machine", "# machines")}.`;
    this.set({ dialog: undefined, notice: { text, isError: false, details: warnings, offersUndo: true, source } });
  }

  /**
   * A notice is about the place where it was given: Explore, a lesson, the exercises, or one slide of a presentation.
   * This is told the place before each rendering, and drops a notice that has already been shown in another.
   */
  showNoticeAt(place: string): void {
    const { noticed } = this;
    if (noticed.place !== place && noticed.text === this.notice?.text) this.notice = undefined;
    this.noticed = { place, text: this.notice?.text };
  }

  private changed(): void {
    // Once it cannot be undone, only an import has more to say.
    if (this.notice?.offersUndo) this.notice = this.notice.source && { ...this.notice, offersUndo: false };
    const { valid } = this.store;
    const isEdit = valid !== this.shown;
    this.shown = valid;
    if (valid !== this.received) this.received = undefined;
    if (isEdit && !this.received && !presetId(valid)) this.own = valid;
    const use: DraftUse = isEdit ? "replace" : "follow";
    this.saver?.save(this.saved, this.page?.keepsDraft && !this.received ? use : "leave");
    this.onChange();
  }
}
