// The numbers of a lesson's text, looked up in the reports of its cases.
import type { Knob, Report, Scenario } from "#core";
import { core } from "../engine/core";
import { analyze, reportOf } from "../engine/runs";
import { jsonOf } from "../state/json";
import { preset } from "../state/presets";
import type { Case } from "./types";

export type Facts = Record<string, object>;

export function scenarioOf(source: Case): Scenario {
  const turns = Object.entries(source.turn ?? {}) as [Knob, number][];
  return turns.reduce(
    (scenario, [knob, value]) => core.turn(jsonOf(scenario), knob, value),
    preset(source.preset, source.with),
  );
}

/** The report, with policies, statements and jobs under their own names. */
function index(scenario: Scenario, report: Report): object {
  const byId = [...report.policies, ...report.statements].map((entry) => [entry.id, entry]);
  const jobs = report.jobs.map((job, k) => [job.name, { ...scenario.jobs[k], ...job }]);
  return {
    ...report,
    ...Object.fromEntries(byId),
    job: Object.fromEntries(jobs),
    machines: scenario.machines,
    n: jobs.length,
  };
}

export async function gather(cases: Record<string, Scenario>, signal: AbortSignal): Promise<Facts> {
  const facts = Object.entries(cases).map(async ([name, scenario]) => [
    name,
    index(scenario, reportOf(await analyze(jsonOf(scenario), { signal }))),
  ]);
  return Object.fromEntries(await Promise.all(facts));
}

/** The value at a path such as `main/wsept/cost`. */
export function lookUp(facts: Facts, path: string): unknown {
  const value = path
    .split("/")
    .reduce<unknown>((object, key) => (object as Record<string, unknown> | null | undefined)?.[key], facts);
  if (value === undefined || value === null) throw new Error(`the lesson asks for ${path}, which has no value`);
  return value;
}

/** Fills in each `{{path}}`; `{{path|3}}` has three digits and `{{path|%}}` is a percentage. */
export function filled(text: string, facts: Facts): string {
  return text.replace(/\{\{([^|}]+)(?:\|([^}]+))?\}\}/g, (_, path: string, format = "5") => {
    const value = lookUp(facts, path);
    if (typeof value === "number")
      return format === "%" ? core.formatPercent(value) : core.formatNumber(value, Number(format));
    const holder = document.createElement("span");
    holder.textContent = [value].flat().join(", ");
    return holder.innerHTML;
  });
}
