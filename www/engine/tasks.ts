// Drives a task through the pool, slice by slice, until it ends or is aborted.
import type { Report } from "#core";
import { takeRunners } from "./pool";
import type { Runner } from "./runners";
import type { Progress, TaskRequest } from "./service";

export interface TaskOptions {
  signal?: AbortSignal | undefined;
  onProgress?: (progress: Progress) => void;
}

let lastId = 0;

/** The runners that one task holds. */
class Lease {
  readonly id = ++lastId;
  /** A slice of a large scenario takes longer. */
  readonly patience: number;
  private readonly runners = new Set<Runner>();

  constructor(
    readonly scenario: string,
    readonly options: TaskOptions,
  ) {
    this.patience = 4000 + scenario.length / 20;
  }

  use(runner: Runner): Runner {
    if (!this.runners.has(runner)) runner.load++;
    this.runners.add(runner);
    return runner;
  }

  advance(progress: Progress): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(progress);
  }

  close(): void {
    for (const runner of this.runners) {
      runner.load--;
      // A runner that has died holds nothing any more.
      runner.call(this.patience, "drop", this.id).catch(() => undefined);
    }
  }
}

/** Runners take chunks as they fall free. The lead merges them in order, so no digit depends on who took which. */
async function sample(lease: Lease, lead: Runner, plan: string, chunks: number): Promise<string> {
  const { id, patience } = lease;
  const finished = new Map<number, string>();
  let [taken, merged] = [0, 0];
  let merging: Promise<unknown> = Promise.resolve();
  const drain = async (runner: Runner): Promise<void> => {
    while (taken < chunks) {
      const chunk = taken++;
      finished.set(chunk, await runner.call(patience, "sample", id, chunk));
      for (let next = finished.get(merged); next !== undefined; next = finished.get(merged)) {
        finished.delete(merged++);
        merging = Promise.all([merging, lead.call(patience, "merge", id, next)]).then(() => undefined);
        merging.catch(() => undefined);
      }
      lease.advance({ stage: "Sampling", fraction: merged / chunks });
    }
  };
  const runners = chunks > 2 ? await takeRunners(chunks) : [lead];
  const join = async (runner: Runner): Promise<void> => {
    await lease.use(runner).call(patience, "join", id, lease.scenario, plan);
    // Two calls are kept under way in each runner, so that it does not idle while an answer travels.
    await Promise.all([drain(runner), drain(runner)]);
  };
  await Promise.all(runners.map(join));
  await merging;
  return lead.call(patience, "finish", id);
}

/** The result of a task on a scenario, as JSON. */
export async function run(scenario: string, request: TaskRequest, options: TaskOptions): Promise<string> {
  const lease = new Lease(scenario, options);
  try {
    const lead = lease.use((await takeRunners(1))[0]);
    options.signal?.throwIfAborted();
    let standing = await lead.call(lease.patience, "begin", lease.id, scenario, request);
    while ("progress" in standing) {
      lease.advance(standing.progress);
      standing = await lead.call(lease.patience, "step", lease.id);
    }
    const result = "result" in standing ? standing.result : await sample(lease, lead, standing.plan, standing.chunks);
    options.signal?.throwIfAborted();
    return result;
  } finally {
    lease.close();
  }
}

/** The study, as JSON. */
export const analyze = (scenario: string, options: TaskOptions): Promise<string> => run(scenario, "analysis", options);

export function reportOf(study: string): Report {
  return (JSON.parse(study) as { report: Report }).report;
}
