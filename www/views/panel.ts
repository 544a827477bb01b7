// One view as a captioned figure: its controls, its chart, and its data and export.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { View, ViewState, Words } from "#core";
import { core } from "../engine/core";
import { jsonOf } from "../state/json";
import type { Result } from "../state/result";
import { button, type Content, grid } from "../ui/controls";
import { download, fileName } from "../ui/download";
import { type Look, Part } from "../ui/part";
import { VIEWS } from "./catalogue";
import type { Chart } from "./chart";
import { game, type Rounds } from "./game";
import { optimum, statements } from "./prose";
import { viewSettings } from "./settings";
import { Sweeper } from "./sweeper";

/** The pixels of a saved PNG to a CSS pixel. */
const PNG_RATIO = 3;

export interface Shown {
  result: Result;
  state: ViewState;
  look: Look;
  hasSettings: boolean;
  onLook(change: ViewState): void;
  /** Adds the optimal policy to the scenario, where the scenario may be changed. */
  findOptimum?: (() => void) | undefined;
}

/** The panels of a view: the overview has two. */
export function panels(view: View, shown: Shown): TemplateResult {
  const views: View[] = view === "overview" ? ["gantt", "cost"] : [view];
  return html`<div class="panels" data-count=${views.length}>
    ${views.map((view) => html`<stoch-view .view=${view} .shown=${shown}></stoch-view>`)}</div>`;
}

export class ViewPanel extends Part {
  static override properties = {
    view: {},
    shown: {},
    words: { state: true },
    rounds: { state: true },
    isOpen: { state: true },
  };
  declare view: View;
  declare shown: Shown;
  declare private words: Words | undefined;
  declare private rounds: Rounds;
  declare private isOpen: boolean;
  private readonly sweeper = new Sweeper(() => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sweeper.stop();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { result, state } = this.shown;
    if (changed.has("shown") && changed.get("shown")?.result.scenario !== result.scenario) this.rounds = [[]];
    if (this.view === "sweep" && this.isConnected)
      this.sweeper.follow(result.scenario, core.sweepKnob(jsonOf(result.scenario), state));
    else this.sweeper.stop();
  }

  private save(format: "svg" | "png"): void {
    const { result } = this.shown;
    const request = { ...(this.querySelector("stoch-chart") as Chart).sized, height: 0, standalone: true };
    const name = fileName(result.scenario, `-${this.view}.${format}`);
    if (format === "svg") {
      const svg = result.use((figures) => figures.svg(request));
      download(name, svg);
      return;
    }
    const canvas = document.createElement("canvas");
    result.use((figures) => figures.paint(canvas, request, PNG_RATIO));
    canvas.toBlob((png) => png && download(name, png));
  }

  private async play(rounds: Rounds): Promise<void> {
    this.rounds = rounds;
    await this.updateComplete;
    // The button that was pressed may be gone.
    if (!this.querySelector(".moves :focus"))
      this.querySelector<HTMLElement>(".moves button")?.focus({ preventScroll: true });
  }

  private sweepStatus(): Content {
    const { sweeper } = this;
    const retry = (): void => {
      sweeper.stop();
      this.requestUpdate();
    };
    if (sweeper.failure)
      return html`<span class="status stale">Not swept: ${sweeper.failure}. ${button("Sweep again", retry)}</span>`;
    if (!sweeper.progress) return nothing;
    return html`<span class="status"><progress aria-label="Sweeping" .value=${sweeper.progress.fraction}></progress> ${button("Cancel", () => sweeper.cancel())}</span>`;
  }

  private chart(): TemplateResult {
    const { view, words, rounds } = this;
    const { result, state, look, hasSettings, onLook } = this.shown;
    const settings = hasSettings
      ? viewSettings(view, { result, state, extent: words?.extent ?? 0, look: onLook })
      : nothing;
    const played = view === "game" ? game(result, rounds, (next) => void this.play(next)) : undefined;
    const height = (look.height - (settings === nothing ? 0 : 40) - (played ? 150 : 0)) / look.zoom;
    const request = { state: { ...state, view }, height, dark: look.dark, rounds };
    const toggle = (event: Event): void => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
    };
    return html`<div class="settings">${settings}${this.sweepStatus()}</div>
      ${played?.moves}
      <stoch-chart .result=${result} .request=${request} .zoom=${look.zoom} .sweep=${this.sweeper.json} .onWords=${(
        words: Words,
      ) => {
        this.words = words;
      }}></stoch-chart>
      ${words?.note ? html`<p class="note" aria-live="polite">${words.note}</p>` : nothing}
      ${played?.score}
      <details class="data" @toggle=${toggle}><summary>Data and export</summary>
        ${
          this.isOpen && words
            ? html`<p>${words.description}</p><p>${button("Save as SVG", () => this.save("svg"))} ${button("Save as PNG", () => this.save("png"))}</p>
            ${grid(`Data of ${VIEWS[view][0]}`, words.table)}`
            : nothing
        }</details>`;
  }

  protected override render(): TemplateResult {
    const [name, howToRead] = VIEWS[this.view];
    const { result, findOptimum } = this.shown;
    const body =
      this.view === "optimum"
        ? optimum(result, findOptimum)
        : this.view === "statements"
          ? statements(result)
          : this.chart();
    return html`<figure class="card" data-view=${this.view} aria-busy=${this.sweeper.progress ? "true" : "false"}>
      <figcaption><strong>${name}.</strong> <span class="how">${howToRead}</span></figcaption>${body}</figure>`;
  }
}
