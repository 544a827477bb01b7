import files from "asset:presets";
import type { Scenario } from "#core";
import { core } from "../engine/core";
import { jsonOf } from "./json";

export const FIRST_PRESET = "example-4.1";

/** Each preset's id and title. */
export const presets: [string, string][] = Object.entries(files).map(([id, { title }]) => [id, title]);

export function preset(id: string, changes: object = {}): Scenario {
  if (!Object.hasOwn(files, id)) throw new Error(`there is no preset "${id}"; use ${Object.keys(files).join(", ")}`);
  return core.readScenario(JSON.stringify({ ...files[id], ...changes }));
}

const pristine = new Map<string, Scenario>();

/** The preset that a scenario has its title from, as it is before any edit. */
export function sourceOf(scenario: Scenario): [id: string, preset: Scenario] | undefined {
  const [id] = presets.find(([, title]) => title === scenario.title) ?? [];
  if (!id) return undefined;
  const original = pristine.get(id) ?? preset(id);
  pristine.set(id, original);
  return [id, original];
}

/** The id of the preset that a scenario is, unchanged. */
export function presetId(scenario: Scenario): string | undefined {
  const [id, original] = sourceOf(scenario) ?? [];
  return original && jsonOf(original) === jsonOf(scenario) ? id : undefined;
}
