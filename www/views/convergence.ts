// One policy's estimate as the sample grows.
import { html } from "lit";
import { policyMenu } from "./settings";
import { type Descriptor, settings } from "./view";

export const convergence: Descriptor = {
  name: "How estimates settle",
  group: "Schedules",
  howToRead: "The estimate settles on the expected cost; its interval shrinks like 1/√draws.",
  open: (host) => ({ render: () => html`${settings(host, { policy: policyMenu(host.shown) })}${host.chart()}` }),
};
