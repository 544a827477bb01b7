// The one pool of workers that all elements of a page share.
import { ready } from "./core";
import { LocalRunner, type Runner, WorkerRunner } from "./runners";

const MOST_WORKERS = 6;

let runners: Runner[] = [];
let isBlocked = false;
let growing: Promise<void> = Promise.resolve();

async function grow(size: number): Promise<void> {
  const compiled = ready();
  runners = runners.filter((runner) => runner.isAlive);
  const missing = isBlocked ? 0 : Math.max(0, size - runners.length);
  for (const start of await Promise.allSettled(Array.from({ length: missing }, () => WorkerRunner.start(compiled)))) {
    if (start.status === "fulfilled") runners.push(start.value);
    else isBlocked = true;
  }
  await compiled;
  if (runners.length === 0) runners.push(new LocalRunner());
}

/** Up to `wanted` runners and at least one, the least busy first. Workers start only when they are wanted. */
export async function takeRunners(wanted: number): Promise<[Runner, ...Runner[]]> {
  const size = Math.min(wanted, navigator.hardwareConcurrency || 2, MOST_WORKERS);
  if (runners.filter((runner) => runner.isAlive).length < size) {
    growing = growing.then(() => grow(size));
    await growing;
  }
  const alive = runners.filter((runner) => runner.isAlive).sort((a, b) => a.load - b.load);
  return alive.slice(0, size) as [Runner, ...Runner[]];
}
