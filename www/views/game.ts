// The controls and the score of "Be the policy". The moves are the only state; Rust replays them.
import { html, nothing, type TemplateResult } from "lit";
import type { Result } from "../state/result";
import { button, chip, grid } from "../ui/controls";

/** For each round, the job started at each decision, or null for a wait. */
export type Rounds = (number | null)[][];

export function game(
  result: Result,
  rounds: Rounds,
  play: (rounds: Rounds) => void,
): { moves: TemplateResult; score: TemplateResult } {
  const turn = result.use((figures) => figures.turn(rounds));
  const move = (job: number | null): void => play([...rounds.slice(0, -1), [...(rounds.at(-1) ?? []), job]]);
  const start = ([job, facts]: [number, string]): TemplateResult =>
    html`<button type="button" class="move" @click=${() => move(job)}>
      <strong>${chip(job)} Start ${result.scenario.jobs[job]?.name.slice(0, 30)}</strong> <small>${facts}</small></button>`;
  const wait = html`<button type="button" class="move" @click=${() => move(null)}><strong>Wait</strong> <small>until there is news</small></button>`;
  return {
    moves: html`<p class="note" aria-live="polite">${turn.prompt}</p>
      <div class="moves">${turn.available.map(start)}${turn.can_wait ? wait : nothing}
        ${turn.finished ? button("Play another round", () => play([...rounds, []]), { kind: "primary" }) : nothing}</div>`,
    score: html`${turn.score ? grid("Score", turn.score) : nothing}${
      turn.finished
        ? nothing
        : grid(
            "The jobs",
            result.use((figures) => figures.jobs()),
          )
    }`,
  };
}
