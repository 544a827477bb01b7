// Bounds and costs along one knob.
import { html, nothing } from "lit";
import type { Knob } from "#core";
import { core } from "../engine/core";
import { dialOf } from "../state/dials";
import { ErrandRunner } from "../state/errand";
import { jsonOf } from "../state/json";
import { checkbox, select } from "../ui/controls";
import { errandStatus } from "../ui/status";
import type { Descriptor } from "./view";

const KNOBS: Knob[] = ["epsilon", "machines", "cv2", "releases", "jobs"];
const SETTLE_MS = 120;

export const sweep: Descriptor = {
  name: "Turn one knob",
  group: "What if",
  howToRead: "How each policy's average cost changes as one thing is varied. It never falls below the lower bound.",
  open: (host) => {
    const runner = new ErrandRunner(() => host.requestUpdate(), SETTLE_MS);
    return {
      render() {
        const { result, state, onLook, hasSettings } = host.shown;
        const knob = core.sweepKnob(jsonOf(result.scenario), state);
        runner.follow(result.scenario, { kind: "sweep", knob });
        const knobs = KNOBS.flatMap((knob): [Knob, string][] => {
          const dial = dialOf(result.scenario, knob);
          return dial ? [[knob, dial.label]] : [];
        });
        const controls = [
          select("Vary", knobs, knob, (knob) => onLook({ knob })),
          checkbox("As ratios to the bound", state.ratios ?? false, (ratios) => onLook({ ratios })),
        ];
        return html`<div class="settings">${hasSettings ? controls : nothing}${errandStatus(runner)}</div>${host.chart({ sweep: runner.json })}`;
      },
      pause: () => runner.pause(),
      get isBusy() {
        return runner.isBusy;
      },
    };
  },
};
