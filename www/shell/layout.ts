// What surrounds the workbench: the menu, notices, dialogs, and the lesson that can take its place.
import { lessons } from "asset:lessons";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Saved } from "#core";
import { shareDialog } from "../dialogs/share";
import type { App } from "../state/app";
import { button, type Content, choice, select } from "../ui/controls";
import { has, type Screen } from "./screen";

export function menu(screen: Screen): Content {
  const { app, look, isPresenting } = screen;
  if (!has(screen, "menu")) return nothing;
  const tab = (text: string, isCurrent: boolean, lesson: string | undefined): TemplateResult =>
    choice(text, isCurrent, () => app.visit(lesson));
  const options = lessons.map(({ id, title }, k) => [id, `${k + 1}. ${title}`] as const);
  return html`<div class="menu">${screen.isPage ? html`<h1>Stochastic scheduling</h1>` : nothing}
    <span class="group tabs modes">${tab("Explore", !app.lesson, undefined)}${tab("Lessons", !!app.lesson, app.lastLesson)}</span>
    ${app.lesson ? select("Lesson", options, app.lesson, (id) => app.visit(id), true) : nothing}
    <span class="group tools">
      ${
        app.lesson || isPresenting
          ? nothing
          : html`${button("New", () => app.startEmpty(), { label: "New, empty scenario" })}${button("Open", () => app.set({ dialog: { kind: "open" } }))}${button("Share", () => app.set({ dialog: { kind: "share" } }))}
          ${button("Embed", () => app.set({ dialog: { kind: "embed", saved: app.saved } }))}`
      }
      ${button(isPresenting ? "Stop presenting" : "Present", screen.togglePresenting)}
      ${button(look.dark ? "Light" : "Dark", screen.toggleTheme, { label: look.dark ? "Light theme" : "Dark theme" })}
    </span></div>`;
}

export function notice(app: App): Content {
  if (!app.notice) return nothing;
  const { text, isError, details = [], offersUndo, source } = app.notice;
  const dismiss = (): void => app.set({ notice: undefined });
  const undo = (): void => {
    app.store.undo();
    dismiss();
  };
  return html`<div class=${isError ? "notice error" : "notice"} role=${isError ? "alert" : "status"}>
    <div><p>${text}</p>${details.map((detail) => html`<p>${detail}</p>`)}</div>
    ${offersUndo ? button("Undo", undo, { label: source ? "Undo the import" : "Undo that" }) : nothing}${button("Dismiss", dismiss)}</div>
    ${source?.reading.preview ? html`<stoch-columns brief .source=${source} .onRead=${app.accept.bind(app)}></stoch-columns>` : nothing}`;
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
        .onImport=${app.accept.bind(app)}></stoch-import>`;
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
