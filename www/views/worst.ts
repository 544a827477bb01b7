// A policy's cost ÷ the optimum, and the search for a worse scenario.
import { html, nothing, type TemplateResult } from "lit";
import type { Hunt } from "#core";
import { readScenario } from "../state/origin";
import { type Answer, Query } from "../state/query";
import { button, select } from "../ui/controls";
import { queryStatus } from "../ui/status";
import { followed, policyMenu } from "./settings";
import { type Deeds, type Descriptor, type Host, note, settings, type Viewer } from "./view";

export const USUAL_JOBS = 4;

const STARTS = [
  ["3", "3 random jobs"],
  ["4", "4 random jobs"],
  ["5", "5 random jobs"],
  ["6", "6 random jobs"],
  ["own", "these jobs"],
] as const;
const CAPS = [
  ["", "any"],
  ["0", "0"],
  ["0.5", "≤ 0.5"],
  ["1", "≤ 1"],
  ["2", "≤ 2"],
  ["5", "≤ 5"],
] as const;

class Challenge implements Viewer {
  private readonly searching = new Query(() => this.host.requestUpdate(), {
    onAnswer: (answer) => this.open(answer),
  });
  private start = String(USUAL_JOBS);
  private cap = "";
  /** Each search takes the next seed, so that trying again finds something else. */
  private searches = 0;
  private found = 0;

  constructor(private readonly host: Host) {}

  get isBusy(): boolean {
    return this.searching.isBusy;
  }

  get deeds(): Deeds {
    return { searches: this.found };
  }

  perform({ searches = 0 }: Deeds): void {
    if (searches > 0 && !this.isBusy) this.search();
  }

  pause(): void {
    this.searching.stop();
  }

  private search(): void {
    const { shown } = this.host;
    const { store } = shown;
    if (!store) return;
    const { valid: scenario } = store;
    const isOwn = this.start === "own";
    const policy = followed(shown)?.id ?? "wsept";
    const hunt: Hunt = {
      policy,
      jobs: isOwn ? scenario.jobs.length : Number(this.start),
      machines: scenario.machines,
      seed: ++this.searches,
      ...(scenario.rule !== undefined && policy.startsWith("list") ? { rule: scenario.rule } : {}),
      ...(this.cap ? { max_delta: Number(this.cap) } : {}),
    };
    this.searching.ask({ scenario, task: { kind: "hunt", hunt, from_here: isOwn } });
    this.host.requestUpdate();
  }

  private open({ task, json }: Answer): void {
    if (typeof task === "string" || task.kind !== "hunt") return;
    this.found++;
    const { store, onReplaced } = this.host.shown;
    store?.open(readScenario(json), { view: "worst", policy: task.hunt.policy });
    onReplaced?.("The jobs are now the worst that the search found.");
  }

  private controls(): unknown {
    if (!this.host.shown.store) return nothing;
    const set = (field: "start" | "cap") => (value: string) => {
      this[field] = value;
      this.host.requestUpdate();
    };
    return [
      button("Search", () => this.search(), {
        label: "Search for worse jobs",
        enabled: !this.searching.isBusy,
        kind: "primary",
      }),
      select("from", STARTS, this.start, set("start")),
      select("Variance Δ", CAPS, this.cap, set("cap")),
      queryStatus(this.searching),
    ];
  }

  render(): TemplateResult {
    const { host } = this;
    const chart = host.chart({ lags: true, motion: { best: this.searching.progress?.best ?? null } });
    return html`${settings(host, { policy: policyMenu(host.shown), search: this.controls() })}${chart}${note(host)}`;
  }
}

export const worst: Descriptor = {
  name: "Performance ratio",
  group: "What if",
  howToRead: "How far from the optimum can you push a policy? Drag the jobs’ handles, or let the search try.",
  open: (host) => new Challenge(host),
};
