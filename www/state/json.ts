// Scenarios cross into Rust as JSON. They are never mutated, so each is written once.
import type { Scenario } from "#core";

const written = new WeakMap<Scenario, string>();

export function jsonOf(scenario: Scenario): string {
  const json = written.get(scenario) ?? JSON.stringify(scenario);
  written.set(scenario, json);
  return json;
}

/** A caller's value as JSON. NaN and infinity become text, so that the refusal shows them and not `null`. */
export function toJson(value: unknown): string {
  if (typeof value === "string") return value;
  return (
    JSON.stringify(value, (_, item) => (typeof item === "number" && !Number.isFinite(item) ? String(item) : item)) ??
    "null"
  );
}
