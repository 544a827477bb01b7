// Each policy's costs, between the bound and its guarantee.
import type { Descriptor } from "./view";

export const cost: Descriptor = {
  name: "Costs and guarantees",
  group: "Schedules",
  howToRead: "No expected cost is below the bound, though single draws can be.",
  isAnswered: true,
  open: (host) => ({ render: () => host.chart() }),
};
