// The optimal policy as a tree that unfolds.
import { html, nothing } from "lit";
import type { Tap } from "#core";
import { button, type Content } from "../ui/controls";
import { programLinks } from "./program-link";
import { type Descriptor, offers, type Shown, settings } from "./view";

function comparison({ result, findOptimum }: Shown): Content {
  const isChosen = result.scenario.policies.includes("optimal");
  if (!findOptimum || isChosen || result.use((figures) => figures.optimumObstacle())) return nothing;
  return button("Add it and the best list to the comparison", findOptimum);
}

/** Where the optimum lies, and the way to the LP whose bound that names. */
function standing({ result, openProgram }: Shown): Content {
  const program = result.use((figures) => figures.bestProgram());
  return html`<p class="note prompt">${result.summary.optimum}</p>
    ${programLinks(openProgram, program)}`;
}

export const optimum: Descriptor = {
  name: "Optimal policy",
  group: "Optimum",
  howToRead:
    "Where it is within reach: what it does first, and then after each thing that it may see. " +
    "New starts are bright, and a pointed bar has not ended.",
  open: (host) => {
    const onTap = (tap: Tap): void => {
      if (tap.kind === "unfold") host.shown.onLook({ unfolded: tap.unfolded });
    };
    return {
      render() {
        const isSaid = host.shown.result.report.optimum.value !== null;
        return html`${settings(host, { compare: comparison(host.shown) })}${host.chart({ lags: true, onTap })}
        ${isSaid && offers(host.shown, "note") ? standing(host.shown) : nothing}`;
      },
    };
  },
};
