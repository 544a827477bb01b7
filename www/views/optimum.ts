// The optimal policy's first decisions.
import { html, nothing, type TemplateResult } from "lit";
import type { Branch } from "#core";
import { core } from "../engine/core";
import { button, type Content } from "../ui/controls";
import type { Descriptor, Shown } from "./view";

function branch({ condition, probability, action, branches, note }: Branch, isRoot = false): TemplateResult {
  return html`<li><span class="condition">${condition}${isRoot ? "" : html` <small>(${core.formatPercent(probability)})</small>`}:</span>
    <strong>${action}</strong>${branches.length > 0 ? html`<ul>${branches.map((next) => branch(next))}</ul>` : nothing}
    ${note ? html`<small>(${note})</small>` : nothing}</li>`;
}

function body({ result, findOptimum }: Shown): Content {
  const { optimum, policies } = result.report;
  const optimal = policies.find(({ id }) => id === "optimal");
  if (optimum.tree) return html`<ul class="tree">${branch(optimum.tree, true)}</ul>`;
  const obstacle = optimal ? optimal.reason : result.use((figures) => figures.optimumObstacle());
  if (obstacle) return html`<p>There is no optimal policy to show: ${obstacle}.</p>`;
  if (optimal) return html`<p>WSEPT is optimal here, so there is nothing to adapt to.</p>`;
  return findOptimum
    ? html`<p>${button("Find the optimal policy and the best list", findOptimum, { kind: "primary" })}</p>`
    : nothing;
}

export const optimum: Descriptor = {
  name: "The optimal policy",
  group: "The optimum",
  howToRead: "What it does first, and then after each thing that it may see.",
  open: (host) => ({ render: () => html`<p>${host.shown.result.summary.optimum}</p>${body(host.shown)}` }),
};
