// Keeps a further computation, such as a sweep, in step with its scenario.
import type { Order, Scenario } from "#core";
import { run } from "../engine/runs";
import type { Progress } from "../engine/service";
import { jsonOf } from "./json";

/** Progress is shown only for work that lasts longer than this. */
const QUIET_MS = 150;

export class ErrandRunner {
  /** The last result, which stays while the next is computed. */
  json: string | undefined;
  /** The scenario that it belongs to. */
  source: Scenario | undefined;
  isBusy = false;
  progress: Progress | undefined;
  /** Why the result is not the one asked for. */
  failure: string | undefined;
  private wanted: [Scenario, string] | undefined;
  private abort: AbortController | undefined;

  /** A costly errand waits `settleMs` for a slider to come to rest before it starts again. */
  constructor(
    private readonly onChange: () => void,
    private readonly settleMs = 0,
  ) {}

  follow(scenario: Scenario, errand: Order, onResult?: (json: string) => void): void {
    const key = JSON.stringify(errand);
    if (this.wanted?.[0] === scenario && this.wanted[1] === key) return;
    this.stop();
    this.wanted = [scenario, key];
    this.abort = new AbortController();
    void this.compute(scenario, errand, this.abort.signal, onResult);
  }

  /** Stops, so that the next `follow` starts again. */
  stop(): void {
    this.abort?.abort();
    this.wanted = undefined;
    this.rest(undefined);
  }

  /** Stops if it is under way. A finished result is kept for the next `follow`. */
  pause(): void {
    if (this.isBusy) this.stop();
  }

  cancel(): void {
    this.abort?.abort();
    this.rest("it was cancelled");
    this.onChange();
  }

  retry(): void {
    this.stop();
    this.onChange();
  }

  private rest(failure: string | undefined): void {
    this.isBusy = false;
    this.progress = undefined;
    this.failure = failure;
  }

  private async compute(
    scenario: Scenario,
    errand: Order,
    signal: AbortSignal,
    onResult?: (json: string) => void,
  ): Promise<void> {
    let reported = performance.now();
    const onProgress = (progress: Progress): void => {
      if (performance.now() - reported < QUIET_MS) return;
      reported = performance.now();
      this.progress = progress;
      this.onChange();
    };
    this.isBusy = true;
    try {
      await new Promise((resolve) => setTimeout(resolve, this.json ? this.settleMs : 0));
      this.json = await run(jsonOf(scenario), errand, { signal, onProgress });
      this.source = scenario;
      this.rest(undefined);
      onResult?.(this.json);
    } catch (error) {
      if (signal.aborted) return;
      this.rest((error as Error).message);
    }
    this.onChange();
  }
}
