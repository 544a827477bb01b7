// The editor's document and the changes to its rows. A change returns a new sheet, and never mutates.
import type { Job, Scenario } from "#core";

/** What was typed into a cell, and why it could not be taken if it could not. */
export interface Typed {
  text: string;
  error?: string;
}

export interface Sheet {
  scenario: Scenario;
  /** A key for each job that follows it through renaming and reordering. */
  ids: readonly number[];
  /** By `cellKey`. */
  typed: Readonly<Record<string, Typed>>;
}

let lastId = 0;

export function sheetOf(scenario: Scenario): Sheet {
  return { scenario, ids: scenario.jobs.map(() => ++lastId), typed: {} };
}

/** `row` is null for a setting of the whole scenario. */
export function cellKey(sheet: Sheet, row: number | null, field: string): string {
  return `${row === null ? "" : sheet.ids[row]}:${field}`;
}

export function withSettings(sheet: Sheet, settings: Partial<Scenario>): Sheet {
  return { ...sheet, scenario: { ...sheet.scenario, ...settings } };
}

export function withJob(sheet: Sheet, row: number, change: Partial<Job>): Sheet {
  return withSettings(sheet, { jobs: sheet.scenario.jobs.map((job, k) => (k === row ? { ...job, ...change } : job)) });
}

/** Drops what was typed into these cells, so that they show the scenario's values again. */
export function forgetting(sheet: Sheet, isForgotten: (key: string, typed: Typed) => boolean): Sheet {
  return {
    ...sheet,
    typed: Object.fromEntries(Object.entries(sheet.typed).filter(([key, typed]) => !isForgotten(key, typed))),
  };
}

/** Replaces every mention of a job, in `after` and in `order`, by these names. */
function mentioning(sheet: Sheet, old: string, names: string[]): Sheet {
  const replace = (list: string[]): string[] => list.flatMap((name) => (name === old ? names : name));
  const { jobs, order } = sheet.scenario;
  const changed = withSettings(sheet, {
    jobs: jobs.map((job) => (job.after?.includes(old) ? { ...job, after: replace(job.after) } : job)),
    order: order && replace(order),
  });
  return forgetting(changed, (key, typed) => !typed.error && /:(after|order)$/.test(key));
}

export function renamed(sheet: Sheet, row: number, name: string): Sheet {
  const { jobs } = sheet.scenario;
  if (name === "") throw new Error("the name is empty");
  if (jobs.some((job, k) => k !== row && job.name === name)) throw new Error("another job has this name");
  return withJob(mentioning(sheet, (jobs[row] as Job).name, [name]), row, { name });
}

/** Inserts a job like `model` at `row`, under a name of its own, and at the end of the list. */
export function inserted(sheet: Sheet, row: number, model: Omit<Job, "name">): Sheet {
  const { jobs, order } = sheet.scenario;
  const taken = new Set(jobs.map((job) => job.name));
  const isLettered = jobs.every((job) => /^[A-Z]$/.test(job.name));
  let name = isLettered ? [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((letter) => !taken.has(letter)) : undefined;
  for (let number = jobs.length + 1; name === undefined || taken.has(name); number++) name = String(number);
  const changed = withSettings(sheet, {
    jobs: jobs.toSpliced(row, 0, { ...model, name }),
    order: order && [...order, name],
  });
  return forgetting(
    { ...changed, ids: sheet.ids.toSpliced(row, 0, ++lastId) },
    (key, typed) => key === ":order" && !typed.error,
  );
}

export function removed(sheet: Sheet, row: number): Sheet {
  const changed = forgetting(mentioning(sheet, (sheet.scenario.jobs[row] as Job).name, []), (key) =>
    key.startsWith(cellKey(sheet, row, "")),
  );
  return {
    ...withSettings(changed, { jobs: changed.scenario.jobs.toSpliced(row, 1) }),
    ids: sheet.ids.toSpliced(row, 1),
  };
}

export function moved(sheet: Sheet, from: number, to: number): Sheet {
  const move = <T>(list: readonly T[]): T[] => list.toSpliced(from, 1).toSpliced(to, 0, list[from] as T);
  return { ...withSettings(sheet, { jobs: move(sheet.scenario.jobs) }), ids: move(sheet.ids) };
}
