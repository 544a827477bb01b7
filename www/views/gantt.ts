// Every policy's whole schedule of one draw.
import { html, nothing, type TemplateResult } from "lit";
import { button, type Content } from "../ui/controls";
import { drawPicker, followed, magnifier, policyMenu, stepDraw } from "./settings";
import { type Descriptor, type Shown, settings } from "./view";

function jumps(shown: Shown): Content {
  const policy = followed(shown);
  if (!policy) return nothing;
  const jump = (text: string, draw: number | null): TemplateResult =>
    button(text, () => shown.onLook({ draw: draw ?? 0 }));
  return html`<span class="group">${jump("Median", policy.median_draw)}${jump("Worst", policy.worst_draw)}${policyMenu(shown, "for")}</span>`;
}

export const gantt: Descriptor = {
  name: "Up close",
  group: "Schedules",
  howToRead: "One draw from start to end. Rows are machines, bars are jobs; all policies get the same lengths.",
  isAnswered: true,
  open: (host) => ({
    render: () =>
      html`${settings(host, { draw: drawPicker(host.shown), jumps: jumps(host.shown), zoom: magnifier(host.shown) })}${host.chart()}`,
    step: (direction) => stepDraw(host.shown, direction),
  }),
};
