// An element that Rust paints: it follows its own size and the pixel ratio.
import { Part } from "./part";

export class Surface extends Part {
  /** Its own size in CSS pixels, as last measured. */
  protected width = 0;
  protected height = 0;
  private listening: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    // Painting can change the size, which an observer must not do to what it observes in the same frame.
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
    resizes.observe(this);
    signal.addEventListener("abort", () => resizes.disconnect());
    const watchRatio = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener("change", watchRatio, { once: true, signal });
      this.requestUpdate();
    };
    watchRatio();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  /** The pixels of the screen to one of its own. A slide deck scales its slides. */
  protected hostScale = 1;

  protected measure(): void {
    // The computed size is not rounded up, and no scaling by the host changes it.
    const style = getComputedStyle(this);
    const width = Math.floor(Number.parseFloat(style.width)) || 0;
    const height = Math.floor(Number.parseFloat(style.height)) || 0;
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.hostScale = Math.max(1, Math.round((4 * this.getBoundingClientRect().width) / width) / 4 || 1);
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    this.measure();
  }
}
