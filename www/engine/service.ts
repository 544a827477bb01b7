// The calls that a worker answers. Each returns within a few milliseconds, so that work can be shared
// out and dropped at any time, and so that the main thread can answer them where workers are blocked.
import { type TaskRequest as Further, Sampler, type Progress as Stage, Task } from "#core";

const SLICE_MS = 6;

/** A first estimate, the full analysis, or anything further. */
export type TaskRequest = "glance" | "analysis" | Further;

/** How far a task has come. A search also tells the worst ratio that it has found. */
export type Progress = Stage & { best?: number | undefined };

/** A task is under way, or has only its sampling left, or is over. */
export type Standing = { progress: Progress } | { plan: string; chunks: number } | { result: string };

const tasks = new Map<number, { task: Task; request: TaskRequest }>();
const samplers = new Map<number, Sampler>();

function held<T>(objects: Map<number, T>, id: number): T {
  const object = objects.get(id);
  if (!object) throw new Error("the task has been dropped");
  return object;
}

export const service = {
  begin(id: number, scenario: string, request: TaskRequest): Standing {
    const task = typeof request === "string" ? Task[request](scenario) : Task.requested(scenario, request);
    tasks.set(id, { task, request });
    return service.step(id);
  },

  step(id: number): Standing {
    const { task, request } = held(tasks, id);
    const end = performance.now() + SLICE_MS;
    for (let progress = task.step(); progress; progress = task.step()) {
      if (performance.now() > end) return { progress: { ...progress, best: task.best() } };
    }
    return request === "analysis" ? { plan: task.plan(), chunks: task.chunks() } : { result: task.result() };
  },

  join(id: number, scenario: string, plan: string): void {
    samplers.set(id, new Sampler(scenario, plan));
  },

  sample(id: number, chunk: number): string {
    return held(samplers, id).chunk(chunk);
  },

  merge(id: number, chunk: string): void {
    held(tasks, id).task.merge(chunk);
  },

  finish(id: number): string {
    return held(tasks, id).task.result();
  },

  drop(id: number): void {
    const objects = [tasks.get(id)?.task, samplers.get(id)];
    tasks.delete(id);
    samplers.delete(id);
    for (const object of objects) object?.free();
  },
};

export type Service = typeof service;

export type Reply = { value: unknown } | { error: string; trapped: boolean };

export function serve(method: keyof Service, args: unknown[]): unknown {
  return Reflect.apply(service[method], undefined, args);
}
