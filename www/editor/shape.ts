// A job's distribution in small: its shape, mean and CV².
import type { Time } from "#core";
import { core } from "../engine/core";

export class Shape extends HTMLElement {
  private drawn: unknown[] = [];

  set job([time, position, dark]: [Time, number, boolean]) {
    const json = JSON.stringify(time);
    const inputs = [json, position, dark, devicePixelRatio];
    if (inputs.every((input, k) => input === this.drawn[k])) return;
    this.drawn = inputs;
    const [canvas, text] = [document.createElement("canvas"), document.createElement("span")];
    try {
      const [mean, cv2] = core.paintShape(canvas, json, position, dark, devicePixelRatio);
      canvas.role = "img";
      canvas.ariaLabel = `Shape of the ${time.dist} distribution`;
      text.textContent = `mean ${mean}\nCV² ${cv2}`;
      this.replaceChildren(canvas, text);
    } catch {
      // The cause is shown at the cell that holds it.
      this.replaceChildren();
    }
  }
}
