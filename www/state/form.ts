// The form: a scenario as it is being edited, with the text of its cells. A change returns a new form, and never mutates.
import type { Job, PolicyId, Scenario } from "#core";

/** What was typed into a cell, and why it could not be taken if it could not. */
export interface Typed {
  text: string;
  error?: string;
  /** The convention by which it was read, if there was a choice. */
  note?: string | undefined;
}

export interface Form {
  scenario: Scenario;
  /** A key for each job that follows it through renaming and reordering. */
  ids: readonly number[];
  /** By `cellKey`. */
  typed: Readonly<Record<string, Typed>>;
}

let lastId = 0;

export function formOf(scenario: Scenario): Form {
  return { scenario, ids: scenario.jobs.map(() => ++lastId), typed: {} };
}

/** `row` is null for a setting of the whole scenario. */
export function cellKey(form: Form, row: number | null, field: string): string {
  return `${row === null ? "" : form.ids[row]}:${field}`;
}

/** Whether a job's cell holds its time, or one of that time's parameters. */
export const isTimeField = (field: string): boolean => !["name", "weight", "release", "after"].includes(field);

export function withSettings(form: Form, settings: Partial<Scenario>): Form {
  return { ...form, scenario: { ...form.scenario, ...settings } };
}

export function withJob(form: Form, row: number, change: Partial<Job>): Form {
  return withSettings(form, { jobs: form.scenario.jobs.map((job, k) => (k === row ? { ...job, ...change } : job)) });
}

/** Drops what was typed into these cells, so that they show the scenario's values again. */
export function forgetting(form: Form, isForgotten: (key: string, typed: Typed) => boolean): Form {
  return {
    ...form,
    typed: Object.fromEntries(Object.entries(form.typed).filter(([key, typed]) => !isForgotten(key, typed))),
  };
}

/** The form with a new value in a job's cells, which then show it in place of what was typed. */
export function withValues(form: Form, row: number, change: Partial<Pick<Job, "time" | "release" | "after">>): Form {
  const isOwn = (field: string): boolean => ("time" in change ? isTimeField(field) : field in change);
  const prefix = cellKey(form, row, "");
  return forgetting(withJob(form, row, change), (key) => key.startsWith(prefix) && isOwn(key.slice(prefix.length)));
}

const isOfList = (key: string): boolean => key === ":order" || key === ":rule";

/** The form with this list, and with the policy that is to follow it switched on. */
export function withOrder(form: Form, order: string[], ...policy: PolicyId[]): Form {
  const policies = [...new Set([...form.scenario.policies, ...policy])];
  return forgetting(withSettings(form, { order, rule: undefined, policies }), isOfList);
}

/** The form with a list that follows this rule. A new rule switches on its policy, and WSEPT beside it. */
export function withRule(form: Form, rule: string | undefined): Form {
  const { scenario } = form;
  if (rule === undefined) return withSettings(form, { rule });
  const added: PolicyId[] = scenario.rule === undefined ? ["wsept", "list"] : [];
  const policies = [...new Set([...scenario.policies, ...added])];
  return forgetting(withSettings(form, { order: undefined, rule, policies }), isOfList);
}

/** Replaces every mention of a job, in `after` and in `order`, by these names. */
function mentioning(form: Form, old: string, names: string[]): Form {
  const replace = (list: string[]): string[] => list.flatMap((name) => (name === old ? names : name));
  const { jobs, order } = form.scenario;
  const changed = withSettings(form, {
    jobs: jobs.map((job) => (job.after?.includes(old) ? { ...job, after: replace(job.after) } : job)),
    order: order && replace(order),
  });
  return forgetting(changed, (key, typed) => !typed.error && /:(after|order)$/.test(key));
}

export function renamed(form: Form, row: number, name: string): Form {
  const { jobs } = form.scenario;
  if (name === "") throw new Error("the name is empty");
  if (jobs.some((job, k) => k !== row && job.name === name)) throw new Error("another job has this name");
  return withJob(mentioning(form, (jobs[row] as Job).name, [name]), row, { name });
}

/** Inserts a job like `model` at `row`, under a name of its own, and at the end of the list. */
export function inserted(form: Form, row: number, model: Omit<Job, "name">): Form {
  const { jobs, order } = form.scenario;
  const taken = new Set(jobs.map((job) => job.name));
  const isLettered = jobs.every((job) => /^[A-Z]$/.test(job.name));
  let name = isLettered ? [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((letter) => !taken.has(letter)) : undefined;
  for (let number = jobs.length + 1; name === undefined || taken.has(name); number++) name = String(number);
  const changed = withSettings(form, {
    jobs: jobs.toSpliced(row, 0, { ...model, name }),
    order: order && [...order, name],
  });
  return forgetting(
    { ...changed, ids: form.ids.toSpliced(row, 0, ++lastId) },
    (key, typed) => key === ":order" && !typed.error,
  );
}

export function removed(form: Form, row: number): Form {
  const changed = forgetting(mentioning(form, (form.scenario.jobs[row] as Job).name, []), (key) =>
    key.startsWith(cellKey(form, row, "")),
  );
  return {
    ...withSettings(changed, { jobs: changed.scenario.jobs.toSpliced(row, 1) }),
    ids: form.ids.toSpliced(row, 1),
  };
}

export function moved(form: Form, from: number, to: number): Form {
  const move = <T>(list: readonly T[]): T[] => list.toSpliced(from, 1).toSpliced(to, 0, list[from] as T);
  return { ...withSettings(form, { jobs: move(form.scenario.jobs) }), ids: move(form.ids) };
}
