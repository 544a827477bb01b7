// Each job's LP time, expected completion and bound.
import { html } from "lit";
import { policyMenu } from "./settings";
import { type Descriptor, settings } from "./view";

export const perJob: Descriptor = {
  name: "Job by job",
  group: "The proofs",
  howToRead: "One row for each job, in the policy's order. The proofs compare these three times job by job.",
  open: (host) => ({ render: () => html`${settings(host, policyMenu(host.shown))}${host.chart()}` }),
};
