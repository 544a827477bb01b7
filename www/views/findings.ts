// Runs the errands that a chart asks for, and holds their results.
import type { Errand, Scenario } from "#core";
import { ErrandRunner } from "../state/errand";
import { errandStatus } from "../ui/status";

/** How long a costly errand waits for the edits to come to rest. */
const SETTLE_MS: Partial<Record<Errand["kind"], number>> = { sweep: 120, hindsight: 300 };

const isAlike = (a: Scenario, b: Scenario): boolean => a.jobs.length === b.jobs.length && a.machines === b.machines;

export class Findings {
  private readonly runners = new Map<Errand["kind"], ErrandRunner>();
  private active: ErrandRunner[] = [];

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.active.some((runner) => runner.isBusy);
  }

  /** The results at hand, as JSON. With `lags`, one of a moment ago stands in while a job is being changed. */
  follow(scenario: Scenario, errands: Errand[], lags: boolean): string[] {
    const wanted = errands.map((errand) => {
      const runner = this.runners.get(errand.kind) ?? new ErrandRunner(this.onChange, SETTLE_MS[errand.kind]);
      this.runners.set(errand.kind, runner);
      runner.follow(scenario, { kind: "find", errand });
      return runner;
    });
    for (const runner of this.active) if (!wanted.includes(runner)) runner.pause();
    this.active = wanted;
    return wanted.flatMap(({ json, source }) =>
      json && source && (source === scenario || (lags && isAlike(source, scenario))) ? json : [],
    );
  }

  pause(): void {
    for (const runner of this.active) runner.pause();
    this.active = [];
  }

  /** The progress of the last errand that has some to tell, or why it stopped. */
  status(): unknown {
    return this.active
      .filter(({ progress, failure }) => progress ?? failure)
      .slice(-1)
      .map((runner) => errandStatus(runner));
  }
}
