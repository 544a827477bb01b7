// A canvas that Rust paints. It follows its width and the pixel ratio, and shows details under the pointer.
import { html, nothing, type TemplateResult } from "lit";
import type { Request, Words } from "#core";
import type { Result } from "../state/result";
import { Part } from "../ui/part";

export class Chart extends Part {
  static override properties = { result: {}, request: {}, zoom: {}, sweep: {}, words: { state: true } };
  declare result: Result;
  /** Everything but the width and the pointer. */
  declare request: Request;
  declare zoom: number;
  /** The sweep's JSON, for the view of that name. */
  declare sweep: string | undefined;
  declare onWords: (words: Words) => void;
  declare private words: Words | undefined;
  private pointer: [number, number] | undefined;
  private focusedJob: number | undefined;
  private width = 0;
  private scaledAt: number | undefined;
  private hostScale = 1;
  private failure: string | undefined;
  private painted: unknown[] = [];
  private listening: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    const resizes = new ResizeObserver(([entry]) => {
      const width = Math.floor(entry?.contentRect.width ?? 0);
      // Painting changes the height, which an observer must not do to what it observes in the same frame.
      if (width !== this.width) requestAnimationFrame(() => this.resize(width));
    });
    resizes.observe(this);
    signal.addEventListener("abort", () => resizes.disconnect());
    const watchRatio = (): void => {
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, {
        once: true,
        signal,
      });
      this.requestUpdate();
    };
    watchRatio();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  /** The request of the chart as it stands, for saving it. */
  get sized(): Request {
    return { ...this.request, width: Math.floor(this.width / this.zoom) };
  }

  private resize(width: number): void {
    this.width = width;
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    this.width = Math.floor(this.clientWidth);
  }

  protected override updated(): void {
    const canvas = this.querySelector("canvas");
    const request = { ...this.sized, pointer: this.pointer, focus: this.focusedJob };
    const inputs = [this.result, this.sweep, JSON.stringify(request), devicePixelRatio, this.zoom];
    if (!canvas || this.width === 0 || inputs.every((input, k) => input === this.painted[k])) return;
    // A slide deck scales its slides, so the size on screen is measured whenever the width is new.
    if (request.width !== this.scaledAt)
      [this.scaledAt, this.hostScale] = [
        request.width,
        Math.max(1, Math.round((4 * this.getBoundingClientRect().width) / this.width) / 4),
      ];
    this.painted = inputs;
    try {
      const ratio = devicePixelRatio * this.zoom * this.hostScale;
      this.words = this.result.use((figures) => {
        if (this.sweep) figures.setSweep(this.sweep);
        return figures.paint(canvas, request, ratio);
      });
      canvas.style.width = `${canvas.width / devicePixelRatio / this.hostScale}px`;
      this.failure = undefined;
      this.onWords(this.words);
    } catch (error) {
      this.failure = `This chart could not be drawn: ${(error as Error).message}.`;
      this.requestUpdate();
    }
  }

  private point(event: PointerEvent | undefined): void {
    const box = (event?.target as HTMLElement | undefined)?.getBoundingClientRect();
    const scale = box ? Math.max(240, this.sized.width ?? 0) / box.width : 0;
    this.pointer = event && box ? [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale] : undefined;
    this.focusedJob = undefined;
    this.requestUpdate();
  }

  /** The arrow keys go through the jobs of a Gantt chart, as the pointer would. */
  private press(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (event.key === "Escape") this.point(undefined);
    if (!step) return;
    event.preventDefault();
    const jobs = this.result.scenario.jobs.length || 1;
    [this.pointer, this.focusedJob] = [undefined, ((this.focusedJob ?? (step > 0 ? -1 : 0)) + step + jobs) % jobs];
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const hasJobs = ["gantt", "playback", "game"].includes(this.request.state?.view ?? "");
    const [x, y] = (this.pointer ?? [this.width / this.zoom, 0]).map((length) => length * this.zoom) as [
      number,
      number,
    ];
    const place = `top:${this.pointer ? `${y + 18}px` : "calc(100% - 1.5em)"};${x > this.width / 2 ? `right:${Math.max(0, this.width - x)}px` : `left:${x}px`}`;
    const label = `${this.words?.description ?? "Chart"}${hasJobs ? " The left and right arrow keys go through the jobs." : ""}`;
    return html`<canvas role="img" aria-label=${label} tabindex=${hasJobs ? 0 : nothing} width="0" height="0"
        @pointermove=${this.point} @pointerdown=${this.point} @keydown=${this.press} @blur=${() => this.point(undefined)}
        @pointerleave=${(event: PointerEvent) => event.pointerType !== "touch" && this.point(undefined)}></canvas>
      <div aria-live=${this.focusedJob === undefined ? "off" : "polite"}>${this.words?.tip ? html`<div class="tip" .style=${place}>${this.words.tip}</div>` : nothing}</div>
      ${this.failure ? html`<p class="status stale" role="alert">${this.failure}</p>` : nothing}`;
  }
}
