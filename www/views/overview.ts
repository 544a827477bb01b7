// Compare: the policies by their schedules, by their costs, or by both.
import { html, nothing, type TemplateResult } from "lit";
import type { Objective } from "#core";
import { button, type Content, checkbox } from "../ui/controls";
import { Drawer } from "./draws";
import { drawPicker, followed, MANY, magnifier, objectiveMenu, policyMenu, stepDraw } from "./settings";
import { type Descriptor, type Host, type Shown, settings, type Viewer } from "./view";

const isCost = ({ state }: Shown): boolean => (state.objective ?? "cost") === "cost";

function jumps(shown: Shown): Content {
  const policy = followed(shown);
  if (!policy || !isCost(shown)) return nothing;
  const jump = (text: string, draw: number | null): TemplateResult =>
    button(text, () => shown.onLook({ draw: draw ?? 0 }));
  return html`<span class="group">
    ${jump("Median", policy.median_draw)}${jump("Worst", policy.worst_draw)}${policyMenu(shown, "for")}
  </span>`;
}

const schedules = (host: Host): Viewer => ({
  render() {
    const { shown } = host;
    const controls = {
      draw: drawPicker(shown),
      jumps: jumps(shown),
      zoom: magnifier(shown),
      objective: objectiveMenu(shown),
    };
    return html`${settings(host, controls)}${host.chart()}`;
  },
  step: (direction) => stepDraw(host.shown, direction),
});

const costs = (host: Host): Viewer => ({
  render() {
    const { shown } = host;
    const isGrowing = shown.state.part === "convergence";
    const grow = (isOn: boolean): void => shown.onLook({ view: "overview", part: isOn ? "convergence" : "costs" });
    const controls = {
      part:
        shown.offersParts && (isGrowing || isCost(shown)) ? checkbox("As the sample grows", isGrowing, grow) : nothing,
      policy: isGrowing ? policyMenu(shown) : nothing,
      objective: isGrowing ? nothing : objectiveMenu(shown),
    };
    return html`${settings(host, controls)}${host.chart()}`;
  },
});

const both = (host: Host): Viewer => new Drawer(host);

/** What the pictures say of each measure: in Both, and above its distributions. */
const CAPTIONS: Record<Objective, [both: string, spread: string]> = {
  cost: [
    "A policy is a rule for which job starts next. Its cost adds up weight × completion time over all jobs.",
    "No expected cost is below the LP’s bound, though single draws can be.",
  ],
  makespan: [
    "A policy is a rule for which job starts next. Its makespan is the time at which the last job ends.",
    "How the time at which the last job ends varies from draw to draw. The LP’s bound does not apply to it.",
  ],
  "flow-time": [
    "A policy is a rule for which job starts next. Its flow time averages completion time − release date over the jobs.",
    "How the jobs’ mean time from release to completion varies from draw to draw. The LP’s bound does not apply to it.",
  ],
};

export const overview: Descriptor = {
  name: "Compare",
  group: "Compare",
  pictures({ part, objective }) {
    const measure = (part !== "convergence" && objective) || "cost";
    const [ofBoth, ofSpread] = CAPTIONS[measure];
    const choice = MANY[measure];
    return [
      { key: "overview", choice: "Both", howToRead: ofBoth, isAnswered: true, open: both },
      {
        key: "gantt",
        choice: "Schedules",
        howToRead: "One draw, as Gantt charts: each bar is a job on its machine. All policies get the same lengths.",
        isAnswered: true,
        open: schedules,
      },
      { key: "cost", choice, howToRead: ofSpread, isAnswered: true, open: costs },
      {
        key: "convergence",
        choice,
        howToRead:
          "The estimate settles on the expected cost, and its interval shrinks like 1/√draws. " +
          "An interval cannot know of an event that no draw has shown yet.",
        open: costs,
      },
    ];
  },
};
