// Every kind of goal, on the lessons of release 0.2, which are of version 1.
import assert from "node:assert/strict";
import { test } from "node:test";
import { current, finishStep, goToStep, mistakesOf, OLD_LESSONS, openOldStep, stepDone } from "./course.mjs";
import { button, drag, handle, middle, printed, settled } from "./support.mjs";

const words = (page) => current(page).innerText();

test("every lesson of release 0.2 opens without a mistake, with all its steps and no reference of ours", async (t) => {
  assert.equal(OLD_LESSONS.length, 13);
  for (const { id, text } of OLD_LESSONS) {
    const steps = text.match(/^## /gm).length;
    const page = await openOldStep(t, id, steps);
    assert.deepEqual(await mistakesOf(page), [], id);
    assert.equal(await page.locator(".step").count(), steps, id);
    assert.equal(await page.locator('.words stoch-term:is([name^="Theorem"], [name^="Lemma"])').count(), 0, id);
    await page.close();
  }
});

const slide = (name, key) => (page) => handle(page, name).press(key);
const press =
  (name, times = 1) =>
  async (page) => {
    for (let k = 0; k < times; k++) {
      await button(page.locator(".lesson"), name).click();
      await settled(page);
    }
  };
const bar = (page, job) => page.getByRole("slider", { name: new RegExp(`^Place of job ${job}`) });

for (const [kind, id, step, act] of [
  ["dragging a band", "one-machine", 1, (page) => drag(page, bar(page, "A"), bar(page, "C"))],
  [
    "dragging a band of work",
    "inequalities",
    1,
    async (page) => {
      await drag(page, bar(page, "E"), bar(page, "A"));
      await drag(page, bar(page, "D"), bar(page, "A"));
      await drag(page, bar(page, "B"), bar(page, "A"));
    },
  ],
  ["a swap", "one-machine", 2, press("Swap them")],
  ["stepping through draws", "one-machine", 4, press("Next draw", 3)],
  ["drawing", "expectation", 1, press("Draw", 3)],
  ["a thousand draws", "expectation", 2, press("× 1,000")],
  [
    "a game",
    "expectation",
    3,
    async (page) => {
      for (const job of ["A", "B"]) await page.getByRole("button", { name: new RegExp(`^Start ${job}`) }).click();
    },
  ],
  [
    "a guess",
    "example-4.1",
    1,
    async (page) => {
      await slide("Your guess", "End")(page);
      await press("Check my guess")(page);
      assert.match(await words(page), /your guess 10\s+really 5.795/);
    },
  ],
  ["a slider of the scenario", "example-4.1", 3, slide("ε", "Home")],
  [
    "choosing a cost",
    "example-4.1",
    4,
    async (page) => {
      const { x, y, width, height } = await page.locator(".handle.cost").boundingBox();
      await page.mouse.click(x + width - 8, y + height - 8);
    },
  ],
  [
    "choosing a set",
    "inequalities",
    2,
    async (page) => {
      for (const job of ["A", "D"]) await press(job)(page);
    },
  ],
  ["dragging a spread", "inequalities", 8, (page) => drag(page, page.locator(".handle.spread"), [90, 0])],
  ["choosing a picture", "polyhedron", 2, press("All inequalities")],
  ["a slider of the view", "polyhedron", 4, slide("Δ", "Home")],
  ["stepping through the LP", "greedy", 1, press("Next ›", 4)],
  [
    "arrow keys on a slider of whole numbers",
    "many-jobs",
    3,
    async (page) => {
      for (let k = 0; k < 22; k++) await page.getByRole("slider", { name: "jobs n" }).press("ArrowRight");
    },
  ],
  ["picking a job", "wsept", 2, press("G")],
  ["picking all jobs", "wsept", 5, press("All jobs")],
  ["dragging a length", "wsept", 7, (page) => drag(page, page.locator("stoch-shape .handle"), [90, 0])],
  ["a search", "wsept", 8, press("Search for worse jobs")],
  ["dragging a release mark", "release-dates", 2, (page) => drag(page, page.locator(".handle.release"), [560, 0])],
  [
    "drawing an arrow",
    "precedence",
    1,
    (page) => drag(page, button(page, "Arrow at job build"), button(page, "Arrow at job ship")),
  ],
  [
    "unfolding the tree",
    "optimum",
    2,
    (page) =>
      page
        .getByRole("button", { name: /^Unfold/, expanded: false })
        .first()
        .click(),
  ],
  ["asking for a bound", "hindsight", 4, press("Compute the hindsight bound")],
]) {
  test(`a goal is reached by ${kind}`, async (t) => {
    const page = await openOldStep(t, id, step);
    const before = await words(page);
    await act(page);
    await stepDone(page);
    assert.ok((await words(page)).length > before.length);
  });
}

test("a goal that a drag only passes through is not reached", async (t) => {
  const page = await openOldStep(t, "polyhedron", 4);
  const { x, y, width, height } = await handle(page, "Δ").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  for (const share of [0, 0.3]) {
    await page.mouse.move(x + share * width, y + height / 2);
    await settled(page);
  }
  await page.mouse.up();
  await settled(page);
  assert.equal(await current(page).locator(".goal.is-done").count(), 0);
  await drag(page, handle(page, "Δ"), [-width, 0]);
  await stepDone(page);
});

test("the figure glides from step to step, and ends as it would without motion", async (t) => {
  const pixels = (page) => page.locator("stoch-chart canvas").evaluate((canvas) => canvas.toDataURL());
  const still = await openOldStep(t, "wsept", 6);
  const page = await openOldStep(t, "wsept", 5, { reducedMotion: "no-preference" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Next step ›").dispatchEvent("click");
  const frames = [];
  for (const ms of [150, 150, 1000]) {
    await page.clock.runFor(ms);
    frames.push(await pixels(page));
  }
  await page.clock.resume();
  await settled(page);
  assert.equal(new Set(frames).size, 3);
  assert.ok((await pixels(page)) === (await pixels(still)));
});

test("after a slider is dragged in Present, the arrow keys go on turning pages", async (t) => {
  const page = await openOldStep(t, "example-4.1", 3);
  await button(page, "Present").click();
  await page.getByRole("slider", { name: "ε" }).click();
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("heading", { name: "The other machine carries on" }).waitFor();
});

test("a word lights its mark, and the mark its word", async (t) => {
  const page = await openOldStep(t, "one-machine");
  const pixels = () => page.locator("stoch-chart canvas").evaluate((canvas) => canvas.toDataURL());
  const plain = await pixels();
  await page.locator(".mark").hover();
  await settled(page);
  assert.notEqual(await pixels(), plain);
  for (const [job, lit] of [
    ["A", 0],
    ["C", 1],
  ]) {
    const { x, y } = await middle(bar(page, job));
    await page.mouse.move(x, y);
    await settled(page);
    assert.equal(await page.locator(".mark.is-lit").count(), lit);
  }
});

test("on a phone the figure and its slider stay in view beside the last words", async (t) => {
  const page = await openOldStep(t, "inequalities", 5, { viewport: { width: 390, height: 700 }, hasTouch: true });
  await finishStep(page);
  await page.locator(".steps").scrollIntoViewIfNeeded();
  for (const part of [handle(page, "machines m"), current(page).locator("> p").last()]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= 700);
  }
});

test("a lesson of version 1 prints with its goals, its jobs, and every figure and answer", async (t) => {
  const page = await openOldStep(t, "example-4.1");
  await goToStep(page, 2);
  await printed(page, async () => {
    assert.equal(await page.locator(".lesson").isVisible(), false);
    assert.equal(await page.locator(".handout section > figure > svg").count(), 7);
    assert.equal(await page.locator(".chapter > section").first().locator("table").count(), 1);
    assert.match(await page.locator(".handout").innerText(), /Step through the draws[\s\S]*approach 4 and 6/);
    assert.match(
      await page.locator(".answers").innerText(),
      /1\. What will risky first average\?.* 5\.795\.\s+2\. \(b\) Risky first/,
    );
  });
});
