// The scenario with its figures, its costs and its editor.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { core } from "../engine/core";
import { jsonOf } from "../state/json";
import { preset, presets } from "../state/presets";
import { forgetting } from "../state/sheet";
import type { Store } from "../state/store";
import { VIEWS } from "../views/catalogue";
import { panels } from "../views/panel";
import { costTable } from "../views/prose";
import { type Content, knobSlider, select } from "./controls";
import { has, type Screen } from "./screen";
import { status } from "./status";

function epsilonSlider(store: Store): Content {
  const names = store.valid.jobs.filter((job) => job.time.dist === "epsilon").map((job) => job.name.slice(0, 12));
  if (names.length === 0) return nothing;
  const turn = (epsilon: number): void => {
    if (store.fault) return;
    const sheet = forgetting(store.sheet, (key) => /:(epsilon|value|delta)$/.test(key));
    store.edit({ ...sheet, scenario: core.turn(jsonOf(sheet.scenario), "epsilon", epsilon) }, "slider");
  };
  const who = [`Job ${names[0]} takes`, `Jobs ${names[0]} and ${names[1]} take`][names.length - 1] ?? "Some jobs take";
  return html`<fieldset class="knob" ?disabled=${store.fault !== undefined}>${knobSlider(store.valid, "epsilon", undefined, turn)}
    <span class="aside">${who} ε, or with probability ε take 1/ε.</span></fieldset>`;
}

function toolbar(screen: Screen): TemplateResult {
  const { app, options } = screen;
  const { store } = app;
  const { scenario } = store.sheet;
  const [id] = presets.find(([, title]) => title === scenario.title) ?? [];
  const current = id && jsonOf(scenario) === jsonOf(preset(id)) ? id : "";
  const own = `${scenario.title?.slice(0, 40) ?? "Your scenario"}${id ? " (edited)" : ""}`;
  const titles = current ? presets : [["", own] as const, ...presets];
  const views = options.views.map((view) => [view, VIEWS[view][0]] as const);
  const viewMenu = select("View", views, app.viewAmong(options.views), (view) => store.look({ view }));
  return html`<div class="settings toolbar">
    ${has(screen, "presets") ? select("Scenario", titles, current, (id) => id && store.open(preset(id))) : nothing}
    ${has(screen, "slider") ? epsilonSlider(store) : nothing}
    ${views.length > 1 ? html`<span class="end">${viewMenu}</span>` : nothing}
  </div>`;
}

/** The editor waits for the first charts, and for the slider to rest, so that it does not hold them up. */
function editor({ app, look }: Screen): Content {
  const { store, analysis } = app;
  if (!app.hasAnswered) return nothing;
  const sheet = store.lastControl === "slider" && analysis.phase === "computing" ? noChange : store.sheet;
  return html`<stoch-editor .store=${store} .sheet=${sheet} .dark=${look.dark}></stoch-editor>`;
}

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
    ${has(screen, "editor") && !screen.isPresenting ? editor(screen) : nothing}`;
}
