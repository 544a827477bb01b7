// Schedules beside costs, and draws that play out and pile up.
import { html, nothing, type TemplateResult } from "lit";
import type { Scenario } from "#core";
import { core } from "../engine/core";
import { button } from "../ui/controls";
import { prefersStillness, Ticker } from "../ui/ticker";
import { MANY, objectiveMenu } from "./settings";
import { type Deeds, type Host, settings, type Viewer } from "./view";

/** How long one, ten and a thousand draws take. */
const DURATIONS_MS = { 1: 2200, 10: 3600, 1000: 2400 } as const;
/** The jobs that may be scheduled in one frame, or after an edit to fill the pile again. */
const WORK = 250_000;

export class Drawer implements Viewer {
  private readonly ticker = new Ticker();
  /** How many draws are on the pile. Until the reader draws, the whole distribution is shown. */
  private drawn: number | undefined;
  /** How far the last of them has played out, and how many there will be. */
  private run: { phase: number; goal: number } | undefined;
  private scenario: Scenario | undefined;
  /** What a screen reader is told once the draws have landed. */
  private outcome = "";

  constructor(private readonly host: Host) {}

  get isBusy(): boolean {
    return this.run !== undefined;
  }

  get deeds(): Deeds {
    return { drawn: this.run ? (this.drawn ?? 1) - 1 : (this.drawn ?? 0) };
  }

  perform({ drawn = 0 }: Deeds): void {
    const missing = drawn - (this.run?.goal ?? this.drawn ?? 0);
    if (missing > 0) this.draw(missing);
  }

  private get work(): number {
    const { jobs, policies } = this.host.shown.result.scenario;
    return Math.max(1, jobs.length * policies.length);
  }

  private draw(count: number): void {
    const from = this.run?.goal ?? this.drawn ?? 0;
    const goal = Math.min(from + count, this.host.shown.result.scenario.samples);
    if (goal === from || prefersStillness()) {
      this.land(goal);
      return;
    }
    this.drawn = from + 1;
    this.run = { phase: 0, goal };
    this.ticker.start((elapsed) => {
      const share = Math.min(elapsed / DURATIONS_MS[count > 10 ? 1000 : count > 1 ? 10 : 1], 1);
      // A thousand draws start slowly and have no time to play out one by one.
      const reached = from + (goal - from) * (count > 10 ? share ** 3 : share);
      const drawn = Math.min(Math.floor(reached) + 1, goal, (this.drawn ?? 0) + Math.ceil(WORK / this.work));
      if (share === 1 && drawn === goal) {
        this.land(goal);
        return false;
      }
      this.drawn = drawn;
      this.run = { phase: count > 10 ? 1 : reached % 1, goal };
      this.host.requestUpdate();
      return true;
    });
    this.host.requestUpdate();
  }

  private land(drawn: number | undefined): void {
    this.ticker.stop();
    this.run = undefined;
    this.drawn = drawn;
    this.outcome = drawn ? this.outcomeOf(drawn) : "";
    this.host.shown.onLook(drawn ? { draw: drawn - 1 } : {});
  }

  private outcomeOf(drawn: number): string {
    const { result, state } = this.host.shown;
    const costs = result
      .use((figures) => figures.drawCosts({ ...state, draw: drawn - 1 }))
      .map(([policy, cost]) => `${result.nameOf(policy)} ${core.formatNumber(cost, 4)}`);
    const what = MANY[state.objective ?? "cost"];
    return `${what} of draw ${drawn.toLocaleString("en")}: ${costs.join(", ")}.`;
  }

  pause(): void {
    if (this.run) this.land(this.drawn);
  }

  step(direction: 1 | -1): boolean {
    if (direction > 0) this.draw(1);
    else if (this.drawn) this.land(this.drawn - 1 || undefined);
    else return false;
    return true;
  }

  /** The pile follows an edit, but not a change to another scenario. */
  private follow(scenario: Scenario): void {
    const old = this.scenario;
    this.scenario = scenario;
    const most = this.run?.goal ?? this.drawn;
    if (!old || old === scenario || most === undefined) return;
    this.outcome = "";
    if (old.title === scenario.title && most <= Math.min(scenario.samples, WORK / this.work)) return;
    this.ticker.stop();
    this.run = undefined;
    this.drawn = undefined;
  }

  render(): TemplateResult {
    const { host } = this;
    const { result, store } = host.shown;
    this.follow(result.scenario);
    const { drawn, run } = this;
    const enabled = result.scenario.jobs.length > 0 && (drawn ?? 0) < result.scenario.samples;
    const tally = drawn
      ? html`<span class="tally">${core.plural(drawn, "# draw so far", "# draws so far")}</span>`
      : html`<span class="hint"
          >Let chance pick the lengths${store ? ", or drag a bar to change the order" : ""}.</span
        >`;
    const controls = html`<span class="group">
        ${button("Draw", () => this.draw(1), { kind: "primary run", enabled })}
        ${button("× 10", () => this.draw(10), { enabled })}
        ${button("× 1,000", () => this.draw(1000), { enabled })}
      </span>
      ${tally}${drawn ? button("Whole picture", () => this.reset(), { kind: "quiet" }) : nothing}`;
    const state = run && drawn ? { draw: drawn - 1 } : {};
    return html`${settings(host, { run: controls, objective: objectiveMenu(host.shown) })}
      ${host.chart({ request: { state }, motion: { drawn, phase: run?.phase, typical: !drawn && !!store?.hasUsualDraw } })}
      <p class="unseen outcome" role="status">${this.outcome}</p>`;
  }

  private reset(): void {
    this.land(undefined);
    // The button that was pressed is gone.
    this.host.querySelector(".run")?.focus();
  }
}
