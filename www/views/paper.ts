// Figures for printing. Printing cannot wait for a worker, so they are computed at once, and drawn as SVG.
import { html } from "lit";
import { type Motion, type PolicyId, type Request, type Scenario, Task } from "#core";
import { core, guarded } from "../engine/core";
import { tools } from "../engine/tools";
import { jsonOf } from "../state/json";
import { Result } from "../state/result";
import { programSheet } from "./program-sheet";
import { boundsInNumbers } from "./statements";
import { USUAL_JOBS } from "./worst";

/** A scenario with more lengths than this to draw is printed only if its result is at hand. */
const MOST_LENGTHS = 20_000_000;

export const TOO_LARGE = html`<p class="aside">
  This figure is too large to compute for printing. Let it finish on screen first.
</p>`;

export function resultAtOnce(scenario: Scenario): Result | undefined {
  if (scenario.jobs.length * scenario.samples > MOST_LENGTHS) return undefined;
  return new Result(scenario, core.studyAtOnce(jsonOf(scenario)), false);
}

/** What the first press of Search finds. */
export function searchAtOnce(scenario: Scenario, policy: PolicyId): Scenario {
  const hunt = { policy, jobs: USUAL_JOBS, machines: scenario.machines, seed: 1 };
  return guarded(() => {
    const task = Task.requested(jsonOf(scenario), { kind: "hunt", hunt, from_here: false });
    try {
      while (task.step());
      return core.readScenario(task.result());
    } finally {
      task.free();
    }
  });
}

/** `findings` are the results of the view's computations, if they are at hand. */
export function paperFigure(result: Result, request: Request, motion: Motion, findings: string[] = []): unknown {
  const { state = {} } = request;
  if (state.view === "statements") return boundsInNumbers(result);
  if (state.view === "program") return programSheet(result.scenario, state);
  const drawing = result.use((figures) => {
    if (findings.length > 0) figures.setFindings(findings);
    else figures.findAtOnce(state);
    return figures.drawing(request, motion);
  });
  return new DOMParser().parseFromString(tools.svg(drawing), "image/svg+xml").documentElement;
}
