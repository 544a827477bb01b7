// Which policies are compared, and the reader's own rule.
import { html, noChange, nothing, type TemplateResult } from "lit";
import type { PolicyId } from "#core";
import { core } from "../engine/core";
import { withSettings } from "../state/form";
import type { Store } from "../state/store";
import { button, checkbox } from "../ui/controls";
import { fault, input } from "./field";

/** The policies that are always in sight. */
const FIRST: PolicyId[] = ["lp", "wsept", "list", "optimal"];

let glosses: Map<PolicyId, string> | undefined;

function rule(store: Store): TemplateResult {
  const cell = { row: null, field: "rule" };
  const { rule, policies } = store.form.scenario;
  const challenge = (): void => store.look({ view: "worst", part: null, policy: "list" });
  const isReady = rule !== undefined && !store.fault && policies.includes("list");
  return html`<label class="cell rule"><span>Your rule: the largest index starts first</span>${input(store, cell, "Your rule", "w/(mean+sd)")}</label>
    ${fault(store, cell)}
    <p class="aside">
      It may use w, mean, sd, variance and release.
      ${isReady ? button("Try to break it →", challenge, { kind: "link" }) : nothing}
    </p>`;
}

export function policyChoices(store: Store, nameOf: (id: PolicyId) => string): TemplateResult {
  glosses ??= new Map(core.policies().map(([id, , gloss]) => [id, gloss]));
  const rest = [...glosses.keys()].filter((id) => !FIRST.includes(id));
  const isOn = (id: PolicyId): boolean => store.form.scenario.policies.includes(id);
  const choice = (id: PolicyId): TemplateResult =>
    checkbox(html`<span>${nameOf(id)} <small>${glosses?.get(id)}</small></span>`, isOn(id), (isChosen) => {
      const others = store.form.scenario.policies.filter((other) => other !== id);
      store.edit(withSettings(store.form, { policies: isChosen ? [...others, id] : others }));
    });
  // The list opens to show a policy that is on, but never shuts under the reader's hand.
  return html`<fieldset class="policies">
    <legend><stoch-term name="named policies">Policies</stoch-term> to compare</legend>
    ${FIRST.map(choice)}${rule(store)}
    <details .open=${rest.some(isOn) || noChange}>
      <summary>More policies</summary>
      ${rest.map(choice)}
    </details>
  </fieldset>`;
}
