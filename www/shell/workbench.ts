// The workbench: the question, the jobs on one side, and the figures on the other.
import { lessons } from "asset:lessons";
import { html, noChange, nothing, type TemplateResult } from "lit";
import { fault } from "../editor/field";
import { machines } from "../editor/settings";
import { core } from "../engine/core";
import { referring } from "../prose/references";
import { ARGUMENT } from "../state/course";
import { forgetting } from "../state/form";
import { jsonOf } from "../state/json";
import { presetId, presets, sourceOf } from "../state/presets";
import { questionOf } from "../state/questions";
import type { Result } from "../state/result";
import type { Store } from "../state/store";
import { among } from "../state/views";
import { button, type Content, grid, knobSlider, select } from "../ui/controls";
import { status } from "../ui/status";
import { toolbar } from "../ui/toolbar";
import { listed, pictureOf } from "../views/catalogue";
import { measures } from "../views/measures";
import { reveal } from "../views/panel";
import { type OpenProgram, programLinks } from "../views/program-link";
import type { Shown } from "../views/view";
import { has, type Screen } from "./screen";
import { tabs } from "./tabs";

function epsilonSlider(store: Store): Content {
  if (!store.valid.jobs.some((job) => job.time.dist === "epsilon")) return nothing;
  const turn = (epsilon: number): void => {
    if (store.fault) return;
    const form = forgetting(store.form, (key) => /:(epsilon|value|time|delta)$/.test(key));
    store.edit({ ...form, scenario: core.turn(jsonOf(form.scenario), "epsilon", epsilon) }, "slider");
  };
  return html`<fieldset class="knob" ?disabled=${store.fault !== undefined}>
    ${knobSlider(store.valid, "epsilon", undefined, turn)}
    <span class="aside">A risky job takes ε, or with chance ε takes 1/ε. Safe jobs take the same on average.</span>
  </fieldset>`;
}

function scenarioMenu({ app }: Screen): TemplateResult {
  const { scenario } = app.store.form;
  const current = presetId(scenario) ?? "";
  const own = current ? app.own : scenario;
  const title = own?.title ? `: ${own.title.slice(0, 40)}${sourceOf(own) ? ", edited" : ""}` : "";
  const options = own ? [["", `Your scenario${title}`] as const, ...presets] : presets;
  return select("Scenario", options, current, (id) => app.choose(id || undefined), true);
}

function scenarioBar(screen: Screen): TemplateResult {
  const { store } = screen.app;
  return html`<div class="toolbar">
    ${has(screen, "presets") ? scenarioMenu(screen) : nothing}
    ${has(screen, "editor") ? html`${machines(store)}${fault(store, { row: null, field: "machines" })}` : nothing}
    ${has(screen, "slider") ? epsilonSlider(store) : nothing}
  </div>`;
}

/** The editor, like the folded table of costs, waits for the first charts, so that it does not hold them up. */
function editor({ app, look }: Screen): Content {
  const { store, analysis } = app;
  if (!app.hasAnswered) return nothing;
  const names = core.policies().map(([id, label]) => [id, analysis.result?.nameOf(id) ?? label]);
  return html`<stoch-editor
    .store=${store}
    .form=${store.form}
    .look=${look}
    .names=${JSON.stringify(Object.fromEntries(names))}
  ></stoch-editor>`;
}

function programOpener({ app, options }: Screen): OpenProgram | undefined {
  if (!options.views.includes("program")) return undefined;
  return (program) => app.store.look({ view: "program", part: null, program, solved: true });
}

function costTable(result: Result, screen: Screen): TemplateResult {
  const { summary, report } = result;
  const hasOptimum = report.policies.some(({ id }) => id === "optimal");
  // A figure that was embedded with its table shows it.
  return html`<details class="costs" .open=${!has(screen, "menu") || noChange} @toggle=${reveal}>
    <summary>Costs, bounds and guarantees</summary>
    ${grid("Expected costs", summary.policies)}
    <p class="aside">${referring(summary.bounds)} ${hasOptimum ? summary.optimum : ""}</p>
    ${programLinks(programOpener(screen))}
  </details>
  <details class="measures" @toggle=${reveal}>
    <summary>Makespan and flow time</summary>
    ${measures(result)}
  </details>`;
}

function figure(screen: Screen, result: Result): TemplateResult {
  const { app, options, look } = screen;
  const { store, analysis } = app;
  const { key, state } = among(options.views, store.view);
  const shown: Shown = {
    result,
    state,
    look,
    hasSettings: has(screen, "settings"),
    offersParts: has(screen, "settings") && key === state.view,
    onLook: store.look.bind(store),
    store: (has(screen, "handles") || has(screen, "editor")) && !store.fault ? store : undefined,
    openExample: has(screen, "presets") && !look.isPresenting ? app.openExample.bind(app) : undefined,
    onReplaced: app.offerUndo.bind(app),
    openProgram: programOpener(screen),
    findOptimum: app.findOptimum.bind(app),
  };
  const answer = pictureOf(state).isAnswered
    ? html`<p class="conclusion">${result.use((figures) => figures.answer(state))}</p>`
    : nothing;
  const warnings = analysis.warnings.map(
    (warning) => html`<p class="warning"><strong>Caution:</strong> ${warning}</p>`,
  );
  const above = tabs(listed(options.views, key), key, (view) => store.look({ view, part: null }), look.isPresenting);
  return html`<stoch-view
    .shown=${shown}
    .above=${above}
    .below=${[answer, warnings]}
    .more=${has(screen, "table") && (app.hasAnswered || !has(screen, "menu")) ? costTable(result, screen) : nothing}
  ></stoch-view>`;
}

const side = (screen: Screen): TemplateResult =>
  html`<div class="side card" role="group" aria-label="Jobs and machines">
    ${scenarioBar(screen)}${editor(screen)}
  </div>`;

export function workbench(screen: Screen): TemplateResult {
  const { app } = screen;
  const { store, analysis } = app;
  const hasSide = has(screen, "editor");
  const question = html`
    <p class="lead">${questionOf(store.valid)}</p>
    ${button("New here? Start the lessons →", () => app.course.visit(lessons[0]), { kind: "link" })}
    <p class="credit">
      Möhring, Schulz and Uetz (1999) prove that, with moderate variance, a linear program’s order costs less than four
      times the optimum.
      ${button("See how →", () => app.course.visit(ARGUMENT), { kind: "link", label: "See how: the argument" })}
    </p>`;
  const opening = toolbar("opening", "Where to begin", question, screen.look.isPresenting);
  return html`${has(screen, "menu") ? opening : nothing}${hasSide ? nothing : scenarioBar(screen)}
    <div class=${hasSide ? "workbench has-side" : "workbench"}>
      <div class=${store.fault ? "results card is-stale" : "results card"}>
        <div class="overlay" role="status">${status(analysis, store.fault)}</div>
        ${analysis.result ? figure(screen, analysis.result) : html`<p class="waiting">Computing…</p>`}
      </div>
      ${hasSide ? side(screen) : nothing}
    </div>`;
}
