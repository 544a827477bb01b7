// Which policies are compared.
import { html, noChange, type TemplateResult } from "lit";
import type { PolicyId } from "#core";
import { withSettings } from "../state/form";
import type { Store } from "../state/store";
import { checkbox } from "../ui/controls";

/** What each does, in plain words. The first three are always in sight. */
const GLOSSES: Record<PolicyId, string> = {
  wsept: "most weight per mean length first",
  list: "the order that you drag or type",
  optimal: "the best that any policy can do",
  lp: "the order from the linear program",
  sept: "shortest mean first",
  lept: "longest mean first",
  "list-job-based": "no job may overtake",
  "best-list": "the best order that is fixed in advance",
};

export function policyChoices(store: Store, nameOf: (id: PolicyId) => string): TemplateResult {
  const ids = Object.keys(GLOSSES) as PolicyId[];
  const isOn = (id: PolicyId): boolean => store.form.scenario.policies.includes(id);
  const choice = (id: PolicyId): TemplateResult =>
    checkbox(html`<span>${nameOf(id)} <small>${GLOSSES[id]}</small></span>`, isOn(id), (isChosen) => {
      const others = store.form.scenario.policies.filter((other) => other !== id);
      store.edit(withSettings(store.form, { policies: isChosen ? [...others, id] : others }));
    });
  // The list opens to show a policy that is on, but never shuts under the reader's hand.
  return html`<fieldset class="policies"><legend><stoch-term name="named policies">Policies</stoch-term> to compare</legend>
    ${ids.slice(0, 3).map(choice)}
    <details .open=${ids.slice(3).some(isOn) || noChange}><summary>More policies</summary>${ids.slice(3).map(choice)}</details></fieldset>`;
}
