// Every view under its key, in the order of the tabs.
import type { View } from "#core";
import { type Opened, opened, opens, type ViewKey } from "../state/views";
import { area } from "./area";
import { game } from "./game";
import { hindsight } from "./hindsight";
import { ladder } from "./ladder";
import { lpSteps } from "./lp-steps";
import { optimum } from "./optimum";
import { overview } from "./overview";
import { precedence } from "./precedence";
import { program } from "./program";
import { space } from "./space";
import { statements } from "./statements";
import { sweep } from "./sweep";
import type { Choice, Descriptor } from "./view";
import { wait } from "./wait";
import { work } from "./work";
import { worst } from "./worst";

export const VIEWS: Record<ViewKey, Descriptor> = {
  overview,
  game,
  sweep,
  precedence,
  worst,
  program,
  work,
  space,
  "lp-steps": lpSteps,
  area,
  wait,
  ladder,
  statements,
  optimum,
  hindsight,
};

export const VIEW_KEYS = Object.keys(VIEWS) as ViewKey[];

/** The views that have a tab or a turn. The key `statements` has one only where it is asked for. */
export function listed(views: View[], current: View): View[] {
  return views.filter((view) => view !== "statements" || view === current || views.length < VIEW_KEYS.length);
}

/** The pictures among which the reader of a view chooses. */
export function choicesOf(state: Opened): Choice[] {
  const { view } = state;
  const descriptor = VIEWS[view];
  return "pictures" in descriptor
    ? descriptor.pictures(state)
    : [{ ...descriptor, key: view, choice: descriptor.name }];
}

/** The picture that a state shows. */
export function pictureOf(state: Opened): Choice {
  const choices = choicesOf(state);
  return choices.find(({ key }) => opens(key, state)) ?? (choices[0] as Choice);
}

/** What a tab for this key is called. */
export function nameOf(key: View): string {
  const state = opened({ view: key });
  const { name } = VIEWS[state.view];
  if (!state.part) return name;
  return `${name}: ${state.part === "convergence" ? state.part : pictureOf(state).choice.toLowerCase()}`;
}
