// Every view under its key, in the order of the tabs.
import type { View } from "#core";
import { convergence } from "./convergence";
import { cost } from "./cost";
import { game } from "./game";
import { gantt } from "./gantt";
import { lpSteps } from "./lp-steps";
import { optimum } from "./optimum";
import { overview } from "./overview";
import { perJob } from "./per-job";
import { playback } from "./playback";
import { polyhedron } from "./polyhedron";
import { statements } from "./statements";
import { sweep } from "./sweep";
import type { Descriptor } from "./view";

export const VIEWS: Record<View, Descriptor> = {
  overview,
  gantt,
  playback,
  cost,
  convergence,
  game,
  sweep,
  "lp-steps": lpSteps,
  polyhedron,
  "per-job": perJob,
  statements,
  optimum,
};

export const VIEW_KEYS = Object.keys(VIEWS) as View[];
