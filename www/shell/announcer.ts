// Tells a screen reader of a result, once it has stood for a moment.
import type { Result } from "../state/result";

const QUIET_MS = 800;

export class Announcer {
  text = "";
  private timer: number | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Takes back what has been said too, since it is not about what is now shown. */
  hush(): void {
    clearTimeout(this.timer);
    this.text = "";
  }

  /** With no result, what was about to be said is dropped. */
  say(result: Result | undefined): void {
    clearTimeout(this.timer);
    if (!result) return;
    this.timer = window.setTimeout(() => {
      const costs = result.summary.policies.rows.map(([policy, cost]) => `${policy} ${cost}`);
      this.text = `Expected costs: ${costs.join(", ")}. ${result.use((figures) => figures.answer({}))}`;
      this.onChange();
    }, QUIET_MS);
  }
}
