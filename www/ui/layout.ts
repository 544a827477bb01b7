// The parts of the screen, from top to bottom.
import { lessons } from "asset:lessons";
import { html, noChange, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Import, Saved } from "#core";
import { shareDialog } from "../dialogs/share";
import { core } from "../engine/core";
import type { App } from "../state/app";
import { jsonOf } from "../state/json";
import type { Control, Options } from "../state/options";
import { preset, presets } from "../state/presets";
import { forgetting } from "../state/sheet";
import { VIEWS } from "../views/catalogue";
import { panels } from "../views/panel";
import { costTable } from "../views/prose";
import { button, type Content, knobSlider, select } from "./controls";
import type { Look } from "./part";
import { status } from "./status";

export interface Screen {
  app: App;
  options: Options;
  look: Look;
  isPage: boolean;
  isPresenting: boolean;
  toggleTheme(): void;
  togglePresenting(): void;
}

const has = ({ options }: Screen, control: Control): boolean => options.controls.includes(control);

export function menu(screen: Screen): Content {
  const { app, look, isPresenting } = screen;
  if (!has(screen, "menu")) return nothing;
  const tab = (text: string, isCurrent: boolean, lesson: string | undefined): TemplateResult =>
    html`<button type="button" aria-pressed=${isCurrent ? "true" : "false"} @click=${() => app.visit(lesson)}>${text}</button>`;
  const options = lessons.map(({ id, title }, k) => [id, `${k + 1}. ${title}`] as const);
  return html`<div class="menu">${screen.isPage ? html`<h1>Stochastic scheduling</h1>` : nothing}
    <span class="group tabs">${tab("Explore", !app.lesson, undefined)}${tab("Lessons", !!app.lesson, app.lastLesson)}</span>
    ${app.lesson ? select("Lesson", options, app.lesson, (id) => app.visit(id), true) : nothing}
    <span class="group tools">
      ${
        app.lesson || isPresenting
          ? nothing
          : html`${button("Open", () => app.set({ dialog: { kind: "open" } }))}${button("Share", () => app.set({ dialog: { kind: "share" } }))}
          ${button("Embed", () => app.set({ dialog: { kind: "embed", saved: app.saved } }))}`
      }
      ${button(isPresenting ? "Stop presenting" : "Present", screen.togglePresenting)}
      ${button(look.dark ? "Light" : "Dark", screen.toggleTheme, { label: look.dark ? "Light theme" : "Dark theme" })}
    </span></div>`;
}

export function notice(app: App): Content {
  if (!app.notice) return nothing;
  const { text, isError, details = [], offersUndo } = app.notice;
  const dismiss = (): void => app.set({ notice: undefined });
  const undo = (): void => {
    app.store.undo();
    dismiss();
  };
  return html`<div class=${isError ? "notice error" : "notice"} role=${isError ? "alert" : "status"}>
    <div><p>${text}</p>${details.map((detail) => html`<p>${detail}</p>`)}</div>
    ${offersUndo ? button("Undo", undo, { label: "Undo the import" }) : nothing}${button("Dismiss", dismiss)}</div>`;
}

function toolbar(screen: Screen): TemplateResult {
  const { app, options } = screen;
  const { store } = app;
  const { scenario } = store.sheet;
  const [id] = presets.find(([, title]) => title === scenario.title) ?? [];
  const current = id && jsonOf(scenario) === jsonOf(preset(id)) ? id : "";
  const own = `${scenario.title?.slice(0, 40) ?? "Your scenario"}${id ? " (edited)" : ""}`;
  const titles = current ? presets : [["", own] as const, ...presets];
  const turn = (epsilon: number): void => {
    if (store.fault) return;
    const sheet = forgetting(store.sheet, (key) => /:(epsilon|value|delta)$/.test(key));
    store.edit({ ...sheet, scenario: core.turn(jsonOf(sheet.scenario), "epsilon", epsilon) }, "slider");
  };
  const hasEpsilon = has(screen, "slider") && store.valid.jobs.some((job) => job.time.dist === "epsilon");
  const epsilonJobs = store.valid.jobs.filter((job) => job.time.dist === "epsilon").map((job) => job.name.slice(0, 12));
  const who =
    epsilonJobs.length > 3
      ? "Some jobs take"
      : epsilonJobs.length > 1
        ? `Jobs ${epsilonJobs.join(" and ")} take`
        : `Job ${epsilonJobs[0]} takes`;
  return html`<div class="settings toolbar">
    ${has(screen, "presets") ? select("Scenario", titles, current, (id) => id && store.open(preset(id))) : nothing}
    ${
      hasEpsilon
        ? html`<fieldset class="knob" ?disabled=${store.fault !== undefined}>${knobSlider(store.valid, "epsilon", undefined, turn)}
      <span class="aside">${who} ε, or with probability ε take 1/ε.</span></fieldset>`
        : nothing
    }
    ${
      options.views.length > 1
        ? html`<span class="end">${select(
            "View",
            options.views.map((view) => [view, VIEWS[view][0]]),
            app.viewAmong(options.views),
            (view) => store.look({ view }),
          )}</span>`
        : nothing
    }
  </div>`;
}

/** The editor waits for the first charts, and for the slider to rest, so that it does not hold them up. */
export function explorer(screen: Screen): TemplateResult {
  const { app, options, look } = screen;
  const { store, analysis } = app;
  const { result } = analysis;
  const view = app.viewAmong(options.views);
  // A single figure takes the room of the table, which moves below the fold.
  const height = look.height + (view === "overview" || screen.isPresenting ? 0 : 120);
  const shown = result && {
    result,
    state: store.view,
    look: { ...look, height },
    hasSettings: has(screen, "settings"),
    onLook: store.look.bind(store),
    findOptimum: app.findOptimum.bind(app),
  };
  return html`${
    screen.isPage && has(screen, "menu")
      ? html`<p class="lead">Jobs of random length share identical machines, and a <stoch-term name="policy">policy</stoch-term> must start them without
          seeing the future, to keep the expected <stoch-term name="cost">sum of weighted completion times</stoch-term> low.</p>`
      : nothing
  }
    ${toolbar(screen)}
    <div class=${store.fault ? "results is-stale" : "results"}>
      <div class="overlay" role="status">${status(analysis, store.fault)}</div>
      ${shown ? panels(view, shown) : html`<p class="card waiting">Computing…</p>`}
      ${result && has(screen, "table") && view !== "game" ? costTable(result, analysis.warnings) : nothing}
    </div>
    ${has(screen, "editor") && !screen.isPresenting && app.hasAnswered ? html`<stoch-editor .store=${store} .sheet=${store.lastControl === "slider" && analysis.phase === "computing" ? noChange : store.sheet} .dark=${look.dark}></stoch-editor>` : nothing}`;
}

export function lessonPage({ app, look }: Screen): unknown {
  const open = ({ scenario, view }: Saved): void => {
    app.visit(undefined);
    app.store.open(scenario, view);
  };
  const lesson = lessons.find(({ id }) => id === app.lesson);
  return keyed(
    lesson,
    html`<stoch-lesson .lesson=${lesson} .look=${look} .onVisit=${app.visit.bind(app)} .onOpen=${open}></stoch-lesson>`,
  );
}

export function openDialog({ app, look, isPage }: Screen): Content {
  const { dialog, analysis, store } = app;
  const close = (): void => app.set({ dialog: undefined });
  switch (dialog?.kind) {
    case "open":
      return html`<stoch-import .source=${dialog.source} .onClose=${close} .onContent=${(content: Blob) => void app.import(content)}
        .onImport=${(imported: Import) => app.accept(imported)}></stoch-import>`;
    case "share":
      return shareDialog(
        app.saved,
        analysis.phase === "ready" && analysis.result?.scenario === store.valid ? analysis.result : undefined,
        isPage,
        close,
      );
    case "embed":
      return html`<stoch-embed .saved=${dialog.saved} .dark=${look.dark} .isPage=${isPage} .onClose=${close}></stoch-embed>`;
    default:
      return nothing;
  }
}

export const credit = html`<p class="aside credit">After Möhring, Schulz and Uetz, <cite>Approximation in Stochastic Scheduling: The Power of LP-based
  Priority Policies</cite> (1999). Equations and theorems have the paper's numbers.</p>`;
