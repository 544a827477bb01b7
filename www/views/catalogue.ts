// Every view under its key, in the order of the tabs.
import type { ViewKey } from "../state/views";
import { area } from "./area";
import { convergence } from "./convergence";
import { cost } from "./cost";
import { game } from "./game";
import { gantt } from "./gantt";
import { hindsight } from "./hindsight";
import { ladder } from "./ladder";
import { lpSteps } from "./lp-steps";
import { optimum } from "./optimum";
import { overview } from "./overview";
import { playback } from "./playback";
import { precedence } from "./precedence";
import { space } from "./space";
import { statements } from "./statements";
import { sweep } from "./sweep";
import type { Descriptor } from "./view";
import { wait } from "./wait";
import { work } from "./work";
import { worst } from "./worst";

export const VIEWS: Record<ViewKey, Descriptor> = {
  overview,
  gantt,
  playback,
  cost,
  convergence,
  game,
  sweep,
  precedence,
  worst,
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
