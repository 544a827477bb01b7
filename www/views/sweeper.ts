// Keeps a sweep in step with its scenario and knob.
import type { Knob, Progress, Scenario } from "#core";
import { sweep } from "../engine/runs";
import { jsonOf } from "../state/json";

/** A sweep is costly, so it waits for a slider to come to rest. */
const SETTLE_MS = 120;

export class Sweeper {
  /** The last finished sweep, which stays while the next is computed. */
  json: string | undefined;
  progress: Progress | undefined;
  /** Why the sweep shown is not the one asked for. */
  failure: string | undefined;
  private wanted: [Scenario, Knob] | undefined;
  private abort: AbortController | undefined;

  constructor(private readonly onChange: () => void) {}

  follow(scenario: Scenario, knob: Knob): void {
    if (this.wanted?.[0] === scenario && this.wanted[1] === knob) return;
    this.stop();
    this.wanted = [scenario, knob];
    this.abort = new AbortController();
    void this.compute(scenario, knob, this.abort.signal);
  }

  /** Stops, so that the next `follow` starts again. */
  stop(): void {
    this.abort?.abort();
    [this.wanted, this.progress, this.failure] = [undefined, undefined, undefined];
  }

  cancel(): void {
    this.abort?.abort();
    [this.progress, this.failure] = [undefined, "it was cancelled"];
    this.onChange();
  }

  private async compute(scenario: Scenario, knob: Knob, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: Progress): void => {
      if (progress.fraction === this.progress?.fraction) return;
      this.progress = progress;
      this.onChange();
    };
    this.progress = { stage: "Sweeping", fraction: 0 };
    try {
      await new Promise((resolve) => setTimeout(resolve, this.json ? SETTLE_MS : 0));
      this.json = await sweep(jsonOf(scenario), knob, { signal, onProgress });
    } catch (error) {
      if (signal.aborted) return;
      this.failure = (error as Error).message;
    }
    this.progress = undefined;
    this.onChange();
  }
}
