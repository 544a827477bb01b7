// A page written against release 0.1. It must pass in every later release, so only add to it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, read, scenarioOf, serve, settled } from "./support.mjs";

const VIEWS =
  "overview gantt cost playback game sweep polyhedron lp-steps per-job convergence optimum statements".split(" ");
const LESSONS =
  "one-machine expectation inequalities example-4.1 wsept release-dates greedy many-jobs precedence optimum".split(" ");
const PRESETS =
  "example-4.1 exponential greedy kawaguchi-kyan one-machine optimum-adapts optimum-idles precedence release-dates release-trap two-jobs workshop".split(
    " ",
  );
const LINK = read("tests", "data", "version-1.link").trim();

test("its attributes, view keys, presets and lesson ids are all taken", async (t) => {
  const element = `<stoch-sched preset="two-jobs" controls="menu,presets,slider,settings,table,editor" theme="dark" state='{"draw": 3}'></stoch-sched>`;
  const server = await serve(t, {
    "/": `<!doctype html><script src="s.js"></script>${element}`,
    "/s.js": read("dist", "stochsched.js"),
  });
  const page = await open(t, server);
  const host = await settled(page);
  assert.deepEqual(await host.evaluate(({ report }) => report.policies.map(({ cost }) => cost)), [13, 14]);
  const set = async (name, value) => {
    await host.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
    await settled(page);
    assert.equal(await page.getByRole("alert").count(), 0, value);
  };
  for (const view of VIEWS) {
    await set("views", view);
    assert.ok((await page.locator("figure").innerText()).length > 40, view);
  }
  await set("views", "overview");
  for (const preset of PRESETS) await set("preset", preset);
  const known = await page.evaluate(() => stochsched.lessons);
  for (const lesson of LESSONS) {
    assert.ok(known.includes(lesson));
    await set("lesson", lesson);
  }
});

test("its link, its link parameters and its draft open whole", async (t) => {
  const wanted = JSON.parse(read("tests", "data", "version-1.json"));
  const linked = await open(t, `#s=${LINK}&views=playback,cost&controls=settings&theme=dark`);
  const drafted = await open(t, "#", { init: `localStorage.setItem("stochsched-draft", "${LINK}")` });
  for (const page of [linked, drafted]) {
    await settled(page);
    assert.deepEqual(await scenarioOf(page), wanted);
    assert.equal(await page.locator("figure").getAttribute("data-view"), "playback");
  }
  assert.deepEqual([await linked.locator(".frame.dark").count(), await linked.locator("stoch-editor").count()], [1, 0]);
});
