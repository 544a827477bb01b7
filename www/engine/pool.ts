// The one pool of workers that all elements of a page share.
import { ready } from "./core";
import { type Lane, LocalLane, WorkerLane } from "./lanes";

const MOST_WORKERS = 6;

let lanes: Lane[] = [];
let isBlocked = false;
let growing: Promise<void> = Promise.resolve();

async function grow(size: number): Promise<void> {
  // A worker boots while the wasm is still being unpacked.
  const compiled = ready();
  lanes = lanes.filter((lane) => lane.isAlive);
  const missing = isBlocked ? 0 : Math.max(0, size - lanes.length);
  for (const start of await Promise.allSettled(Array.from({ length: missing }, () => WorkerLane.start(compiled)))) {
    if (start.status === "fulfilled") lanes.push(start.value);
    else isBlocked = true;
  }
  await compiled;
  if (lanes.length === 0) lanes.push(new LocalLane());
}

/** Up to `wanted` lanes and at least one, the least busy first. Workers start only when they are wanted. */
export async function takeLanes(wanted: number): Promise<[Lane, ...Lane[]]> {
  const size = Math.min(wanted, navigator.hardwareConcurrency || 2, MOST_WORKERS);
  if (lanes.filter((lane) => lane.isAlive).length < size) {
    growing = growing.then(() => grow(size));
    await growing;
  }
  const alive = lanes.filter((lane) => lane.isAlive).sort((a, b) => a.load - b.load);
  return alive.slice(0, size) as [Lane, ...Lane[]];
}
