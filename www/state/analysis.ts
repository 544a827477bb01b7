// Keeps a result in step with a scenario: a first estimate at once, the full analysis after it.
import type { Progress, Scenario } from "#core";
import { Fault } from "../engine/core";
import { jsonOf } from "./json";
import { type Phase, Query } from "./query";
import { Result } from "./result";

/** The full analysis waits this long, so that it does not start between two ticks of a slider. */
const SETTLE_MS = 60;
/** A first estimate that is younger than this is left to finish, or a slider that outruns it would show nothing. */
const GLANCE_MS = 200;
/** The characters of a scenario of about a hundred jobs. */
const SMALL_SCENARIO = 10_000;

/** A small scenario's first estimate takes less time than a trip to a worker, and is then on screen with the edit. */
function quickGlance(scenario: Scenario): Result | undefined {
  try {
    return jsonOf(scenario).length < SMALL_SCENARIO ? new Result(scenario, undefined, true) : undefined;
  } catch {
    // The trap has been reported, and a worker tries again.
    return undefined;
  }
}

export class Analysis {
  result: Result | undefined;
  /** The last full result's warnings. They stay through first estimates, so that they do not flicker. */
  warnings: string[] = [];
  private wanted: Scenario | undefined;
  private glancedAt = 0;
  private hasRetried = false;
  private readonly glance = new Query(() => this.changed(), {
    onAnswer: ({ scenario, json }) => this.glanced(new Result(scenario, json, true)),
  });
  private readonly full = new Query(() => this.changed(), {
    delayMs: () => SETTLE_MS,
    onAnswer: ({ scenario, json }) => this.show(new Result(scenario, json, false)),
  });

  constructor(private readonly onChange: () => void) {}

  private get current(): Query {
    return this.full.question ? this.full : this.glance;
  }

  get phase(): Phase {
    const { phase } = this.current;
    return phase === "idle" && this.result ? "ready" : phase;
  }

  get progress(): Progress | undefined {
    return this.current.progress;
  }

  /** What went wrong, if the phase is `failed`. */
  get fault(): string | undefined {
    return this.current.failure?.message;
  }

  /** Supersedes whatever is being computed. */
  follow(scenario: Scenario): void {
    if (scenario === this.wanted) return;
    this.wanted = scenario;
    this.hasRetried = false;
    if (!this.glance.isBusy || performance.now() - this.glancedAt > GLANCE_MS) this.restart();
  }

  /** Starts from a full study that was computed elsewhere. */
  adopt(scenario: Scenario, study: string): void {
    this.wanted = scenario;
    this.show(new Result(scenario, study, false));
  }

  /** Computes the wanted scenario afresh, as after a cancellation. */
  restart(): void {
    this.stop();
    this.glancedAt = performance.now();
    const { wanted: scenario } = this;
    if (!scenario) return;
    const quick = quickGlance(scenario);
    if (!quick) {
      this.glance.ask({ scenario, task: "glance" });
      return;
    }
    this.glanced(quick);
    this.onChange();
  }

  cancel(): void {
    this.current.cancel();
  }

  /** Stops, and frees what is held. */
  release(): void {
    this.stop();
    this.result?.release();
    this.wanted = undefined;
    this.result = undefined;
  }

  private stop(): void {
    this.glance.stop();
    this.full.stop();
  }

  private glanced(result: Result): void {
    const { scenario } = result;
    this.show(result);
    if (scenario === this.wanted) this.full.ask({ scenario, task: "analysis" });
    else this.restart();
  }

  private show(result: Result): void {
    this.result?.release();
    this.result = result;
    if (!result.isGlance) this.warnings = result.report.warnings;
  }

  /** A worker that broke down has been replaced, so the work is tried once more. */
  private changed(): void {
    this.onChange();
    if (!(this.current.failure instanceof Fault) || this.hasRetried) return;
    this.hasRetried = true;
    this.restart();
  }
}
