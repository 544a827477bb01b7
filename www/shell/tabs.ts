// The tabs that lead to the views: one for each group, and below them the views of the current group.
import { html, nothing } from "lit";
import type { ViewKey } from "../state/views";
import { type Content, choice } from "../ui/controls";
import { VIEWS } from "../views/catalogue";
import { GROUPS } from "../views/view";

/** Up to this many views need no groups. */
const FEW = 4;

export function tabs(views: ViewKey[], current: ViewKey, show: (view: ViewKey) => void): Content {
  if (views.length < 2) return nothing;
  const each = (some: ViewKey[]): unknown =>
    some.map((view) => choice(VIEWS[view].name, view === current, () => show(view)));
  if (views.length <= FEW)
    return html`<div class="views"><div class="groups" role="group" aria-label="Views">${each(views)}</div></div>`;
  const within = (group: string): ViewKey[] => views.filter((view) => VIEWS[view].group === group);
  const { group: open } = VIEWS[current];
  const groups = GROUPS.flatMap((group) =>
    within(group)
      .slice(0, 1)
      .map((first) => choice(group, group === open, () => show(first))),
  );
  return html`<div class="views"><div class="groups" role="group" aria-label="Views">${groups}</div>
    ${within(open).length > 1 ? html`<div class="members" role="group" aria-label=${open}>${each(within(open))}</div>` : nothing}</div>`;
}
