// A job's distribution, with handles that change it.
import { html, type TemplateResult } from "lit";
import type { Handle, Job } from "#core";
import { core } from "../engine/core";
import { cellKey, withValues } from "../state/form";
import type { Store } from "../state/store";
import { Handles, type Move, type Point } from "../ui/handles";
import type { Look } from "../ui/part";
import { Surface } from "../ui/surface";

export class Shape extends Surface {
  static override properties = { job: {}, row: {}, scale: {}, look: {} };
  /** Without it there are no handles. */
  declare store: Store | undefined;
  declare job: Job;
  declare row: number;
  declare scale: number;
  declare look: Look;
  private drawn = "";
  private grips: Handle[] = [];
  /** The time when the drag began. Every move is worked out from there. */
  private start = "";
  private readonly handles = new Handles(this, {
    locate: ({ clientX, clientY }: PointerEvent): Point => {
      const box = this.getBoundingClientRect();
      const scale = this.width / this.look.zoom / box.width;
      return [(clientX - box.left) * scale, (clientY - box.top) * scale];
    },
    step: (move) =>
      this.move(JSON.stringify(this.job.time), {
        ...move,
        control: this.store ? cellKey(this.store.form, this.row, String(move.control)) : move.control,
      }),
    begin: () => {
      this.start = JSON.stringify(this.job.time);
      this.dispatchEvent(new Event("grab", { bubbles: true }));
    },
    drag: (_, move) => this.move(this.start, move),
    end: ({ control }, isKept) => {
      if (!isKept) this.store?.abandon(control);
      this.dispatchEvent(new Event("let-go", { bubbles: true }));
    },
  });

  private move(from: string, { handle, across, up, control }: Move): void {
    const { store, row } = this;
    const time = core.draggedTime(from, handle.grip, across, up);
    if (store && JSON.stringify(time) !== JSON.stringify(this.job.time))
      store.edit(withValues(store.form, row, { time }), control);
  }

  /** Writing on a canvas lays the page out if it has changed. So all cards paint before any moves its handles. */
  protected override async scheduleUpdate(): Promise<void> {
    this.paint();
    await undefined;
    super.scheduleUpdate();
  }

  private paint(): void {
    const canvas = this.querySelector("canvas");
    const { zoom, dark } = this.look;
    const { row: position, scale, job } = this;
    const request = {
      time: JSON.stringify(job.time),
      position,
      name: job.name,
      scale,
      dark,
      has_handles: this.store !== undefined,
      width: this.width / zoom,
      height: this.height / zoom,
    };
    const ratio = devicePixelRatio * zoom * this.hostScale;
    const drawn = JSON.stringify([request, ratio]);
    if (!canvas || this.width === 0 || drawn === this.drawn) return;
    this.drawn = drawn;
    try {
      this.grips = core.paintCard(canvas, request, ratio);
    } catch {
      // The cause is shown at the cell that holds it.
      this.grips = [];
      canvas.width = 0;
    }
  }

  protected override render(): TemplateResult {
    return html`<div class=${this.handles.drag ? "picture is-grabbed" : "picture"}>
      <canvas role="img" aria-label=${`The lengths that job ${this.job.name.slice(0, 40)} may have`}></canvas>
      ${this.handles.render(this.grips, this.look.zoom)}</div>`;
  }
}
