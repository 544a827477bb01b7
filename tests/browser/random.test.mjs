// A seeded run of random actions on the interface. ACTIONS and SEED choose another run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertSameNumbers, command, explore, scenarioOf } from "./support.mjs";

const [ACTIONS, SEED] = [Number(process.env.ACTIONS ?? 250), Number(process.env.SEED ?? 1)];

async function act(host, [count, seed]) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (list) => list[Math.floor(random() * list.length)];
  crypto.getRandomValues = (bytes) => bytes.fill(Math.floor(random() * 256));
  const texts = [
    "1",
    "2",
    "3",
    "4",
    "7",
    "12",
    "0",
    "0,5",
    "1/3",
    "2.5",
    "1e-9",
    "1e9",
    "",
    "-1",
    "x",
    "A",
    "1, 2",
    "<b>",
    "job,time\nA,2\nB,exponential(3)",
    "A,3\nB,4",
    "1 or 4",
    "1 w.p. 0.8, 6 w.p. 0.2",
    "w/(mean+sd)",
    "w/sd",
  ];
  const faults = [];
  const root = host.shadowRoot;
  const named = (text) => [...root.querySelectorAll("button")].find((button) => button.textContent === text);
  /** An arrow key, a tap, or a drag that is let go, cancelled or given up. */
  const grab = async (handle) => {
    gestures++;
    const key = (key) => handle.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, composed: true }));
    if (random() < 0.3) return key(pick(["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"]));
    let { x: clientX, y: clientY } = handle.getBoundingClientRect();
    const pointer = (target, type) => target.dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true }));
    pointer(handle, "pointerdown");
    for (let moves = pick([0, 1, 4]); moves > 0; moves--) {
      clientX += (random() - 0.5) * 300;
      clientY += (random() - 0.5) * 80;
      pointer(window, "pointermove");
      await new Promise((resolve) => setTimeout(resolve, pick([0, 20])));
    }
    if (random() < 0.1) key("Escape");
    return pointer(window, random() < 0.1 ? "pointercancel" : "pointerup");
  };
  let gestures = 0;
  for (let k = 0; k < count; k++) {
    const scope =
      root.querySelector("dialog[open]") ??
      root.querySelector(random() < 0.4 ? ".results, .lesson, .course, .argument" : ".frame");
    const controls = [
      ...scope.querySelectorAll(
        "button, input:not([type=file]), select, textarea:not([readonly]), summary, stoch-chart canvas, .handle",
      ),
    ];
    // Handles are few beside the other controls.
    if (k % 25 === 0) named("Explore").click();
    if (k % 50 === 0) host.app.store.look({ view: "overview" });
    const handles = random() < 0.25 ? controls.filter((control) => control.matches(".handle")) : [];
    const control = pick(
      (handles.length > 0 ? handles : controls).filter(
        (control) =>
          control.checkVisibility() &&
          !/^(Save|Print|One HTML)|\((CSV|JSON|Markdown|LaTeX)\)$/.test(control.textContent),
      ),
    );
    const fire = (...types) => types.map((type) => control.dispatchEvent(new Event(type, { bubbles: true })));
    if (root.querySelector("[aria-invalid]") && random() < 0.4) named("Undo")?.click();
    else if (!control) continue;
    else if (control.matches("select"))
      Object.assign(control, { value: pick([...control.options]).value }) && fire("change");
    else if (control.type === "range") Object.assign(control, { value: random() * control.max }) && fire("input");
    else if (control.matches("input:not([type]), textarea"))
      Object.assign(control, { value: pick(texts) }) && fire("input", "change");
    else if (control.matches(".handle")) await grab(control);
    else if (control.matches("canvas")) {
      const { x, y, width, height } = control.getBoundingClientRect();
      control.dispatchEvent(
        new PointerEvent("pointermove", { clientX: x + random() * width, clientY: y + random() * height }),
      );
    } else control.click();
    await new Promise((resolve) => setTimeout(resolve, pick([0, 0, 10, 10, 90])));
    const fault =
      /.*(NaN|Infinity|undefined|unexpectedly|could not be drawn|computation failed|Not computed|Stopped: (?!it was|jobs must|the optim|the cost)).*/.exec(
        root.querySelector(".frame").textContent,
      );
    if (fault) faults.push(`action ${k}: ${fault[0]}`);
  }
  root.querySelector("dialog[open]")?.close();
  named("Stop presenting")?.click();
  named("Explore").click();
  await host.updateComplete;
  named("Compute again")?.click();
  host.app.store.look({ view: "overview" });
  while (host.app.analysis.phase !== "ready") await new Promise(requestAnimationFrame);
  await host.updateComplete;
  return { faults, gestures };
}

test(`${ACTIONS} random actions end with no error, and with the command's numbers`, async (t) => {
  const page = await explore(t);
  const host = page.locator("stoch-sched").first();
  const { faults, gestures } = await host.evaluate(act, [ACTIONS, SEED]);
  assert.deepEqual(faults, []);
  assert.ok(gestures > ACTIONS / 25);
  const scenario = await scenarioOf(page);
  assertSameNumbers(await host.evaluate((host) => host.report), JSON.parse(command(scenario, "analyze", "--json")));
  const printed = command(scenario, "analyze");
  const flowing = printed.replaceAll("\n", " ");
  for (const cell of await page.locator(":is(.costs, .measures) :is(td, .aside)").allTextContents())
    assert.ok(flowing.includes(cell.trim()), cell);
});
