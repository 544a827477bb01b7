// Keys, pastes and drops that concern the whole element.
import type { App } from "../state/app";

const origin = (event: Event): Element => event.composedPath()[0] as Element;

/** Slide decks and books turn the page on keys that a field, a button or a chart has just used. */
function keepKey(event: KeyboardEvent): void {
  const target = origin(event);
  const isUsed =
    target.matches("input, select, textarea, dialog, dialog *") ||
    (target.matches("button, summary") && [" ", "Enter"].includes(event.key)) ||
    (target.matches("canvas, .scroll, .handle") && event.key.startsWith("Arrow"));
  if (isUsed) event.stopPropagation();
}

function undoKey(event: KeyboardEvent, app: App): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || app.dialog || app.course.id) return;
  // A text field that is no cell of the form keeps the browser's own undo.
  if (origin(event).matches("input:not([type], [data-field])")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) app.store.redo();
  else app.store.undo();
}

function paste(event: ClipboardEvent, app: App): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  // One line pasted into a field is meant for that field.
  if (origin(event).matches("textarea") || (origin(event).matches("input") && !/[\n\r]/.test(text.trim()))) return;
  const content = text.trim() ? new Blob([text]) : event.clipboardData?.files[0];
  if (!content) return;
  event.preventDefault();
  void app.import(content);
}

function drop(event: DragEvent, app: App): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const file = event.dataTransfer.files[0];
  if (file) void app.import(file);
}

/** Listens on the element, or on the whole document if the element is the page. */
export function listen(target: HTMLElement, app: App, isEditable: () => boolean, signal: AbortSignal): void {
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    handle: (event: HTMLElementEventMap[K], app: App) => void,
  ): void =>
    target.addEventListener(type, (event) => isEditable() && !event.defaultPrevented && handle(event, app), { signal });
  on("keydown", undoKey);
  on("paste", paste);
  on("dragover", drop);
  on("drop", drop);
  for (const type of ["keydown", "keypress", "keyup"] as const) target.addEventListener(type, keepKey, { signal });
}
