// What grabbing a chart's bars, release marks and costs does.
import type { Handle, Motion, Reordered, ViewState, Wanted } from "#core";
import { withOrder, withValues } from "../state/form";
import type { Control } from "../state/store";
import { type Drag, type Hand, keyOf, type Move, type Point } from "../ui/handles";
import type { Shown } from "./view";

/** The chart, as its gestures see it. */
export interface Grabbed {
  readonly shown: Shown;
  readonly state: ViewState;
  readonly motion: Motion | undefined;
  locate(event: PointerEvent): Point;
  /** Gives the focus to this handle as soon as it is drawn. */
  focusNext(key: string): void;
}

function distance({ area }: Handle, [x, y]: Point): number {
  return Math.hypot(Math.max(area.left - x, x - area.right, 0), Math.max(area.top - y, y - area.bottom, 0));
}

/** The bar of the same schedule that the pointer is nearest to. The dragged job takes its place in the order. */
export function targetOf({ handle, handles, at }: Drag): Handle {
  const { grip } = handle;
  const bars = handles.filter(
    (other) => other.grip.kind === "bar" && grip.kind === "bar" && other.grip.policy === grip.policy,
  );
  return bars.reduce((best, bar) => (distance(bar, at) < distance(best, at) ? bar : best), handle);
}

export class Gestures implements Hand {
  /** What was shown when the drag began. Every move is worked out from there. */
  private start: Shown | undefined;

  constructor(private readonly chart: Grabbed) {}

  locate(event: PointerEvent): Point {
    return this.chart.locate(event);
  }

  step({ handle, across, control }: Move): void {
    const { grip } = handle;
    if (grip.kind === "release") this.release(grip.job, across, control);
    if (grip.kind === "cost")
      this.show(handle, across > handle.across.value ? { "at-least": across } : { "at-most": across });
    if (grip.kind === "bar" && across !== handle.across.value)
      this.reorder(handle, this.reordered(this.chart.shown, handle, across), control);
  }

  begin(): void {
    this.start = this.chart.shown;
  }

  drag(drag: Drag, { handle, across, control }: Move): void {
    const { grip } = handle;
    if (grip.kind === "release") this.release(grip.job, across, control);
    if (grip.kind === "cost") this.showAt(drag);
    if (grip.kind !== "bar" || !this.start) return;
    // The reader's own row follows the drag. Another policy's cannot, so there the change waits for the drop.
    const reordered = this.reordered(this.start, handle, targetOf(drag).across.value);
    if (reordered?.policy === grip.policy) this.reorder(handle, reordered, control);
  }

  end(drag: Drag, isKept: boolean): void {
    const { handle, control } = drag;
    if (!isKept) this.chart.shown.store?.abandon(control);
    else if (handle.grip.kind === "cost") this.showAt(drag);
    else if (handle.grip.kind === "bar" && this.start && targetOf(drag) !== handle)
      this.reorder(handle, this.reordered(this.start, handle, targetOf(drag).across.value), control);
    this.start = undefined;
  }

  private reordered({ result }: Shown, { grip }: Handle, place: number): Reordered | undefined {
    if (grip.kind !== "bar") return undefined;
    return result.use((figures) => figures.reordered(grip.policy, this.chart.state, grip.job, place - 1));
  }

  private reorder({ grip }: Handle, reordered: Reordered | undefined, control: Control): void {
    const { store } = this.chart.shown;
    if (!store || !reordered || grip.kind !== "bar") return;
    const { order, policy } = reordered;
    const { scenario } = store.form;
    const now = scenario.order ?? scenario.jobs.map(({ name }) => name);
    // The picture can be a moment older than the jobs.
    if (order.length !== now.length || !order.every((name) => now.includes(name))) return;
    if (policy !== grip.policy) this.chart.focusNext(keyOf({ ...grip, policy }));
    const own = this.chart.shown.result.report.policies.find(({ id }) => id === policy)?.order ?? [];
    const listed = scenario.rule === undefined ? now : own;
    if (policy === grip.policy && order.every((name, place) => name === listed[place])) return;
    store.edit(withOrder(store.form, order, policy), control);
    // A view that follows one policy goes on with the one that has just changed.
    if (policy !== grip.policy) this.chart.shown.onLook({ policy });
  }

  private release(job: number, release: number, control: Control): void {
    const { store } = this.chart.shown;
    const old = store?.form.scenario.jobs[job]?.release;
    if (old !== undefined && old !== release) store?.edit(withValues(store.form, job, { release }), control);
  }

  private showAt({ handle, at }: Drag): void {
    const { area, across, grip } = handle;
    const near = across.origin + (at[0] - (area.left + area.right) / 2) * across.per_pixel;
    const end = grip.kind === "cost" ? grip.scale_end : across.max;
    this.show(handle, near > end && across.max > end ? { "at-least": end } : { near });
  }

  private show({ grip }: Handle, wanted: Wanted): void {
    const { shown, motion } = this.chart;
    if (
      grip.kind !== "cost" ||
      !shown.result.report.policies.some(({ id, cost }) => id === grip.policy && cost !== null)
    )
      return;
    const draw = shown.result.use((figures) => figures.drawWith(grip.policy, this.chart.state, wanted, motion?.drawn));
    if (draw !== undefined && draw !== shown.state.draw) shown.onLook({ draw, position: 0 });
  }
}
