// The keys of views that release 0.1 had, and the views that now serve them.
import type { View } from "#core";

const SUCCESSORS = { polyhedron: "space", "per-job": "ladder" } as const;

export type ViewKey = Exclude<View, keyof typeof SUCCESSORS>;

/** The view that a key opens. Any other text is left as it is. */
export function successor(key: View): ViewKey;
export function successor(key: string): string;
export function successor(key: string): string {
  return Object.hasOwn(SUCCESSORS, key) ? SUCCESSORS[key as keyof typeof SUCCESSORS] : key;
}
