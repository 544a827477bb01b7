// The proofs as pictures, the hindsight bound and the search, by mouse, finger and keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  drag,
  explore,
  field,
  handle,
  manyJobs,
  open,
  preset,
  reportOf,
  scenarioOf,
  setScenario,
  settled,
  showView,
  viewOf,
} from "./support.mjs";

async function said(page) {
  await settled(page);
  return page.locator("stoch-chart canvas").getAttribute("aria-label");
}
const picked = (page, group, name) => button(page.getByRole("group", { name: group, exact: true }), name);

test("swapping neighbours in the area saves what the picture says, until the order is WSEPT's", async (t) => {
  const page = await explore(t, {
    machines: 1,
    policies: ["list"],
    jobs: [
      { name: "A", time: 2 },
      { name: "B", weight: 6, time: 4 },
      { name: "C", weight: 7, time: 6 },
    ],
  });
  await showView(page, "area");
  assert.match(await said(page), /this area, 122\..*Swapping A and B.*saves 8/);
  await button(page, "Swap them").click();
  assert.match(await said(page), /this area, 114\..*Swapping A and C.*saves 8/);
  await button(page, "Swap them").click();
  assert.match(await said(page), /this area, 106\..*more/);
  assert.deepEqual((await scenarioOf(page)).order, ["B", "C", "A"]);
});

test("the work follows its set and its pictures, and a link keeps both", async (t) => {
  const page = await explore(t);
  await showView(page, "work");
  await picked(page, "Jobs", "1").click();
  await settled(page);
  await picked(page, "Jobs", "2").click();
  assert.match(await said(page), /the triangle, 1.3456/);
  await button(page, "On average").click();
  const before = await said(page);
  assert.match(before, /mean triangle.*no variance/);
  await button(page, "Share").click();
  assert.equal(
    await said(await open(t, await page.locator("dialog input, dialog textarea").first().inputValue())),
    before,
  );
});

test("Δ at 0 cuts policies off, the objective turns, and the regions follow a dragged job", async (t) => {
  const page = await explore(t);
  await showView(page, "space");
  assert.match(await said(page), /\(2.32, 3.4752\), \(2.944, 2.9936\) and \(4.64, 2.32\).*x \+ y ≥ 5.371.*5.7952/);
  await handle(page, "Δ").press("Home");
  assert.match(await said(page), /x \+ y ≥ 6.96.*cut off 2 of the 3/);
  await handle(page, "Weigh x : y").press("End");
  assert.match(await said(page), /2·x \+ 0·y ≥ 4.64/);
  assert.equal(await handle(page, "Weigh x : y").getAttribute("aria-valuetext"), "2 : 0");
  await drag(page, page.locator('[data-row="2"] .handle').first(), [40, 0]);
  const { jobs } = await reportOf(page);
  assert.ok(jobs[2].mean > 1.2);
  assert.ok((await said(page)).includes(`, ${Number((jobs[2].mean + 1.16).toPrecision(5))})`));
});

test("the ladder finds the optimum by itself, and shows one job on request", async (t) => {
  const page = await explore(t, preset("release-dates"));
  await showView(page, "ladder");
  assert.match(await said(page), /LP \(8\) 117.9.*optimum 130.81.*132.84.*178 = 59 \+ 87.25 \+ 31.75.*412.67/);
  await picked(page, "For", "B").click();
  assert.match(await said(page), /job B.*its completion time in LP \(8\)/);
  await showView(page, "wait");
  assert.match(await said(page), /completion time of job B.*\d ≤ \d.*Lemma 4.1/);
});

test("the keys of release 0.1 open the pictures that replace them", async (t) => {
  for (const [old, view] of [
    ["polyhedron", "space"],
    ["per-job", "ladder"],
  ]) {
    const page = await open(t, `#preset=release-dates&views=${old}`);
    await settled(page);
    assert.equal(await viewOf(page), view);
  }
});

test("the tree unfolds to its leaves, or says why there is none", async (t) => {
  const page = await explore(t, { ...preset("optimum-idles"), policies: ["wsept"] });
  await showView(page, "optimum");
  assert.match(await said(page), /start A and B.*if A is still running at 1.1/);
  const closed = page.getByRole("button", { name: /^Unfold/, expanded: false });
  const first = await said(page);
  assert.ok((await closed.count()) > 0);
  while ((await closed.count()) > 0) {
    await closed.first().press("Enter");
    await settled(page);
  }
  assert.ok((await said(page)).length > first.length);
  const add = button(page, "Add it and the best list to the comparison");
  await add.click();
  assert.ok((await reportOf(page)).optimum.value > 0);

  await setScenario(page, { ...preset("workshop"), policies: ["wsept"] });
  assert.match(await said(page), /finitely many values/);
  const [, lower, upper] = /between ([\d.]+) and ([\d.]+),/.exec(await said(page)).map(Number);
  const { lower_bound: lp, policies } = await reportOf(page);
  assert.ok(lp < lower && lower < policies[0].ci95[0] && Math.abs(upper - policies[0].ci95[1] - 0.05) <= 0.05);
  assert.equal(
    await page
      .locator("stoch-chart")
      .getByRole("button", { name: /LP \(8\)/ })
      .count(),
    1,
  );
  assert.equal(await add.count(), 0);
  await setScenario(page, { ...manyJobs(60), jobs: manyJobs(60).jobs.map((job) => ({ ...job, release: 0 })) });
  assert.match(await said(page), /work budget/);
  assert.equal(await add.count(), 0);
});

for (const isTouch of [false, true]) {
  test(`arrows are drawn by ${isTouch ? "finger" : "mouse"} and by keys, taken away, and never close a circle`, async (t) => {
    const page = await explore(t, undefined, isTouch ? { viewport: { width: 390, height: 844 }, hasTouch: true } : {});
    await showView(page, "precedence");
    const job = (name) => button(page, `Arrow at job ${name}`);
    const afters = async () =>
      (await settled(page)) && (await scenarioOf(page)).jobs.map(({ after }) => String(after ?? ""));
    await drag(page, job(1), job(3), { isTouch });
    assert.deepEqual(await afters(), ["", "", "1", ""]);
    await job(3).press("Enter");
    await job(4).press("Enter");
    assert.deepEqual(await afters(), ["", "", "1", "3"]);
    await drag(page, job(4), job(1), { isTouch });
    assert.match(await page.locator(".note").innerText(), /not drawn.*cycle/);
    await drag(page, job(1), [0, 45], { isTouch });
    assert.equal(await page.locator('.spot[aria-pressed="true"]').count(), 0);
    await job(1).click();
    await job(3).click();
    assert.deepEqual(await afters(), ["", "", "", "3"]);
    await page.keyboard.press("Control+z");
    assert.deepEqual(await afters(), ["", "", "1", "3"]);
  });
}

test("the hindsight bound is computed on request, and follows λ", async (t) => {
  const page = await explore(t);
  await showView(page, "hindsight");
  assert.doesNotMatch(await said(page), /hindsight bound at/);
  await button(page, "Compute the hindsight bound").click();
  assert.match(await said(page), /closes the gap.*LP \(8\) with \(2\): 5.371.*λ = 1: 5.7952; optimum 5.7952/);
  await handle(page, "Charge λ").press("Home");
  assert.match(await said(page), /λ = 0: 5.424/);
  await setScenario(page, manyJobs(200));
  assert.match(await said(page), /There is no hindsight bound: there are 200 jobs/);
});

test("the meter follows the jobs, and the search can be cancelled, or opens what it finds", async (t) => {
  const page = await explore(t);
  await showView(page, "worst");
  assert.match(await said(page), /costs 1 × the optimum/);
  await field(page, "Policy").selectOption("list");
  assert.match(await said(page), /costs 1.201 × the optimum/);
  await field(page, "Policy").selectOption("wsept");
  const before = await scenarioOf(page);
  await button(page, "Search for worse jobs").click();
  await button(page, "Cancel").click();
  await settled(page);
  assert.deepEqual(await scenarioOf(page), before);

  await button(page, "Search for worse jobs").click();
  await page.locator('figure[aria-busy="true"]').waitFor();
  const [policy] = (await reportOf(page)).policies;
  assert.ok(policy.id === "wsept" && policy.ratio_to_optimum >= 1.45, String(policy.ratio_to_optimum));
  assert.ok((await said(page)).includes(`costs ${Number(policy.ratio_to_optimum.toPrecision(4))} ×`));
  await button(page, "Undo that").click();
  assert.deepEqual(await scenarioOf(page), before);
});

test("the search refuses ten times its usual jobs, names its limit, and keeps them", async (t) => {
  const page = await explore(t, manyJobs(40));
  const before = await scenarioOf(page);
  await showView(page, "worst");
  await field(page, "from").selectOption("own");
  await button(page, "Search for worse jobs").click();
  await page
    .locator("figure")
    .getByText(/from 1 to 8 \(it is 40\)/)
    .waitFor();
  assert.deepEqual(await scenarioOf(page), before);
});
