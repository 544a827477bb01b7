// Play. When the reader is the policy, the moves are the only state: Rust replays them, and judges them in a worker.
import { html, nothing, type TemplateResult } from "lit";
import type { Review, Scenario } from "#core";
import { Query } from "../state/query";
import { button, type Content, chip, grid } from "../ui/controls";
import { queryStatus } from "../ui/status";
import { Player } from "./playback";
import type { Deeds, Descriptor, Host, Viewer } from "./view";

/** The job started at a decision, or null for a wait. */
type Move = number | null;

/** A game lasts as long as these stay the same. */
const rulesOf = ({ machines, jobs, seed }: Scenario): string => JSON.stringify([machines, jobs, seed]);

class Game implements Viewer {
  private rounds: Move[][] = [[]];
  /** Each round's judgement as JSON, with the moves that it judges. */
  private judged: { moves: Move[]; json: string }[] = [];
  private scenario: Scenario | undefined;
  private readonly judge = new Query(() => this.host.requestUpdate(), {
    onAnswer: ({ task, json }) => {
      if (typeof task === "object" && task.kind === "judge") this.judged[task.round] = { moves: task.moves, json };
    },
  });

  constructor(private readonly host: Host) {}

  get isBusy(): boolean {
    return this.judge.isBusy;
  }

  get deeds(): Deeds {
    const isFinished = this.host.shown.result.use((figures) => figures.turn(this.rounds)).finished;
    return { moves: this.rounds.at(-1) ?? [], rounds: this.rounds.length - (isFinished ? 0 : 1) };
  }

  perform({ moves }: Deeds): void {
    if (moves) void this.play([...this.rounds.slice(0, -1), moves]);
  }

  pause(): void {
    this.judge.pause();
  }

  /** Starts afresh on other jobs, and has the first round judged whose moves are new. */
  private follow(scenario: Scenario): void {
    if (scenario !== this.scenario && (!this.scenario || rulesOf(scenario) !== rulesOf(this.scenario))) {
      this.rounds = [[]];
      this.judged = [];
      this.judge.stop();
    }
    this.scenario = scenario;
    const round = this.rounds.findIndex((moves, k) => moves.length > 0 && this.judged[k]?.moves !== moves);
    const moves = this.rounds[round];
    if (moves) this.judge.ask({ scenario, task: { kind: "judge", round, moves } });
  }

  private async play(rounds: Move[][]): Promise<void> {
    this.rounds = rounds;
    this.host.requestUpdate();
    await this.host.updateComplete;
    // The button that was pressed may be gone.
    if (!this.host.querySelector(".moves :focus:not([aria-disabled])"))
      this.host.querySelector(".moves button:not(.wait)")?.focus({ preventScroll: true });
  }

  private sum({ terms, moral }: Review): Content {
    if (terms.length === 0) return nothing;
    return html`<div class="verdict">
      <dl>
        ${terms.map(
          ([name, value]) =>
            html`<div>
              <dt>${name}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>
      <p>${moral}</p>
    </div>`;
  }

  render(): TemplateResult {
    const { result } = this.host.shown;
    this.follow(result.scenario);
    const { rounds } = this;
    const current = rounds.at(-1) ?? [];
    const turn = result.use((figures) => figures.turn(rounds));
    const review = result.use((figures) => figures.review(this.judged.map(({ json }) => json)));
    const isJudged = this.judged[rounds.length - 1]?.moves === current;
    // Every other job is described on its own button.
    const hasHidden = result.scenario.jobs.some(({ release, after }) => release > 0 || after?.length);
    const move = (job: Move): void => void this.play([...rounds.slice(0, -1), [...current, job]]);
    const start = ([job, facts]: [number, string]): TemplateResult =>
      html`<button type="button" class="move" @click=${() => move(job)}>
        <strong>${chip(job)} Start ${result.scenario.jobs[job]?.name.slice(0, 30)}</strong> <small>${facts}</small>
      </button>`;
    // It keeps its place, so that it never comes to lie under the pointer.
    const wait = html`<button
      type="button"
      class="move wait"
      aria-disabled=${turn.can_wait ? nothing : "true"}
      @click=${() => turn.can_wait && move(null)}
    >
      <strong>Wait</strong> <small>until there is news</small>
    </button>`;
    const verdict = isJudged ? review.last_move : nothing;
    const remark = html`<span class=${review.is_mistake ? "mistake" : "sound"}>${verdict}</span>`;
    const again = button("Play another round", () => void this.play([...rounds, []]), { kind: "primary" });
    return html`<p class="note prompt" aria-live="polite">${turn.prompt} ${remark} ${queryStatus(this.judge)}</p>
      <div class="moves">
        ${turn.finished ? nothing : wait}${turn.available.map(start)}
        ${turn.finished && current.length > 0 ? again : nothing}
        <div aria-live="polite">${isJudged ? this.sum(review) : nothing}</div>
      </div>
      ${this.host.chart({ request: { rounds } })}
      <div class="score">
        ${turn.score ? grid("Score", turn.score) : nothing}${isJudged ? grid("Your moves", review.moves) : nothing}
        ${review.rounds.rows.length > 1 || !turn.finished ? grid("Decisions and luck", review.rounds) : nothing}
        ${
          turn.finished || !hasHidden
            ? nothing
            : grid(
                "The jobs",
                result.use((figures) => figures.jobs()),
              )
        }
      </div>`;
  }
}

const byYou = (host: Host): Viewer => new Game(host);
const byPolicy = (host: Host): Viewer => new Player(host);

export const game: Descriptor = {
  name: "Play",
  group: "Play",
  pictures: () => [
    {
      key: "game",
      choice: "By you",
      howToRead:
        "Start jobs or wait, to keep the sum of weight × completion time low. A length shows only when its job ends.",
      open: byYou,
    },
    {
      key: "playback",
      choice: "By a policy",
      howToRead: "Follow the decisions. Like the policy, you cannot see when a running job will end.",
      open: byPolicy,
    },
  ],
};
