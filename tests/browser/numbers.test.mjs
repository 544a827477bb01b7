// The numbers that come out of the wasm.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, assertSameNumbers, command, manyJobs, open, PAGE, read } from "./support.mjs";

const analyze = (page, scenario) => page.evaluate((scenario) => stochsched.analyze(scenario), scenario);

test("every reference case holds in Chromium", async (t) => {
  const page = await open(t);
  const policies = ["lp", "wsept", "sept", "lept", "list", "list-job-based", "optimal"];
  const cases = JSON.parse(read("tests", "data", "cases.json"));
  assert.equal(cases.length, 29);
  for (const { name, scenario, expected } of cases) {
    const report = await analyze(page, { ...scenario, policies });
    const policy = (id) => report.policies.find((policy) => policy.id === id);
    const found = {
      bounds: (key) => report.bounds[key],
      means: (j) => report.jobs[j].mean,
      variances: (j) => report.jobs[j].variance,
      lp_completion: (j) => report.jobs[j].lp_completion,
      guarantees: (id) => policy(id).guarantee,
      costs: (id) => (policy(id).exact ? policy(id).cost : Number.NaN),
    };
    if ("delta" in expected) assertClose(report.delta, expected.delta, 1e-7, name);
    for (const [part, lookUp] of Object.entries(found)) {
      for (const [key, wanted] of Object.entries(expected[part] ?? {})) {
        if (wanted === null) assert.equal(lookUp(key), null);
        else assertClose(lookUp(key), wanted, 1e-7, `${name} ${part} ${key}`);
      }
    }
    for (const [id, { mean, standard_error }] of Object.entries(expected.sampled_costs ?? {})) {
      const { cost, ci95 } = policy(id);
      assert.ok(Math.abs(cost - mean) < 3 * Math.hypot((ci95[1] - ci95[0]) / 3.92, standard_error), `${name} ${id}`);
    }
  }
});

test("the number of workers changes no digit, and the command agrees", async (t) => {
  const scenario = manyJobs(30, { samples: 200_000, policies: ["lp", "wsept"] });
  const cores = (count) => `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${count} })`;
  const [reports, workers] = [[], []];
  for (const init of [cores(1), cores(5), "delete window.Worker"]) {
    const page = await open(t, PAGE, { init });
    reports.push(await analyze(page, scenario));
    workers.push(page.workers().length);
  }
  assert.deepEqual(workers, [1, 5, 0]);
  assert.deepEqual(reports[1], reports[0]);
  assert.deepEqual(reports[2], reports[0]);
  assertSameNumbers(reports[0], JSON.parse(command(scenario, "analyze", "--json")));
});

test("the JavaScript call refuses bad input with an Error that names the cause", async (t) => {
  const page = await open(t);
  const messages = await page.evaluate(() => {
    const job = { name: "A", time: 1 };
    const bad = [
      undefined,
      { machines: 1001, jobs: [] },
      { machines: 1, jobs: [{ ...job, weight: Number.NaN }] },
      { machines: 1, jobs: [{ ...job, release: 1e13 }] },
      { machines: 1, jobs: [{ ...job, colour: "red" }] },
      { machines: 1, jobs: [job], samples: 1e8 },
      { machines: 1, jobs: Array.from({ length: 10_001 }, (_, k) => ({ ...job, name: `${k}` })) },
      { machines: 1, jobs: [{ ...job, name: "x".repeat(1e7) }] },
    ];
    return Promise.all(
      bad.map((scenario) => stochsched.analyze(scenario).catch((error) => error instanceof Error && error.message)),
    );
  });
  const wanted = [
    /must be an object/,
    /limit of 1,000/,
    /job "A".*weight.*NaN/,
    /job "A".*10\^12/,
    /"colour"/,
    /10,000,000/,
    /10,000/,
    /10 MB/,
  ];
  for (const [k, pattern] of wanted.entries()) assert.match(messages[k], pattern);
});
