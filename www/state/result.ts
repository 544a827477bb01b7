// A scenario with its study: what the views are drawn from.
import { Figures, type Report, type Scenario, type Summary } from "#core";
import { generation, guarded } from "../engine/core";
import { reportOf } from "../engine/runs";
import { jsonOf } from "./json";

export class Result {
  readonly report: Report;
  private held: { figures: Figures; generation: number } | undefined;
  private cachedSummary: Summary | undefined;
  private isReleased = false;

  constructor(
    readonly scenario: Scenario,
    private readonly study: string,
    /** Whether this is only a first estimate. */
    readonly isGlance: boolean,
  ) {
    this.report = reportOf(study);
  }

  get summary(): Summary {
    this.cachedSummary ??= this.use((figures) => figures.summary());
    return this.cachedSummary;
  }

  /** Lends the Rust side of the result, which is made when it is first needed. */
  use<T>(action: (figures: Figures) => T): T {
    try {
      return guarded(() => {
        if (this.held?.generation !== generation()) {
          this.held = { figures: new Figures(jsonOf(this.scenario), this.study), generation: generation() };
        }
        return action(this.held.figures);
      });
    } finally {
      if (this.isReleased) this.release();
    }
  }

  /** Frees the Rust side, now and after any later use. */
  release(): void {
    if (this.held?.generation === generation()) this.held.figures.free();
    this.held = undefined;
    this.isReleased = true;
  }
}
