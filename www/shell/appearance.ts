// Light or dark, on screen or in print, in the page or presenting.
import type { ReactiveElement } from "lit";
import type { Look } from "../ui/part";

/** Presenting magnifies the page until it is about this large in its own pixels. */
const SLIDE = { width: 955, height: 537 };
/** Below this width the figure is above the jobs, as in layout.css. */
const NARROW = 820;

export class Appearance {
  isPresenting = false;
  private chosenDark: boolean | undefined;
  private isPrinting = false;
  private last: Look | undefined;
  private readonly prefersDark = matchMedia("(prefers-color-scheme: dark)");

  constructor(private readonly host: ReactiveElement) {}

  listen(signal: AbortSignal): void {
    const on = (target: EventTarget, type: string, change: (event: Event) => void = () => undefined): void =>
      target.addEventListener(type, (event) => this.changing(() => change(event)), { signal });
    on(this.prefersDark, "change");
    on(window, "resize");
    for (const type of ["beforeprint", "afterprint"]) {
      on(window, type, () => {
        this.isPrinting = type === "beforeprint";
      });
    }
    on(this.host, "fullscreenchange", () => {
      this.isPresenting = this.host.matches(":fullscreen");
    });
    on(this.host, "keydown", (event) => {
      if ((event as KeyboardEvent).key === "Escape" && !this.host.matches(":fullscreen")) this.isPresenting = false;
    });
  }

  /** `theme` is the host's wish. The look stays the same object until it changes, so that nothing is redrawn in vain. */
  look(theme: string | undefined): Look {
    const dark =
      !this.isPrinting && (this.chosenDark ?? (theme === "dark" || (theme !== "light" && this.prefersDark.matches)));
    const shrinks = this.isPresenting;
    const zoom = shrinks ? Math.min(Math.max(Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height), 1), 3) : 1;
    const usual = innerWidth < NARROW ? 270 : Math.min(Math.max(innerHeight - 290, 340), 460);
    const look = { dark, zoom, shrinks, height: shrinks ? innerHeight - 190 * zoom : usual };
    if (JSON.stringify(look) !== JSON.stringify(this.last)) this.last = look;
    return this.last ?? look;
  }

  choose(dark: boolean): void {
    this.changing(() => {
      this.chosenDark = dark;
    });
  }

  togglePresenting(): void {
    this.changing(() => {
      this.isPresenting = !this.isPresenting;
    });
    // A clicker's Space must not press the button that was just used.
    if (this.isPresenting)
      void this.host.updateComplete.then(() => this.host.renderRoot.querySelector<HTMLElement>(".frame")?.focus());
    // Where the full screen is refused, the figure still fills the window.
    if (this.isPresenting) this.host.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) void document.exitFullscreen();
  }

  private changing(change: () => void): void {
    change();
    this.host.requestUpdate();
  }
}
