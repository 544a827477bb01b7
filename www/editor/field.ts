// A text cell that keeps what was typed, steps with the arrow keys, and is marked in place when it is invalid.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Cell, stepped, textOf, typing } from "../state/cells";
import { cellKey } from "../state/form";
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

export function input(store: Store, cell: Cell, label: string, placeholder = ""): TemplateResult {
  const isInvalid = faultOf(store, cell, cell.field === "time") !== undefined;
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
    @input=${(event: Event) => type(store, cell, typedIn(event))}
    @keydown=${press}
  />`;
}

/** `isWhole` is for a cell that holds a whole time, and so answers for all its parameters. */
export function fault(store: Store, cell: Cell, isWhole = false): Content {
  const message = faultOf(store, cell, isWhole);
  return message ? html`<p class="fault" id=${faultId(store, cell)}>${message}</p>` : nothing;
}
