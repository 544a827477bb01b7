// Light or dark, on screen or in print, in the page or presenting.
import type { ReactiveElement } from "lit";
import type { Look } from "./part";

/** What the menu, the toolbar, the captions and the table of costs take of the window's height. */
const SURROUNDINGS = 385;

export class Appearance {
  isPresenting = false;
  private chosenDark: boolean | undefined;
  private isPrinting = false;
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

  /** `theme` is the host's wish. `fillsWindow` lets the charts take the height that the window has to spare. */
  look(theme: string | undefined, fillsWindow: boolean): Look {
    const dark =
      !this.isPrinting && (this.chosenDark ?? (theme === "dark" || (theme !== "light" && this.prefersDark.matches)));
    if (this.isPresenting) {
      const zoom = Math.min(Math.max(innerWidth / 960, 1), 2);
      return { dark, zoom, height: innerHeight - 110 - 45 * zoom };
    }
    return { dark, zoom: 1, height: fillsWindow ? Math.min(Math.max(innerHeight - SURROUNDINGS, 335), 560) : 360 };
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
    // Where the full screen is refused, the figure still fills the window.
    if (this.isPresenting) this.host.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) void document.exitFullscreen();
  }

  private changing(change: () => void): void {
    change();
    this.host.requestUpdate();
  }
}
