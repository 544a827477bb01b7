import files from "asset:presets";
import type { Scenario } from "#core";
import { core } from "../engine/core";

export const FIRST_PRESET = "example-4.1";

/** Each preset's id and title. */
export const presets: [string, string][] = Object.entries(files).map(([id, { title }]) => [id, title]);

export function preset(id: string, changes: object = {}): Scenario {
  if (!Object.hasOwn(files, id)) throw new Error(`there is no preset "${id}"; use ${Object.keys(files).join(", ")}`);
  return core.readScenario(JSON.stringify({ ...files[id], ...changes }));
}
