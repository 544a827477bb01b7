// The views and summaries that are text and tables.
import { html, nothing, type TemplateResult } from "lit";
import type { Branch } from "#core";
import { core } from "../engine/core";
import type { Result } from "../state/result";
import { button, type Content, grid } from "../ui/controls";

function branch({ condition, probability, action, branches, note }: Branch, isRoot = false): TemplateResult {
  return html`<li><span class="condition">${condition}${isRoot ? "" : html` <small>(${core.formatPercent(probability)})</small>`}:</span>
    <strong>${action}</strong>${branches.length > 0 ? html`<ul>${branches.map((next) => branch(next))}</ul>` : nothing}
    ${note ? html`<small>(${note})</small>` : nothing}</li>`;
}

export function optimum({ report, summary }: Result, compute: (() => void) | undefined): TemplateResult {
  const optimal = report.policies.find(({ id }) => id === "optimal");
  let body: Content = html`<p>WSEPT is optimal here, so there is nothing to adapt to.</p>`;
  if (report.optimum.tree) body = html`<ul class="tree">${branch(report.optimum.tree, true)}</ul>`;
  else if (optimal?.reason) body = html`<p>There is no optimal policy to show: ${optimal.reason}.</p>`;
  else if (!optimal)
    body = compute
      ? html`<p>${button("Find the optimal policy and the best list", compute, { kind: "primary" })}</p>`
      : nothing;
  return html`<p>${summary.optimum}</p>${body}`;
}

export function statements({ summary }: Result): TemplateResult {
  return html`${grid("Corollaries and related bounds", summary.statements)}${grid("The lemmas, job by job", summary.jobs)}`;
}

export function costTable({ summary, report }: Result, warnings: string[]): TemplateResult {
  const hasOptimum = report.policies.some(({ id }) => id === "optimal");
  return html`<section class="card costs" aria-label="Costs and guarantees">${grid("Expected costs", summary.policies)}
    <p class="aside">${summary.bounds} ${hasOptimum ? summary.optimum : ""}</p>
    ${warnings.map((warning) => html`<p class="warning"><strong>Caution:</strong> ${warning}</p>`)}</section>`;
}
