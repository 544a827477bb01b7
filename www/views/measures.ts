// Each policy's makespan and flow time, as a table.
import { html, nothing } from "lit";
import type { Result } from "../state/result";
import { type Content, grid } from "../ui/controls";

export function measures({ measures: [table, note] }: Result): Content {
  return table.rows.length > 0 ? html`${grid("Makespans and flow times", table)}<p class="aside">${note}</p>` : nothing;
}
