// A scenario with its study: what the views are drawn from.
import { Figures, type Grid, type PolicyId, type Report, type Scenario, type Summary } from "#core";
import { generation, guarded } from "../engine/core";
import { reportOf } from "../engine/tasks";
import { jsonOf } from "./json";

export class Result {
  readonly report: Report;
  private held: { figures: Figures; generation: number } | undefined;
  private cachedSummary: Summary | undefined;
  private cachedMeasures: [Grid, string] | undefined;
  private cachedNames: Map<PolicyId, string> | undefined;
  private isReleased = false;

  constructor(
    readonly scenario: Scenario,
    /** Without it, a first estimate is made at once. */
    private readonly study: string | undefined,
    /** Whether this is only a first estimate. */
    readonly isGlance: boolean,
  ) {
    this.report = study === undefined ? JSON.parse(this.use((figures) => figures.report())) : reportOf(study);
  }

  get summary(): Summary {
    this.cachedSummary ??= this.use((figures) => figures.summary());
    return this.cachedSummary;
  }

  /** The table of makespans and flow times, and its note. */
  get measures(): [Grid, string] {
    this.cachedMeasures ??= this.use((figures) => figures.measures());
    return this.cachedMeasures;
  }

  /** What a policy is called in this scenario. */
  nameOf(id: PolicyId): string {
    this.cachedNames ??= new Map(this.use((figures) => figures.names()));
    return this.cachedNames.get(id) ?? id;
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
