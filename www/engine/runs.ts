// Drives a computation through the pool, slice by slice, until it ends or is aborted.
import type { Knob, Progress, Report } from "#core";
import type { Lane } from "./lanes";
import { takeLanes } from "./pool";
import type { Work } from "./service";

export interface RunOptions {
  signal?: AbortSignal | undefined;
  onProgress?: (progress: Progress) => void;
}

let lastId = 0;

/** The lanes that one computation holds. */
class Lease {
  readonly id = ++lastId;
  /** A slice of a large scenario takes longer. */
  readonly patience: number;
  private readonly lanes = new Set<Lane>();

  constructor(
    readonly scenario: string,
    readonly options: RunOptions,
  ) {
    this.patience = 4000 + scenario.length / 20;
  }

  use(lane: Lane): Lane {
    if (!this.lanes.has(lane)) lane.load++;
    this.lanes.add(lane);
    return lane;
  }

  advance(progress: Progress): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(progress);
  }

  close(): void {
    for (const lane of this.lanes) {
      lane.load--;
      // A lane that has died holds nothing any more.
      lane.call(this.patience, "drop", this.id).catch(() => undefined);
    }
  }
}

/** Lanes take chunks as they fall free. The lead merges them in order, so no digit depends on who took which. */
async function sample(lease: Lease, lead: Lane, plan: string, chunks: number): Promise<string> {
  const { id, patience } = lease;
  const finished = new Map<number, string>();
  let [taken, merged] = [0, 0];
  let merging: Promise<unknown> = Promise.resolve();
  const work = async (lane: Lane): Promise<void> => {
    while (taken < chunks) {
      const chunk = taken++;
      finished.set(chunk, await lane.call(patience, "sample", id, chunk));
      for (let next = finished.get(merged); next !== undefined; next = finished.get(merged)) {
        finished.delete(merged++);
        merging = Promise.all([merging, lead.call(patience, "merge", id, next)]).then(() => undefined);
        merging.catch(() => undefined);
      }
      lease.advance({ stage: "Sampling", fraction: merged / chunks });
    }
  };
  const lanes = chunks > 2 ? await takeLanes(chunks) : [lead];
  const join = async (lane: Lane): Promise<void> => {
    await lease.use(lane).call(patience, "join", id, lease.scenario, plan);
    // Two calls are kept under way in each lane, so that it does not idle while an answer travels.
    await Promise.all([work(lane), work(lane)]);
  };
  await Promise.all(lanes.map(join));
  await merging;
  return lead.call(patience, "finish", id);
}

async function run(scenario: string, work: Work, options: RunOptions): Promise<string> {
  const lease = new Lease(scenario, options);
  try {
    const lead = lease.use((await takeLanes(1))[0]);
    options.signal?.throwIfAborted();
    let outcome = await lead.call(lease.patience, "begin", lease.id, scenario, work);
    while ("progress" in outcome) {
      lease.advance(outcome.progress);
      outcome = await lead.call(lease.patience, "step", lease.id);
    }
    const result = "result" in outcome ? outcome.result : await sample(lease, lead, outcome.plan, outcome.chunks);
    options.signal?.throwIfAborted();
    return result;
  } finally {
    lease.close();
  }
}

/** A first estimate of a study, as JSON. */
export const glance = (scenario: string, options: RunOptions): Promise<string> =>
  run(scenario, { kind: "glance" }, options);

/** The study, as JSON. */
export const analyze = (scenario: string, options: RunOptions): Promise<string> =>
  run(scenario, { kind: "analysis" }, options);

/** A sweep, as JSON. */
export const sweep = (scenario: string, knob: Knob, options: RunOptions): Promise<string> =>
  run(scenario, { kind: "sweep", knob }, options);

export function reportOf(study: string): Report {
  return (JSON.parse(study) as { report: Report }).report;
}
