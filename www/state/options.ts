// What an element shows: its `views` and `controls` attributes, or the link parameters of those names.
import { successor, type ViewKey } from "./views";

export const CONTROLS = {
  menu: "Menu: lessons, files and sharing",
  presets: "Presets",
  slider: "ε slider",
  settings: "Each view's own controls",
  handles: "Bars that can be dragged",
  table: "Table of costs",
  editor: "Editor",
} as const;

export type Control = keyof typeof CONTROLS;

function chosen<T extends string>(what: string, list: string | undefined, known: T[]): T[] {
  const names = list?.split(/[\s,]+/).filter((name) => name !== "" && name !== "none") ?? known;
  const unknown = names.find((name) => !known.includes(name as T));
  if (unknown) throw new Error(`${what} names "${unknown}"; use ${known.join(", ")}`);
  return names as T[];
}

export interface Options {
  views: ViewKey[];
  controls: Control[];
}

export function readOptions(known: ViewKey[], views?: string, controls?: string): Options {
  return {
    views: [...new Set(chosen("views", views?.replace(/[^\s,]+/g, (key) => successor(key)) || undefined, known))],
    controls: chosen("controls", controls, Object.keys(CONTROLS) as Control[]),
  };
}
