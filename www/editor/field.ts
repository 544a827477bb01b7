// A text cell that keeps what was typed, steps with the arrow keys, and is marked in place when it is invalid.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { core } from "../engine/core";
import { type Cell, stepped, textOf, typing } from "../state/cells";
import { cellKey, forgetting, isTimeField } from "../state/form";
import type { Store } from "../state/store";
import { type Content, typedIn } from "../ui/controls";

const TEXTUAL = ["name", "after", "order", "rule", "title", "time", "values", "probabilities"];

const faultId = (store: Store, { row, field }: Cell): string => `fault-${cellKey(store.form, row, field)}`;

const faultOf = (store: Store, cell: Cell, isWhole: boolean): string | undefined =>
  isWhole && cell.row !== null ? store.timeFaultOf(cell.row) : store.faultOf(cell);

const type = (store: Store, cell: Cell, text: string): void =>
  store.edit(typing(store.form, cell, text), cellKey(store.form, cell.row, cell.field));

/** Steps the number in a cell, and tells whether it holds one. */
export function step(store: Store, cell: Cell, steps: number): boolean {
  const text = stepped(store.form, cell, steps);
  if (text !== undefined) type(store, cell, text);
  return text !== undefined;
}

/** A length in words has no last character, so its typing goes on in the card's cell for the whole length. */
function take(store: Store, cell: Cell, event: Event): void {
  const text = typedIn(event);
  const whole = (event.target as Element).closest(".job")?.querySelector<HTMLInputElement>('[data-field="time"]');
  if (!whole || whole === event.target || !isTimeField(cell.field) || !core.isSpoken(text)) {
    type(store, cell, text);
    return;
  }
  const form = forgetting(store.form, (key) => key === cellKey(store.form, cell.row, cell.field));
  store.edit(typing(form, { ...cell, field: "time" }, text), cellKey(form, cell.row, "time"));
  whole.value = text;
  whole.focus();
}

export function input(store: Store, cell: Cell, label: string, placeholder = "", isWhole = false): TemplateResult {
  const isInvalid = faultOf(store, cell, isWhole) !== undefined;
  const isTextual = TEXTUAL.includes(cell.field);
  const press = (event: KeyboardEvent): void => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (steps && (!isTextual || cell.field === "time") && step(store, cell, event.shiftKey ? 10 * steps : steps))
      event.preventDefault();
  };
  return html`<input
    data-field=${cell.field}
    aria-label=${label}
    placeholder=${placeholder || nothing}
    autocomplete="off"
    spellcheck="false"
    inputmode=${isTextual ? "text" : "decimal"}
    aria-invalid=${isInvalid ? "true" : nothing}
    aria-describedby=${isInvalid ? faultId(store, cell) : nothing}
    .value=${live(textOf(store.form, cell))}
    @input=${(event: Event) => take(store, cell, event)}
    @keydown=${press}
  />`;
}

/** `isWhole` is for a cell that holds a whole time, and so answers for all its parameters. */
export function fault(store: Store, cell: Cell, isWhole = false): Content {
  const message = faultOf(store, cell, isWhole);
  return message ? html`<p class="fault" id=${faultId(store, cell)}>${message}</p>` : nothing;
}
