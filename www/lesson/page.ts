// A lesson: text and a prediction beside a live figure.
import { lessons } from "asset:lessons";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Saved, Scenario, ViewState } from "#core";
import { core } from "../engine/core";
import { Analysis } from "../state/analysis";
import { jsonOf } from "../state/json";
import { successor } from "../state/views";
import { button, type Content, choice, grid, knobSlider } from "../ui/controls";
import { addMathFont } from "../ui/font";
import { type Look, Part } from "../ui/part";
import { status } from "../ui/status";
import { type Facts, filled, gather, scenarioOf } from "./facts";
import { question } from "./question";
import type { Figure, Lesson } from "./types";

/** The table of the jobs of the figure before it, which every lesson offers. */
const JOBS: Figure = { label: "The jobs", case: "main", view: "overview" };

/** A figure as the reader has set it. */
interface Showing {
  figure: Figure;
  scenario: Scenario;
  state: ViewState;
  knobValue?: number;
}

/** Each lesson gets an element of its own, so nothing carries over from the one before. */
export class LessonPage extends Part {
  static override properties = {
    look: {},
    facts: { state: true },
    showing: { state: true },
    answers: { state: true },
    failure: { state: true },
  };
  declare lesson: Lesson;
  declare look: Look;
  declare onVisit: (lesson: string) => void;
  declare onOpen: (saved: Saved) => void;
  declare facts: Facts | undefined;
  declare private showing: Showing;
  declare private answers: { predict?: number; check?: number } | undefined;
  declare private failure: string | undefined;
  private cases: Record<string, Scenario> = {};
  private gathering: AbortController | undefined;
  private readonly analysis = new Analysis(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    addMathFont();
    this.cases = Object.fromEntries(
      Object.entries(this.lesson.cases).map(([name, source]) => [name, scenarioOf(source)]),
    );
    this.show(this.figures[0] as Figure);
    void this.gatherFacts();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.gathering?.abort();
    this.analysis.release();
  }

  private async gatherFacts(): Promise<void> {
    this.gathering = new AbortController();
    const { signal } = this.gathering;
    try {
      [this.failure, this.facts] = [undefined, await gather(this.cases, signal)];
    } catch (error) {
      if (!signal.aborted) this.failure = (error as Error).message;
    }
  }

  private get figures(): Figure[] {
    return this.answers?.predict === undefined ? [this.lesson.opening ?? JOBS] : [...this.lesson.figures, JOBS];
  }

  private show(figure: Figure): void {
    const scenario = (figure === JOBS ? this.showing?.scenario : undefined) ?? (this.cases[figure.case] as Scenario);
    this.showing = { figure, scenario, state: { ...figure.state, view: figure.view } };
  }

  private answer(which: "predict" | "check", answer: number): void {
    const reveals = this.answers?.predict === undefined;
    this.answers = { ...this.answers, [which]: answer };
    if (reveals) this.show(this.figures[0] as Figure);
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.analysis.follow(this.showing.scenario);
  }

  private figure(): TemplateResult {
    const { showing, analysis, figures } = this;
    const { figure, state } = showing;
    const { result } = analysis;
    const { machines } = showing.scenario;
    const base = this.cases[figure.case] as Scenario;
    const tab = (other: Figure): TemplateResult => choice(other.label, other === figure, () => this.show(other));
    const slider = figure.knob
      ? knobSlider(base, figure.knob, showing.knobValue, (knobValue) => {
          this.showing = {
            ...this.showing,
            knobValue,
            scenario: core.turn(jsonOf(base), figure.knob ?? "machines", knobValue),
          };
        })
      : nothing;
    const onLook = (change: ViewState): void => {
      this.showing = { ...this.showing, state: { ...this.showing.state, ...change } };
    };
    const { look } = this;
    let body: Content = nothing;
    if (result && figure !== JOBS)
      body = html`<stoch-view class="card" .view=${successor(figure.view)} .shown=${{ result, state, look, hasSettings: figure.settings ?? false, onLook }}></stoch-view>`;
    else if (result)
      body = html`<figure class="card"><figcaption><strong>The jobs.</strong> A length is random unless it is one number.</figcaption>${grid(
        "The jobs",
        result.use((figures) => figures.jobs()),
      )}</figure>`;
    return html`<div class="exhibit" data-state=${analysis.phase}>
      <div class="settings">${figures.length > 1 ? html`<span class="group tabs" role="group" aria-label="Figure">${figures.map(tab)}</span>` : nothing}${slider}</div>
      ${status(analysis)}${body}
      <p class="onward"><span class="aside">${showing.scenario.title}: ${showing.scenario.jobs.length} jobs on ${machines === 1 ? "one machine" : `${machines} machines`}</span>
        ${button("Open in the editor", () => this.onOpen({ scenario: showing.scenario, view: state }))}</p></div>`;
  }

  protected override render(): TemplateResult {
    const { lesson, facts, answers } = this;
    const number = lessons.indexOf(lesson);
    const next = lessons[number + 1];
    const text = (source: string): unknown => unsafeHTML(filled(source, facts as Facts));
    const paragraphs = (sources: string[]): TemplateResult[] => sources.map((source) => html`<p>${text(source)}</p>`);
    const waiting = this.failure
      ? html`<p class="status stale" role="alert">Not computed: ${this.failure}. ${button("Compute again", () => void this.gatherFacts())}</p>`
      : html`<p class="aside">Computing this lesson's numbers…</p>`;
    const isRevealed = facts && answers?.predict !== undefined;
    return html`<article class="lesson">
      <div class="text before"><h2 tabindex="-1">${number + 1}. ${lesson.title}</h2><p class="aside">In the paper: ${lesson.place}</p>
        ${facts ? html`${paragraphs(lesson.intro)}${question("Predict", lesson.predict, answers?.predict, text, (k) => this.answer("predict", k))}` : waiting}</div>
      ${this.figure()}
      <div class="text after">${
        isRevealed
          ? html`${paragraphs(lesson.reveal)}${question("Check yourself", lesson.check, answers.check, text, (k) => this.answer("check", k))}
          <p>${next ? button(`Next: ${next.title}`, () => this.onVisit(next.id), { kind: "primary" }) : "That was the last lesson. Open a scenario in the editor, and try “Be the policy” on it."}</p>`
          : nothing
      }</div>
    </article>`;
  }
}
