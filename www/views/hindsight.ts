// The hindsight bound, computed on request.
import { html } from "lit";
import { button, slider } from "../ui/controls";
import { type Descriptor, type Host, note, offers, settings } from "./view";

function penalty({ shown, bestPenalty }: Host): unknown[] {
  const { state, onLook } = shown;
  const value = state.penalty ?? bestPenalty ?? 0;
  return [
    slider({
      label: "Charge λ",
      max: 1,
      step: 0.1,
      value,
      text: value.toFixed(1),
      onInput: (penalty) => onLook({ penalty }),
    }),
    button("Best λ", () => onLook({ penalty: null }), { enabled: typeof state.penalty === "number" }),
  ];
}

export const hindsight: Descriptor = {
  name: "Hindsight bound",
  group: "Optimum",
  howToRead: "The optimum lies in the shaded gap, between the best bound and the best policy.",
  open: (host) => {
    let wasAsked = false;
    const ask = async (): Promise<void> => {
      wasAsked = true;
      host.requestUpdate();
      await host.updateComplete;
      host.querySelector(".settings input")?.focus();
    };
    return {
      get deeds() {
        return { asked: wasAsked };
      },
      perform: ({ asked }) => void (asked && ask()),
      render() {
        // A link with a λ, a figure without controls, or a bracket on the optimum has asked already.
        wasAsked ||=
          !!host.shown.result.report.optimum.bracket ||
          typeof host.shown.state.penalty === "number" ||
          !host.shown.hasSettings ||
          !offers(host.shown, "penalty");
        const controls = wasAsked
          ? penalty(host)
          : button("Compute the hindsight bound", () => void ask(), { kind: "primary" });
        const chart = host.chart({ withheld: wasAsked ? undefined : "hindsight" });
        return html`${settings(host, { penalty: controls })}${chart}${note(host)}`;
      },
    };
  },
};
