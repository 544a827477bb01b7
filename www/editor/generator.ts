// The form that makes a random instance.
import { html, type TemplateResult } from "lit";
import type { Mix } from "#core";
import { core } from "../engine/core";
import type { Store } from "../state/store";

const MIXES: Record<Mix, string> = {
  "two-point": "two lengths each",
  exponential: "exponential",
  fixed: "fixed",
  mixed: "all families",
};

/** The form keeps its own values, and shows a refusal in its `output`. */
export function generator(store: Store): TemplateResult {
  const generate = (event: Event): void => {
    const form = (event.target as HTMLElement).closest("form") as HTMLFormElement;
    const [data, output] = [new FormData(form), form.querySelector("output") as HTMLOutputElement];
    try {
      const [jobs, machines] = ["jobs", "machines"].map((key) => core.parseWhole(String(data.get(key)))) as [
        number,
        number,
      ];
      if (![jobs, machines].every((count) => Number.isInteger(count) && count >= 0 && count < 2 ** 32))
        throw new Error("jobs and machines must be whole numbers");
      const recipe = {
        jobs,
        machines,
        mix: data.get("mix") as Mix,
        releases: data.has("releases"),
        precedence: data.has("precedence"),
        seed: core.newSeed(),
      };
      // A new instance has no list of its own, and the LP order is the policy that every instance is about.
      const kept = store.form.scenario.policies.filter((id) => id !== "lp" && !id.startsWith("list"));
      store.open({ ...core.generate(recipe), policies: ["lp", ...kept] });
      output.value = "";
    } catch (error) {
      output.value = (error as Error).message;
    }
  };
  // A sandboxed frame may not submit a form, so the button acts on its click.
  return html`<details class="generator"><summary>Random instance</summary><form class="settings" @submit=${(event: Event) => event.preventDefault()}>
    <label class="field"><span>Number of jobs</span><input name="jobs" inputmode="numeric" value="8"></label>
    <label class="field"><span>Number of machines</span><input name="machines" inputmode="numeric" value="2"></label>
    <label class="field"><span>Times</span><select name="mix">${Object.entries(MIXES).map(([mix, text]) => html`<option value=${mix}>${text}</option>`)}</select></label>
    <label class="check"><input type="checkbox" name="releases">Release dates</label>
    <label class="check"><input type="checkbox" name="precedence">Precedence</label>
    <button type="button" @click=${generate}>Generate</button><output class="fault"></output></form></details>`;
}
