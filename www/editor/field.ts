// A text cell that keeps what was typed, and is marked in place when that is invalid.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Cell, textOf, typing } from "../state/cells";
import { cellKey } from "../state/sheet";
import type { Store } from "../state/store";
import { type Content, typedIn } from "../ui/controls";

const TEXTUAL = ["name", "after", "order", "title", "values", "probabilities"];

const faultId = (store: Store, { row, field }: Cell): string => `fault-${cellKey(store.sheet, row, field)}`;

export function input(store: Store, cell: Cell, label: string, placeholder = ""): TemplateResult {
  const isInvalid = store.faultOf(cell) !== undefined;
  const type = (event: Event): void =>
    store.edit(typing(store.sheet, cell, typedIn(event)), cellKey(store.sheet, cell.row, cell.field));
  return html`<input data-field=${cell.field} aria-label=${label} placeholder=${placeholder || nothing} autocomplete="off" spellcheck="false"
    inputmode=${TEXTUAL.includes(cell.field) ? "text" : "decimal"} aria-invalid=${isInvalid ? "true" : nothing}
    aria-describedby=${isInvalid ? faultId(store, cell) : nothing} .value=${live(textOf(store.sheet, cell))} @input=${type}>`;
}

export function fault(store: Store, cell: Cell): Content {
  const message = store.faultOf(cell);
  return message ? html`<p class="fault" id=${faultId(store, cell)}>${message}</p>` : nothing;
}
