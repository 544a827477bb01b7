// What an element puts on paper, in place of what it shows on screen.
import { html, nothing } from "lit";
import type { ArgumentPage } from "../argument/page";
import { resultPaper, summaryPaper } from "../argument/paper";
import { builtInLessons, numberOf, preface } from "../lesson/contents";
import { handout } from "../lesson/handout";
import { allJobs } from "../lesson/jobs-table";
import { readLesson } from "../lesson/read";
import type { Lesson } from "../lesson/types";
import { papers } from "../practice/paper";
import { ARGUMENT, PRACTISE } from "../state/course";
import { questionOf } from "../state/questions";
import { among } from "../state/views";
import { proofLines, valuesOf } from "../theory/lines";
import { needTheorem, theoremOf } from "../theory/paper";
import { statement } from "../theory/statement";
import type { Proof } from "../theory/types";
import { grid } from "../ui/controls";
import { pictureOf, VIEWS } from "../views/catalogue";
import type { Chart } from "../views/chart";
import { measures } from "../views/measures";
import type { ViewPanel } from "../views/panel";
import { paperFigure, resultAtOnce, TOO_LARGE } from "../views/paper";
import { chainsFor } from "../views/proofs";
import { has, type Screen } from "./screen";

/** A chart is laid out for the element's own width, between these. The widest fills a page. */
const NARROWEST = 320;
const WIDEST = 700;

function workbench(screen: Screen, root: ParentNode, width: number): unknown {
  const { app, options } = screen;
  const { store, analysis } = app;
  const held = analysis.result?.scenario === store.valid ? analysis.result : undefined;
  const result = held && !held.isGlance ? held : (resultAtOnce(store.valid) ?? held);
  if (!result) return TOO_LARGE;
  const { state } = among(options.views, store.view);
  const { howToRead, isAnswered } = pictureOf(state);
  const chart = held && root.querySelector<Chart>("stoch-chart");
  const size = { width: Math.min(Math.max(width || WIDEST, NARROWEST), WIDEST), standalone: true };
  const request = { state, ...chart?.request, ...size };
  const { summary, report } = result;
  const proved = root.querySelector<ViewPanel>("stoch-view")?.proved;
  const lines = (proof: Proof): unknown => proofLines(proof, valuesOf(proof, result, state));
  const printed = html`${has(screen, "menu") ? html`<p class="lead">${questionOf(store.valid)}</p>` : nothing}
    ${has(screen, "editor") ? allJobs(result) : nothing}
    <figure>
      <figcaption><strong>${VIEWS[state.view].name}.</strong> ${howToRead}</figcaption>
      ${paperFigure(result, request, { drawn: chart?.motion?.drawn }, chart?.findings)}
    </figure>
    ${proved ? html`<div class="text">${statement(needTheorem(proved[0]))}${chainsFor(proved, { result, state }).map(lines)}</div>` : nothing}
    ${isAnswered ? html`<p>${result.use((figures) => figures.answer(state))}</p>` : nothing}
    ${report.warnings.map((warning) => html`<p><strong>Caution:</strong> ${warning}</p>`)}
    ${
      has(screen, "table")
        ? html`${grid("Expected costs", summary.policies)}
            <p class="aside">${summary.bounds}</p>
            ${measures(result)}`
        : nothing
    }`;
  if (result !== held) result.release();
  return printed;
}

function argument({ app: { course } }: Screen, root: ParentNode): unknown {
  const theorem = theoremOf(course.result ?? "");
  const saved = root.querySelector<ArgumentPage>("stoch-argument")?.saved;
  return theorem && saved ? resultPaper(theorem, saved) : summaryPaper(course);
}

/** The contents page prints the whole course. */
export function printout(screen: Screen, root: ParentNode, width: number): unknown {
  const { course, practice } = screen.app;
  if (course.id === PRACTISE) return papers(practice);
  if (course.id === ARGUMENT) return argument(screen, root);
  if (course.text !== undefined) return handout([[readLesson(course.text), numberOf(course.id).trim()]]);
  if (!course.id) return workbench(screen, root, width);
  const all = builtInLessons().map((lesson, k): [Lesson, string] => [lesson, `${k + 1}.`]);
  const titles = all.map(([{ title }]) => html`<li>${title}</li>`);
  return handout(all, html`<h1>Approximation in stochastic scheduling</h1>${preface}<ol class="titles">${titles}</ol>`);
}

/** Calls back when printing begins and ends. Some browsers tell it by events, and some by a change of the medium. */
export function whilePrinting(onChange: (isPrinting: boolean) => void, signal: AbortSignal): void {
  let wasPrinting = false;
  const tell = (isPrinting: boolean): void => {
    if (isPrinting !== wasPrinting) onChange(isPrinting);
    wasPrinting = isPrinting;
  };
  addEventListener("beforeprint", () => tell(true), { signal });
  addEventListener("afterprint", () => tell(false), { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => tell(matches), { signal });
}
