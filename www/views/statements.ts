// The lemmas and corollaries, with this scenario's numbers.
import { html } from "lit";
import { grid } from "../ui/controls";
import type { Descriptor } from "./view";

export const statements: Descriptor = {
  name: "Lemmas in numbers",
  group: "Proofs",
  howToRead:
    "Each with this scenario's numbers. Z₁ is the optimum on one machine, without release dates or precedence.",
  open: (host) => ({
    render() {
      const { statements, jobs } = host.shown.result.summary;
      return html`${grid("Corollaries and related bounds", statements)}${grid("The lemmas, job by job", jobs)}`;
    },
  }),
};
