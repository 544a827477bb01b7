// <stoch-sched>: its attributes and properties, and its life in a page.
import { html, LitElement, nothing, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { Report } from "#core";
import { unsavedDialog } from "./dialogs/unsaved";
import { core, isReady, ready, traps } from "./engine/core";
import type { ScenarioInput, StochSchedElement } from "./public";
import { Announcer } from "./shell/announcer";
import { Appearance } from "./shell/appearance";
import { click, letGo, PAGES } from "./shell/clicker";
import { listen } from "./shell/input";
import { lessonPage, menu, notice, openDialog, skipLink } from "./shell/layout";
import { printout, whilePrinting } from "./shell/printout";
import type { Screen } from "./shell/screen";
import { surviveTranslation } from "./shell/translator";
import { workbench } from "./shell/workbench";
import { encode, parameters } from "./state/address";
import { App } from "./state/app";
import { ARGUMENT, CONTENTS, OWN, PRACTISE } from "./state/course";
import { isPacked, lossIn, readMarkup } from "./state/markup";
import { type Options, readOptions } from "./state/options";
import { attempt, origin, readGiven } from "./state/origin";
import { preset } from "./state/presets";
import type { Result } from "./state/result";
import { Gradebook } from "./state/scorm";
import { SHEET_PARAMETERS as SHEET } from "./state/sheet";
import { among } from "./state/views";
import styles from "./styles/index.css";
import { needTheorem } from "./theory/paper";
import { type Unsaved, whenUnsaved } from "./ui/download";
import { VIEW_KEYS } from "./views/catalogue";

export class StochSched extends LitElement implements StochSchedElement {
  static override styles = unsafeCSS(styles);
  static override properties = {
    written: { attribute: "scenario" },
    preset: {},
    lesson: {},
    views: {},
    controls: {},
    state: {},
    theme: {},
    height: {},
    practise: {},
    count: {},
    sheet: {},
    "sheet-version": {},
    student: {},
    "new-numbers": {},
    page: { type: Boolean },
    scorm: { type: Boolean },
    scenario: { attribute: false, noAccessor: true },
  };
  /** The `scenario` attribute. The property of that name is the scenario as it now is. */
  declare written: string | null | undefined;
  declare preset: string | null | undefined;
  declare lesson: string | null | undefined;
  declare views: string | null | undefined;
  declare controls: string | null | undefined;
  declare state: string | null | undefined;
  declare theme: string | null | undefined;
  declare height: string | null | undefined;
  declare practise: string | null | undefined;
  declare count: string | null | undefined;
  declare sheet: string | null | undefined;
  declare "sheet-version": string | null | undefined;
  declare student: string | null | undefined;
  /** Present if each attempt in a course system has numbers of its own. */
  declare "new-numbers": string | null | undefined;
  /** Whether it reports to a course system. */
  declare scorm: boolean;
  /** Whether this element is the whole page, and so owns the address and the draft. */
  declare page: boolean;

  private app: App | undefined;
  private given: ScenarioInput | undefined;
  private options: Options = readOptions(VIEW_KEYS);
  /** The address's parameters, which outrank the attributes. */
  private linked: Record<string, string | undefined> = {};
  private failure: string | undefined;
  private complete: Result | undefined;
  private shownLesson: string | undefined;
  /** What is on paper, while the page is being printed. */
  private printed: unknown;
  private unsaved: Unsaved | undefined;
  private connection: AbortController | undefined;
  private readonly appearance = new Appearance(this);
  private readonly announcer = new Announcer(() => this.requestUpdate());

  get scenario(): ScenarioInput | undefined {
    return this.app ? structuredClone(this.app.store.valid) : this.given;
  }

  set scenario(scenario: ScenarioInput | undefined) {
    this.given = scenario;
    if (scenario !== undefined) this.receive(scenario);
  }

  private receive(given: unknown): void {
    this.take("The scenario", (app) => {
      const { scenario, view } = readGiven(given);
      app.receive(scenario, view);
    });
  }

  get report(): Report | undefined {
    return this.complete && structuredClone(this.complete.report);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    surviveTranslation(root);
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.connection = new AbortController();
    const { signal } = this.connection;
    this.appearance.listen(signal);
    whilePrinting((isPrinting) => this.print(isPrinting), signal);
    whenUnsaved(this, (file) => this.offer(file), signal);
    // Printing cannot wait for the wasm, so it is loaded even for a figure out of sight. `start` reports a failure.
    ready().catch(() => undefined);
    const sight = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      sight.disconnect();
      void this.start(signal);
    });
    signal.addEventListener("abort", () => sight.disconnect());
    if (this.page) void this.start(signal);
    else sight.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection?.abort();
    this.announcer.say(undefined);
    this.app?.saver?.flush();
    this.app?.analysis.release();
  }

  private async start(signal: AbortSignal): Promise<void> {
    const parsed =
      document.readyState === "loading" &&
      new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
    if (parsed) void parsed.then(() => this.requestUpdate());
    try {
      // A child script is not there until the parser has passed it. A page's own element stands before the bundle.
      await Promise.all([ready(), this.page && this.nextSibling && stochschedCargo === undefined ? undefined : parsed]);
    } catch (error) {
      this.failure = (error as Error).message;
      return this.requestUpdate();
    }
    if (signal.aborted) return;
    const app = this.app ?? this.createApp();
    const isEditable = (): boolean =>
      this.options.controls.includes("editor") || this.options.controls.includes("menu");
    listen(this.page ? document.documentElement : this, app, isEditable, signal);
    traps.addEventListener(
      "trap",
      () => app.complain("The computation stopped unexpectedly and was restarted. Your scenario is kept."),
      { signal },
    );
    if (this.page) {
      addEventListener("hashchange", () => this.followAddress(app), { signal });
      addEventListener("pagehide", () => app.saver?.flush(), { signal });
    }
    this.requestUpdate();
  }

  private offer(file: Unsaved | undefined): void {
    this.unsaved = file;
    this.requestUpdate();
  }

  private print(isPrinting: boolean): void {
    if (isPrinting && isReady()) this.app ??= this.createApp();
    this.printed =
      isPrinting && this.app ? printout(this.screen(this.app), this.renderRoot, this.offsetWidth) : undefined;
    this.requestUpdate();
    this.performUpdate();
  }

  private createApp(): App {
    this.linked = this.page ? parameters() : {};
    const complaints: string[] = [];
    const markup = readMarkup(this);
    const scenario = this.given ?? this.written ?? markup.scenario;
    const { lesson } = markup;
    const keepsDraft = this.page && scenario === undefined && this.linked.controls === undefined;
    const sources = {
      link: this.linked.s,
      scenario,
      preset: this.setting("preset"),
      state: this.state ?? undefined,
      usesDraft: keepsDraft,
    };
    const refused = (text: string): void => queueMicrotask(() => this.app?.complain(text));
    const gradebook = this.scorm ? Gradebook.open(refused) : undefined;
    const app = new App(
      origin(sources, (message) => complaints.push(message)),
      () => this.requestUpdate(),
      this.page ? { keepsDraft } : undefined,
      lesson,
      gradebook,
    );
    this.app = app;
    const names = [scenario, this.preset, this.lesson, this.practise, this.linked.s, this.linked.l];
    const loss = lossIn(
      markup,
      names.some((name) => name !== undefined && name !== null),
    );
    if (loss) app.complain(loss);
    if (complaints.length > 0)
      app.complain(`${complaints.join(" ")} Nothing was overwritten; another scenario is shown instead.`);
    this.configure();
    this.followLesson(lesson === undefined || this.linked.s ? undefined : OWN);
    return app;
  }

  private setting(
    name: "preset" | "lesson" | "views" | "controls" | "theme" | (typeof SHEET)[number],
  ): string | undefined {
    return this.linked[name] ?? this[name] ?? undefined;
  }

  private take(what: string, action: (app: App) => void): void {
    const { app } = this;
    if (app)
      attempt(
        what,
        () => action(app),
        (message) => app.complain(`${message} Nothing was changed.`),
      );
  }

  private configure(): void {
    this.take("The choice of views and controls", () => {
      this.options = readOptions(VIEW_KEYS, this.setting("views"), this.setting("controls"));
    });
  }

  private followLesson(otherwise?: string): void {
    const { l: link, step } = this.linked;
    const isElsewhere =
      this.linked.practise === undefined && (this.linked.lesson ?? this.linked.s ?? link) !== undefined;
    if (this.setting("practise") === undefined || isElsewhere) {
      this.openLesson(this.setting("lesson") ?? otherwise, step, link);
      return;
    }
    this.take("The exercises", ({ course, practice }) => {
      practice.follow(Object.fromEntries(SHEET.map((name) => [name, this.setting(name)])));
      course.follow(PRACTISE, step);
    });
  }

  /** `lesson` is an id, or a text that is packed as `link` is. */
  private openLesson(lesson: string | undefined, step?: string, link?: string): void {
    const packed = link ?? (isPacked(lesson) ? lesson.trim() : undefined);
    const { result } = this.linked;
    this.take("The lesson", ({ course }) =>
      course.follow(lesson, step, packed, result && lesson === ARGUMENT ? needTheorem(result).id : undefined),
    );
  }

  private followAddress(app: App): void {
    app.saver?.flush({ keepsAddress: true });
    this.linked = parameters();
    const { s: link, preset: id } = this.linked;
    if (link !== undefined && link !== encode(app.saved)) {
      this.take("This link", () => {
        const { scenario, view } = core.decodeLink(link);
        app.receive(scenario, view);
      });
    } else if (id !== undefined) this.take("The preset", () => app.receive(preset(id)));
    this.configure();
    this.followLesson();
  }

  /** The linear program, which a lesson may show too, needs the end of the page. */
  protected override shouldUpdate(): boolean {
    const needsTools = this.app?.course.id || this.app?.store.view.view === "program";
    return !needsTools || document.readyState !== "loading";
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { app, preset: id } = this;
    if (!app) return;
    if (changed.has("preset") && id) this.take("The preset", () => app.receive(preset(id)));
    if (changed.has("written") && this.written) this.receive(this.written);
    if (changed.has("lesson")) this.openLesson(this.lesson ?? undefined);
    if (SHEET.some((name) => changed.has(name))) this.followLesson();
    if (changed.has("views") || changed.has("controls")) this.configure();
    if (this.isConnected && !app.course.id) app.analysis.follow(app.store.valid);
    if (app.course.id) this.announcer.hush();
    const slide = this.appearance.isPresenting && [app.course.step, among(this.options.views, app.store.view).key];
    app.showNoticeAt(JSON.stringify([app.course.id, slide]));
  }

  protected override updated(): void {
    const { app } = this;
    if (!app) return;
    const { phase, result } = app.analysis;
    this.dataset.state = app.store.fault ? "stale" : phase;
    if (phase !== "ready") this.announcer.say(undefined);
    else if (result !== this.complete) {
      this.complete = result;
      if (!app.course.id) this.announcer.say(result);
      this.dispatchEvent(new Event("report"));
    }
    if (app.course.id !== this.shownLesson) void this.turnPage(app.course.id);
  }

  /** Starts a new lesson at its top, and keeps the focus from being lost with the old one. */
  private async turnPage(lesson: string | undefined): Promise<void> {
    this.shownLesson = lesson;
    await this.renderRoot.querySelector<LitElement>(PAGES)?.updateComplete;
    if (!this.page) return;
    // A lesson that opens at a later step scrolls there by itself.
    if (!this.renderRoot.querySelector(".step + .step")) {
      scrollTo(0, 0);
      this.renderRoot.querySelector(".frame")?.scrollTo(0, 0);
    }
    if (!this.shadowRoot?.activeElement)
      this.renderRoot.querySelector<HTMLElement>(":is(.lesson, .course, .argument) h2")?.focus({ preventScroll: true });
  }

  /** The height in pixels that an element must keep within: its attribute's, or what its slide has left. */
  private get room(): number | undefined {
    if (this.page || this.appearance.isPresenting) return undefined;
    const height = Number(/^\s*([\d.]+)(px)?\s*$/.exec(this.height ?? "")?.[1]);
    return height > 0 ? height : this.appearance.room;
  }

  /** Whether it is one figure that keeps within a height: its room, a frame, or a window without the jobs beside it. */
  private get fits(): boolean {
    if (this.app?.course.id) return false;
    return this.page ? window !== parent || !this.options.controls.includes("editor") : this.room !== undefined;
  }

  private screen(app: App): Screen {
    const { options, appearance, page: isPage } = this;
    const look = appearance.look(this.setting("theme"), this.fits);
    return {
      app,
      options,
      look,
      isPage,
      toggleTheme: () => appearance.choose(!look.dark),
      togglePresenting: () => void appearance.togglePresenting(),
    };
  }

  protected override render(): TemplateResult {
    const { app, options, page: isPage, fits, room, printed, unsaved } = this;
    const look = this.appearance.look(this.setting("theme"), fits);
    const { isPresenting } = look;
    const isLongPage = app?.course.id === CONTENTS || (app?.course.id === ARGUMENT && !app.course.result);
    const kind = classMap({
      dark: look.dark && !printed,
      presenting: isPresenting,
      fits,
      "fills-window": (isPage || isPresenting || room !== undefined) && !isLongPage,
      "has-room": room !== undefined,
      "is-printed": !!printed,
    });
    const style = `--zoom:${look.zoom};--room:${room === undefined ? "100dvh" : `${room}px`}`;
    if (!app)
      return html`<div class="frame ${kind}" .style=${style}>
        <p class="waiting" role=${this.failure ? "alert" : nothing}>${this.failure ?? "Loading…"}</p>
      </div>`;
    const screen = this.screen(app);
    const press = (event: KeyboardEvent): void => {
      if (isPresenting) click(event, app, options.views, this.renderRoot);
    };
    return html`<div
      class="frame ${kind}"
      role=${isPage ? "main" : nothing}
      .style=${style}
      tabindex=${isPresenting ? -1 : nothing}
      @keydown=${press}
      @pointerup=${isPresenting ? letGo : nothing}
    >
      <div class="body">
        ${isPage && !options.controls.includes("menu") ? html`<h1 class="unseen">Stochastic scheduling</h1>` : nothing}
        ${skipLink(screen, this.renderRoot)}${menu(screen)}${notice(app)}
        ${app.course.id ? lessonPage(screen) : workbench(screen)}
        <p class="unseen" aria-live="polite">${this.announcer.text}</p>
      </div>
      ${openDialog(screen)}
      ${unsaved ? unsavedDialog(unsaved, () => this.offer(undefined)) : nothing}
      ${printed ? html`<div class="printout">${printed}</div>` : nothing}
    </div>`;
  }
}
