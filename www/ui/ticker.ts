// Runs an animation, frame by frame, and only while there is one.

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Ticker {
  private frame: number | undefined;

  get isRunning(): boolean {
    return this.frame !== undefined;
  }

  /** Calls `tick` with the milliseconds since the start, until it returns false. */
  start(tick: (elapsed: number) => boolean): void {
    this.stop();
    const start = performance.now();
    const next = (): void => {
      this.frame = requestAnimationFrame(next);
      if (!tick(performance.now() - start)) this.stop();
    };
    this.frame = requestAnimationFrame(next);
  }

  stop(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }
}
