// Compare: the policies by their schedules, by their costs, or by both.
import { html, nothing, type TemplateResult } from "lit";
import { button, type Content, checkbox } from "../ui/controls";
import { Drawer } from "./draws";
import { drawPicker, followed, magnifier, objectiveMenu, policyMenu, stepDraw } from "./settings";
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

export const overview: Descriptor = {
  name: "Compare",
  group: "Compare",
  pictures: [
    {
      key: "overview",
      choice: "Both",
      howToRead:
        "A policy is a rule for which job starts next. Its cost adds up weight × completion time over all jobs.",
      isAnswered: true,
      open: (host) => new Drawer(host),
    },
    {
      key: "gantt",
      choice: "Schedules",
      howToRead: "One draw, as Gantt charts: each bar is a job on its machine. All policies get the same lengths.",
      isAnswered: true,
      open: schedules,
    },
    {
      key: "cost",
      choice: "Costs",
      howToRead: "No expected cost is below the LP’s bound, though single draws can be.",
      isAnswered: true,
      open: costs,
    },
    {
      key: "convergence",
      choice: "Costs",
      howToRead:
        "The estimate settles on the expected cost, and its interval shrinks like 1/√draws. " +
        "An interval cannot know of an event that no draw has shown yet.",
      open: costs,
    },
  ],
};
