// A lecturer's own example: typed lengths, a typical draw, makespans, a rule, and an optimum that is out of reach.
import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import {
  assertClose,
  button,
  drag,
  explore,
  field,
  handle,
  open,
  read,
  reportOf,
  scenarioOf,
  settled,
  showView,
  unfold,
  viewOf,
} from "./support.mjs";

const jobs = (...times) => times.map((time, k) => ({ name: "ABCDE"[k], time }));
const EXPONENTIAL = {
  machines: 2,
  jobs: jobs("exponential(1)", "exponential(2)", "exponential(3)"),
  policies: ["sept", "lept"],
};
const numbersIn = (text) => text.match(/\d+(\.\d+)?/g).map(Number);
const orderOf = async (page, id) => (await reportOf(page)).policies.find((policy) => policy.id === id).order.join("");

/** The address once it holds the page's state, in a new page. */
async function reopened(t, page) {
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  const other = await open(t, page.url());
  await settled(other);
  return other;
}

test("lengths are typed as at the board, and the new example opens on a typical draw", async (t) => {
  const page = await explore(t);
  await page
    .getByRole("button", { name: /^New\b(?! here)/ })
    .first()
    .click();
  assert.ok(await page.getByRole("checkbox", { name: /^LP order/ }).isChecked());
  assert.equal(
    await page
      .locator(".policies details")
      .getByRole("checkbox", { name: /^LP order/, includeHidden: true })
      .count(),
    0,
  );
  for (const [name, mean] of Object.entries({ A: "1", B: "2", C: "3" })) {
    await button(page, "Add job").click();
    await unfold(page, name);
    await field(page, `mean of job ${name}`).fill(mean);
  }
  await showView(page, "gantt");
  await page.getByText("Data and export").click();
  const lengths = async () => {
    await settled(page);
    const cells = (await page.locator(".data tbody tr").all())
      .slice(0, 3)
      .map((row) => row.locator("td").allInnerTexts());
    return (await Promise.all(cells)).map(([, , start, end]) => end - start);
  };
  for (const [k, length] of (await lengths()).entries()) assertClose(length, Math.LN2 * (k + 1), 0.3);
  // Seed 1's first draw is as it was, and a draw that the reader picks stays.
  await field(page, "Draw number").fill("1");
  await field(page, "Draw number").blur();
  await field(page, "Weight of job A").fill("2");
  assert.deepEqual(
    (await lengths()).map((length) => length.toFixed(2)),
    ["0.15", "0.07", "0.71"],
  );

  await field(page, "mean of job A").press("End");
  await page.keyboard.type(" or 4");
  await field(page, "mean of job B").fill("");
  await page.keyboard.type("1 w.p. 0.8, 6 w.p. 0.2");
  await field(page, "mean of job C").fill("discrete(1:0.75, 9:0.25)");
  assert.deepEqual(
    (await reportOf(page)).jobs.map(({ mean }) => mean),
    [2.5, 2, 3],
  );
});

test("on a phone, the first tap after typing in the table is not lost", async (t) => {
  const page = await explore(t, EXPONENTIAL, { viewport: { width: 390, height: 844 }, hasTouch: true });
  await button(page, "Table").click();
  await field(page, "Length of job C").fill("4");
  assert.ok(await button(page, "Delete job C").isVisible());
  await page.getByRole("checkbox", { name: /^WSEPT/ }).tap();
  assert.deepEqual((await scenarioOf(page)).policies, ["sept", "lept", "wsept"]);
});

test("Compare shows the makespan or the flow time in place of the cost, and a link keeps that", async (t) => {
  const page = await explore(t, EXPONENTIAL);
  for (const [objective, wanted] of [
    ["flow-time", [2.222, 2.4]],
    ["makespan", [4.083, 4.283]],
  ]) {
    await field(page, "Measure").selectOption(objective);
    await settled(page);
    assert.deepEqual(numbersIn(await page.locator(".conclusion").innerText()), wanted);
    assert.equal(await page.locator("stoch-chart button").count(), 0);
    const word = new RegExp(objective.replace("-", " "), "i");
    assert.match(await page.locator("figcaption").innerText(), word);
    assert.match(await page.locator(".parts").innerText(), word);
  }
  const rows = await page.locator(".measures tbody tr").allTextContents();
  assert.deepEqual(rows.map(numbersIn), [
    [4.2833, 2.2222],
    [4.0833, 2.4],
  ]);
  const other = await reopened(t, page);
  assert.equal(await field(other, "Measure").inputValue(), "makespan");
  assert.match(await other.locator("stoch-chart canvas").getAttribute("aria-label"), /SEPT 4\.2833.*LEPT 4\.0833/);
});

test("a rule follows the jobs, survives a link, is broken by the search, and gives way to a drag", async (t) => {
  const page = await explore(t, { machines: 1, jobs: jobs("1 or 5", "4", "9"), policies: ["lp"] });
  const rule = field(page, "Your rule");
  await rule.fill("w/(men+sd)");
  assert.match(await page.locator(".policies .fault").innerText(), /w\/\(▶men\+sd\)/);
  await rule.fill("w/sd");
  assert.match(await page.locator(".policies .fault").innerText(), /"B".* sd /);
  await rule.fill("w/(mean+sd)");
  assert.deepEqual([await orderOf(page, "wsept"), await orderOf(page, "list")], ["ABC", "BAC"]);
  await field(page, "Weight of job C").fill("2");
  assert.equal(await orderOf(page, "list"), "BCA");

  const other = await reopened(t, page);
  assert.equal(await field(other, "Your rule").inputValue(), "w/(mean+sd)");
  await drag(other, handle(other, "Place of job A in Your rule"), handle(other, "Place of job B in Your rule"));
  assert.deepEqual([await field(other, "Your rule").inputValue(), await orderOf(other, "list")], ["", "ABC"]);
  await button(other, "Undo").click();
  assert.equal(await orderOf(other, "list"), "BCA");

  await page.getByRole("button", { name: /^Try to break it/ }).click();
  await button(page, "Search for worse jobs").click();
  await page.waitForFunction(() => document.querySelector("stoch-sched").scenario.jobs.length === 4);
  const { policies, jobs: found } = await reportOf(page);
  const scenario = await scenarioOf(page);
  const index = (k) => scenario.jobs[k].weight / (found[k].mean + Math.sqrt(found[k].variance));
  const indices = policies[0].order.map((name) => index(found.findIndex((job) => job.name === name)));
  assert.deepEqual(
    indices,
    indices.toSorted((a, b) => b - a),
  );
  assert.ok(scenario.rule === "w/(mean+sd)" && policies[0].ratio_to_optimum > 1.3);
});

test("an optimum that is out of reach is bracketed in Compare and in its own view", async (t) => {
  const mixed = jobs("exponential(2)", "1 or 6", "1 or 4", "exponential(3)", "exponential(1)");
  const page = await explore(t, { machines: 2, jobs: mixed.map((job, k) => ({ ...job, release: k / 2 })) });
  const assertShown = async (locator, { lower, upper }) => {
    const shown = numbersIn(await locator);
    for (const end of [lower, upper])
      assert.ok(
        shown.some((number) => Math.abs(number - end) < 0.01),
        `${end}: ${shown}`,
      );
  };
  await showView(page, "optimum");
  const unasked = await page.locator("stoch-chart canvas").getAttribute("aria-label");
  await showView(page, "overview");
  await page.getByRole("checkbox", { name: /^Optimal/ }).check();
  const { optimum, lower_bound: lp } = await reportOf(page);
  assert.ok(optimum.bracket.lower > lp && optimum.bracket.upper < 1.05 * optimum.bracket.lower);
  for (const text of [unasked, page.locator(".conclusion").innerText()]) await assertShown(text, optimum.bracket);
});

test("the first chart does not wait for the end of the file, and the linear program does", async (t) => {
  const whole = read("dist", "index.html");
  const cut = whole.lastIndexOf("<template") + 100_000;
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const server = createServer(async (_, response) => {
    response.writeHead(200, { "content-type": "text/html" }).write(whole.slice(0, cut));
    await released;
    response.end(whole.slice(cut));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close() && server.closeAllConnections());
  const page = await open(t, "about:blank");
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: "commit" });
  assert.equal((await reportOf(page)).policies[1].cost.toFixed(2), "6.96");
  await button(page.locator(".views"), "Bounds").click();
  assert.deepEqual([await viewOf(page), await page.evaluate(() => document.readyState)], ["overview", "loading"]);
  release();
  await page.locator(".program table").first().waitFor();
});
