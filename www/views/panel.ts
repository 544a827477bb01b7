// One view as a captioned figure, with its data and export below.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Hint, Hue, Painted, Words } from "#core";
import { referring } from "../prose/references";
import { presets } from "../state/presets";
import { opened } from "../state/views";
import { isSameHue } from "../theory/hues";
import { stepProofs } from "../theory/live-proof";
import { button, type Content, checkbox, choice, grid, select } from "../ui/controls";
import { Part } from "../ui/part";
import { toolbar } from "../ui/toolbar";
import { choicesOf, pictureOf, VIEWS } from "./catalogue";
import type { Chart } from "./chart";
import { type Format, saveChart, WIDTHS } from "./export";
import { Findings } from "./findings";
import { type Proved, proofBeside } from "./proofs";
import { type Choice, type Deeds, type Extras, type Host, offers, type Shown, type Viewer } from "./view";

/** Brings what a disclosure has just revealed into sight. */
export function reveal(event: Event): void {
  const details = event.currentTarget as HTMLDetailsElement;
  if (details.open && details.matches(":focus-within"))
    requestAnimationFrame(() => details.scrollIntoView({ block: "nearest" }));
}

export class ViewPanel extends Part implements Host {
  static override properties = {
    shown: {},
    above: {},
    below: {},
    more: {},
    isOpen: { state: true },
    width: { state: true },
    remark: { state: true },
    showsProof: { state: true },
    isStepwise: { state: true },
    lit: { state: true },
    pointed: { state: true },
  };
  declare shown: Shown;
  /** What the page puts above and below the figure, and beside its data. */
  declare above: unknown;
  declare below: unknown;
  declare more: unknown;
  words: Words | undefined;
  bestPenalty: number | undefined;
  chosen: number[] = [];
  declare private isOpen: boolean;
  /** The width chosen for a file, and what there is to say of the last one saved. */
  declare private width: string | undefined;
  declare private remark: string | undefined;
  /** The reader's wishes for the proof beside the picture. */
  declare private showsProof: boolean | undefined;
  declare private isStepwise: boolean | undefined;
  /** The colour whose term is pointed at, and the colour whose mark is. */
  declare private lit: Hue | undefined;
  declare private pointed: Hue | undefined;
  /** The results of the chart's computations. */
  private found: string[] = [];
  private hint: Hint | undefined;
  /** The picture that is shown. */
  private picture: Choice | undefined;
  /** Pictures that open alike share their viewer. */
  private readonly viewers = new Map<Choice["open"], Viewer>();
  private readonly findings = new Findings(() => this.requestUpdate());

  private get viewer(): Viewer {
    const { open } = pictureOf(this.shown.state);
    const viewer = this.viewers.get(open) ?? open(this);
    this.viewers.set(open, viewer);
    return viewer;
  }

  /** One step of a clicker, if the view has one. */
  step(direction: 1 | -1): boolean {
    return stepProofs(this, direction) || (this.viewer.step?.(direction) ?? false);
  }

  /** Does for the reader what a lesson's goal asks. */
  perform(deeds: Deeds): void {
    this.viewer.perform?.(deeds);
  }

  protected override updated(): void {
    this.shown.guide?.onDeeds(this.viewer.deeds ?? {});
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pause();
  }

  private pause(): void {
    if (this.picture) this.viewers.get(this.picture.open)?.pause?.();
    this.findings.pause();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    const picture = pictureOf(this.shown.state);
    if (picture.key === this.picture?.key) return;
    this.pause();
    // Scrolling lays the page out, which the first picture need not wait for.
    if (this.picture) this.scrollTop = 0;
    this.picture = picture;
    this.hint = undefined;
    this.words = undefined;
    this.bestPenalty = undefined;
    this.chosen = [];
  }

  private readonly hear = ({ words, chosen, pointed, hint, best_penalty }: Painted): void => {
    this.shown.guide?.onPoint(pointed ?? undefined);
    if (this.proved && !isSameHue(pointed ?? undefined, this.pointed)) this.pointed = pointed ?? undefined;
    const bestPenalty = best_penalty ?? undefined;
    const isNew =
      bestPenalty !== this.bestPenalty ||
      hint?.text !== this.hint?.text ||
      words.note !== this.words?.note ||
      words.extent !== this.words?.extent ||
      String(chosen) !== String(this.chosen);
    if (this.isOpen || isNew || !this.words) this.requestUpdate();
    this.words = words;
    this.bestPenalty = bestPenalty;
    this.hint = hint ?? undefined;
    this.chosen = chosen;
  };

  status(): unknown {
    return this.findings.status();
  }

  chart({ request, motion, lags = false, withheld, onTap }: Extras = {}): TemplateResult {
    const { result } = this.shown;
    const state = { ...this.shown.state, ...request?.state };
    const computations = result.use((figures) => figures.computations(state)).filter(({ kind }) => kind !== withheld);
    this.found = this.findings.follow(result.scenario, computations, lags);
    return html`<stoch-chart
      .shown=${this.shown}
      .request=${{ ...request, state }}
      .motion=${this.lit ? { ...motion, lit: this.lit } : motion}
      .findings=${this.found}
      .onTap=${onTap}
      .onPaint=${this.hear}
    ></stoch-chart>`;
  }

  /** A lesson has its proofs in its text, and a figure without controls is only the picture. */
  private get hasProof(): boolean {
    const { guide, hasSettings, state, result } = this.shown;
    return !guide && hasSettings && result.scenario.jobs.length > 0 && !!pictureOf(state).proves;
  }

  /** The proof that is shown. */
  get proved(): Proved | undefined {
    const { result, state } = this.shown;
    return this.hasProof && (this.showsProof ?? true) ? pictureOf(state).proves?.(result, state) : undefined;
  }

  proofSwitch(): unknown {
    const show = (showsProof: boolean): void => {
      this.showsProof = showsProof;
    };
    return this.hasProof ? checkbox("Proof", !!this.proved, show) : nothing;
  }

  withProof(content: unknown): unknown {
    const { proved, found: findings, isStepwise = false } = this;
    const { result, state } = this.shown;
    const onLight = (hue: Hue | undefined): void => {
      if (!isSameHue(hue, this.lit)) this.lit = hue;
    };
    const beside = { result, state, findings, lit: this.lit ?? this.pointed, onLight };
    const proof =
      proved && proofBeside(proved, beside, isStepwise, (isStepwise) => Object.assign(this, { isStepwise }));
    return html`<div class=${proved ? "beside" : "contents"}><div class="illustration">${content}</div>${proof}</div>`;
  }

  private data(): Content {
    const { words } = this;
    if (!words) return nothing;
    const { width = "600" } = this;
    const save = (format: Format): void => {
      const chart = this.querySelector<Chart>("stoch-chart");
      if (chart)
        this.remark = saveChart(
          this.shown.result,
          chart.request,
          { drawn: chart.motion?.drawn },
          format,
          Number(width),
        );
    };
    const resize = (chosen: string): void => {
      this.width = chosen;
    };
    const toggle = (event: Event): void => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
      reveal(event);
    };
    return html`<details class="data" .open=${this.isOpen ?? false} @toggle=${toggle}>
      <summary>Data and export</summary>
      ${
        this.isOpen
          ? html`<p>${words.description}</p>
              <p class="settings">
                ${select("Width", WIDTHS, width, resize)}<span class="group"
                  >${button("Save as SVG", () => save("svg"))}
                  ${button("Save as PNG", () => save("png"))}${button("Save as TikZ", () => save("tex"))}</span
                >
              </p>
              <div role="status">${this.remark ? html`<p class="warning">${this.remark}</p>` : nothing}</div>
              ${grid(`Data of ${VIEWS[this.shown.state.view].name}`, words.table)}`
          : nothing
      }
    </details>`;
  }

  /** The choice among the view's pictures. */
  private parts({ choice: current }: Choice): Content {
    const { state, look, offersParts, onLook } = this.shown;
    const all = choicesOf(state);
    const offered = all.filter((each, k) => each.choice !== all[k - 1]?.choice);
    if (!offersParts || offered.length < 2) return nothing;
    const buttons = offered.map((each) =>
      choice(each.choice, each.choice === current, () => onLook(opened({ view: each.key }))),
    );
    return html`<div class="views parts">${toolbar("members", "Show", buttons, look.isPresenting)}</div>`;
  }

  /** Why the view is dull on these jobs, with the way to an example on which it is not. */
  private example(): Content {
    const { hint, shown } = this;
    const { openExample } = shown;
    if (!hint || !openExample) return nothing;
    const title = new Map(presets).get(hint.preset);
    return html`<p class="aside dull">
      ${hint.text} ${button(`Try “${title}”`, () => openExample(hint.preset), { kind: "link" })}
    </p>`;
  }

  protected override render(): TemplateResult {
    const { viewer, shown } = this;
    const picture = pictureOf(shown.state);
    const body = viewer.render();
    return html`<div class="screenful">
        ${this.above}${this.parts(picture)}
        <figure data-view=${picture.key} aria-busy=${viewer.isBusy || this.findings.isBusy ? "true" : "false"}>
          <figcaption class=${offers(shown, "caption") ? nothing : "unseen"}>
            <strong>${VIEWS[shown.state.view].name}.</strong> <span class="how">${referring(picture.howToRead)}</span>
          </figcaption>
          ${keyed(viewer, body)}
        </figure>
        ${this.example()}${this.below}
      </div>
      <div class="more">${this.more}${this.data()}</div>`;
  }
}
