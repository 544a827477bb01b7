// Lessons on paper, as lecture notes: each figure beside the words that speak of it, and the answers at the end.
import { html, nothing, type TemplateResult } from "lit";
import type { Token } from "marked";
import type { Scenario, ViewState } from "#core";
import { prose, type Setting } from "../prose/prose";
import { jsonOf } from "../state/json";
import type { Result } from "../state/result";
import { hueOf, mark } from "../theory/hues";
import { proofLines, valuesOf } from "../theory/lines";
import { statement } from "../theory/statement";
import { paperFigure, resultAtOnce, searchAtOnce, TOO_LARGE } from "../views/paper";
import { shownScenario } from "./blocks";
import { type Facts, formatted, indexed, lookUp } from "./facts";
import { allJobs, jobsTable } from "./jobs-table";
import { truthOf } from "./tasks";
import type { Answer, Block, Figure, Goal, Guess, Lesson, Question, Showing, Step } from "./types";

const SIZE = { width: 660, height: 280 };

/** A figure as it stands at one place of the text. */
interface Stage {
  figure: Figure;
  show: Showing;
  scenario: Scenario;
  state: ViewState;
  result: Result | undefined;
}

const letter = (option: number): string => `(${String.fromCharCode(97 + (option % 26))})`;

class Notes {
  readonly answers: TemplateResult[] = [];
  private readonly results = new Map<string, Result | undefined>();
  private readonly facts: Facts;
  private stage: Stage | undefined;
  /** The number of the step that is being printed. In the course, where no step has two questions, it is also its question's. */
  private place = 0;
  /** The picture and the table that were printed last. */
  private printed = { picture: "", table: "" };

  /** `number` stands before the numbers of its steps and questions. */
  constructor(
    private readonly lesson: Lesson,
    private readonly number: string,
  ) {
    this.facts = Object.fromEntries([...lesson.scenarios].map(([name, each]) => [name, this.factsOf(each)]));
  }

  private resultOf(scenario: Scenario): Result | undefined {
    if (!this.results.has(jsonOf(scenario))) this.results.set(jsonOf(scenario), resultAtOnce(scenario));
    return this.results.get(jsonOf(scenario));
  }

  private factsOf(scenario: Scenario | undefined): object | undefined {
    const result = scenario && this.resultOf(scenario);
    return result && indexed(result.scenario, result.report);
  }

  private get factsNow(): Facts {
    const { result, state = {}, scenario } = this.stage ?? {};
    const draw = result && Object.fromEntries(result.use((figures) => figures.drawCosts(state)));
    return { ...this.facts, now: this.factsOf(scenario), draw, view: state };
  }

  private get setting(): Setting {
    return {
      number: ({ path, format }) => formatted(lookUp(this.factsNow, path), format) ?? "…",
      mark: (address, words) => {
        const hue = hueOf(address, this.stage?.scenario);
        return hue && mark(hue, words, false, () => undefined);
      },
      term: (name) => this.lesson.terms.get(name),
      refers: this.lesson.version > 1,
    };
  }

  private enter(figure: Figure, show: Showing = {}): void {
    const shown = shownScenario(figure.scenario, show);
    const policy = figure.state?.policy ?? shown.policies[0] ?? "wsept";
    const scenario = show.searches && policy !== "optimal" ? searchAtOnce(shown, policy) : shown;
    const state = { ...figure.state, ...show.view, ...(show.drawn ? { draw: show.drawn - 1 } : {}) };
    if (jsonOf(scenario) !== (this.stage && jsonOf(this.stage.scenario))) this.printed.picture = "";
    this.stage = { figure, show, scenario, state, result: this.resultOf(scenario) };
  }

  /** Whether this is not what was printed last of its kind. */
  private isNew(kind: "picture" | "table", content: unknown): boolean {
    const key = JSON.stringify(content);
    const isNew = key !== this.printed[kind];
    this.printed[kind] = key;
    return isNew;
  }

  private table({ figure, scenario, result }: Stage): unknown {
    const { table, listsJobs, cards } = figure;
    if (!result || !(table || listsJobs || cards.length > 0)) return nothing;
    if (!this.isNew("table", [scenario.jobs, scenario.machines, table])) return nothing;
    return table ? jobsTable(result, table) : allJobs(result);
  }

  private picture({ figure, show, scenario, state, result }: Stage): unknown {
    const { drawn, moves = [] } = show;
    if (!figure.state || !this.isNew("picture", [scenario, state, drawn, moves])) return nothing;
    const motion = { drawn: drawn && Math.min(drawn, scenario.samples) };
    return html`<figure>${result ? paperFigure(result, { state, ...SIZE, rounds: [moves] }, motion) : TOO_LARGE}</figure>`;
  }

  private figure(figure: Figure, show?: Showing): unknown {
    this.enter(figure, show);
    const stage = this.stage as Stage;
    const isPrinted = !!show || figure.isPrinted;
    return [isPrinted || figure.table ? this.table(stage) : nothing, isPrinted ? this.picture(stage) : nothing];
  }

  /** A goal is for the screen. What follows it speaks of the figure once the goal is reached. */
  private goal({ words, show }: Goal, isLast: boolean): unknown {
    const isOld = this.lesson.version === 1;
    const asked = isOld ? html`<p dir="auto"><strong>On screen:</strong> ${prose(words, this.setting)}</p>` : nothing;
    return [asked, this.stage && (isOld || !isLast) ? this.figure(this.stage.figure, show) : nothing];
  }

  private solution(task: Question | Guess | Answer): unknown {
    const words = (tokens: Token[]): unknown => prose(tokens, this.setting);
    if (task.kind === "guess")
      return html`${words(task.words)} It is ${formatted(lookUp(this.factsNow, task.value), "4")}.`;
    if (task.kind === "answer") {
      const { result, state = {} } = this.stage ?? {};
      return html`${formatted(truthOf(task, this.factsNow, result && { result, state }))}. ${words(task.why)}`;
    }
    return task.options.map(({ isRight, why }, k) => (isRight ? html`${letter(k)} ${words(why)} ` : nothing));
  }

  private question(task: Question | Guess | Answer): TemplateResult {
    const name = `${this.number}${this.number ? this.place : this.answers.length + 1}.`;
    this.answers.push(html`<p dir="auto"><strong>${name}</strong> ${this.solution(task)}</p>`);
    const options = task.kind === "question" ? task.options : [];
    return html`<div class="exercise" dir="auto">
      <p><strong>Question ${name}</strong> ${prose(task.words, this.setting)}</p>
      ${options.map(({ words }, k) => html`<p class="option">${letter(k)} ${prose(words, this.setting)}</p>`)}
      ${task.hint ? html`<p class="aside">Hint: ${prose(task.hint, this.setting)}</p>` : nothing}
    </div>`;
  }

  /** `rest` are the blocks after it in its step. */
  private block(block: Block, rest: Block[]): unknown {
    const { result, state = {} } = this.stage ?? {};
    switch (block.kind) {
      case "figure": {
        // Version 1 has no `print`, and there a goal's figure is printed once, as the goal leaves it.
        const next = rest.find(({ kind }) => kind === "figure" || kind === "goal");
        return this.lesson.version === 1 && next?.kind === "goal" ? this.enter(block) : this.figure(block);
      }
      case "resumption":
        return nothing;
      case "text":
        return prose([block.token], this.setting);
      case "result":
        return statement(block.theorem, this.setting);
      case "proof":
        return proofLines(block.proof, result && valuesOf(block.proof, result, state), this.setting);
      case "goal":
        return this.goal(block, [undefined, "resumption"].includes(rest[0]?.kind));
      default:
        return this.question(block);
    }
  }

  private step({ heading, title, blocks }: Step, place: number): TemplateResult {
    this.place = place + 1;
    const number = /^\d/.test(title) ? "" : `${this.number}${place + 1}${this.number ? "" : "."} `;
    const printed = blocks.map((block, k) => this.block(block, blocks.slice(k + 1)));
    // A section begins with words, and its figure follows them.
    if (blocks[0]?.kind === "figure" && blocks[1]?.kind === "text") printed.splice(0, 2, printed[1], printed[0]);
    return html`<section>
      ${title ? html`<h3>${number}${prose(heading)}</h3>` : nothing}
      ${printed}
    </section>`;
  }

  text(): TemplateResult {
    const { lesson } = this;
    const steps = lesson.steps.map((step, place) => this.step(step, place));
    for (const result of this.results.values()) result?.release();
    return html`<section class="chapter" lang=${lesson.language ?? nothing}>
      ${lesson.part ? html`<p class="aside part">${lesson.part}</p>` : nothing}
      <h2>${this.number} ${prose(lesson.heading)}</h2>
      ${lesson.paper ? html`<p class="aside">In the paper: ${lesson.paper}</p>` : nothing}${steps}
    </section>`;
  }
}

/** Each lesson comes with its number in the course, such as "3.", or with none. */
export function handout(lessons: [lesson: Lesson, number: string][], front: unknown = nothing): TemplateResult {
  const all = lessons.map(([lesson, number]) => new Notes(lesson, number));
  const texts = all.map((notes) => notes.text());
  const answers = all.flatMap((notes) => notes.answers);
  return html`<article class="handout text">
    ${front}${texts}${answers.length > 0 ? html`<section class="answers"><h2>Answers</h2>${answers}</section>` : nothing}
  </article>`;
}
