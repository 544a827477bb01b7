// `npm run bench`: measures the page in Chromium beside its peers, and prints the tables of docs/performance.md.
// `npm run bench -- sampling page` runs only those parts. BASELINE names another release's index.html to open in turns.
import { readFileSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { buildAll } from "../scripts/build.mjs";
import { main, root, run, SetupError } from "../scripts/system.mjs";
import { agree, startPeers } from "./peers.mjs";
import { sampling } from "./sampling.mjs";
import { instance, PRECEDENCE, SHARED } from "./scenarios.mjs";
import { head, quantile, ratio, round, row } from "./table.mjs";

/** @typedef {typeof import("./browser.mjs")} Probe */

/** @param {Probe} probe @param {ReturnType<typeof startPeers>} peers */
async function solvers({ analyze, core, openPage }, { ask }) {
  const page = await openPage();
  const highs = await ask("highs", SHARED.lp);
  head("LP (8), release dates", "The LP alone", "Whole call", "HiGHS");
  const [small, { solve }] = [await analyze(page, SHARED.lp, 51), await core(page, SHARED.lp, 1000)];
  agree(small.lp8, highs, 1e-7);
  row(
    "200 jobs",
    `${round(solve)} ms`,
    `${round(small.ms)} ms`,
    `${round(highs.ms)} ms, or ${round(highs.ms / solve)}× the LP alone`,
  );
  const large = instance(10_000, 4, { releases: true }, { policies: [], samples: 1 });
  row(
    "10,000 jobs",
    `${round((await core(page, large)).solve)} ms`,
    `${round((await analyze(page, large)).ms)} ms`,
    "",
  );

  head("LP (8) with precedence, 100 jobs", "Whole call", "HiGHS", "Speed");
  for (const [name, scenario] of Object.entries(PRECEDENCE)) {
    const timing = await ask("highs", scenario);
    const { ms, lp8 } = await analyze(page, scenario);
    agree(lp8, timing, 1e-7);
    row(name, `${round(ms)} ms`, `${round(timing.ms)} ms`, `${round(timing.ms / ms)}×`);
  }

  head("Exact methods", "Whole call");
  const both = { releases: true, precedence: true, twoPoint: true };
  for (const [name, scenario] of Object.entries({
    "Optimum, 8 two-point jobs, 2 machines, release dates and precedence": instance(8, 2, both, {
      policies: ["optimal"],
    }),
    "Optimum, 12 exponential jobs, 3 machines": instance(12, 3, {}, { policies: ["optimal"] }),
    "Best list, 8 two-point jobs, 2 machines": instance(8, 2, { twoPoint: true }, { policies: ["best-list"] }),
    "Exact costs, 20 two-point jobs, 4 machines, release dates": instance(
      20,
      4,
      { releases: true, twoPoint: true },
      {},
    ),
    "Both LPs with precedence, 100 two-point jobs, 3 machines": instance(
      100,
      3,
      { precedence: true, twoPoint: true },
      { policies: [] },
    ),
  })) {
    const { ms, isExact } = await analyze(page, scenario, 3);
    row(name, isExact ? `${round(ms)} ms` : "past the budget");
  }

  head(
    "Time for 10× the jobs",
    "4 machines, 100 to 1,000",
    "4 machines, 1,000 to 10,000",
    "1,000 machines, 1,000 to 10,000",
  );
  /** @type {[string, import("#core").PolicyId, import("./scenarios.mjs").Features][]} */
  const kinds = [
    ["Ordinary", "wsept", {}],
    ["Job-based, release dates", "lp", { releases: true }],
    ["Ordinary, release dates", "wsept", { releases: true }],
    ["Job-based, precedence", "list-job-based", { precedence: true }],
    ["Ordinary, precedence", "wsept", { precedence: true }],
  ];
  for (const [name, policy, features] of kinds) {
    /** @type {(jobs: number, machines: number) => Promise<number>} */
    const time = async (jobs, machines) =>
      (await core(page, instance(jobs, machines, features, { policies: [policy], samples: 1024, method: "sample" }), 3))
        .sample;
    const [hundred, thousand] = [await time(100, 4), await time(1000, 4)];
    row(
      name,
      ...[
        thousand / hundred,
        (await time(10_000, 4)) / thousand,
        (await time(10_000, 1000)) / (await time(1000, 1000)),
      ].map((factor) => `${round(factor)}×`),
    );
  }
  await page.close();
}

/** @param {Probe} probe */
async function onRequest({ afterPress, openPage, show }) {
  head("On request", "From the press to the picture", "Longest task");
  const page = await openPage();
  const compute = ["Optimum", "Hindsight bound", "Compute the hindsight bound"];
  const search = ["What if", "Performance ratio", "Search for worse jobs"];
  const space = ["Bounds", "Performance space"];
  const gambles = { releases: true, twoPoint: true };
  /** @type {[string, import("./scenarios.mjs").Scenario, string[]][]} */
  const cases = [
    ["Hindsight, 8 two-point jobs, 2 machines", instance(8, 2, gambles, {}), compute],
    ["The same with 80 jobs", instance(80, 2, gambles, {}), compute],
    ["Hindsight, 10 exponential jobs, 3 machines", instance(10, 3, { releases: true }, {}), compute],
    ["The same with 100 jobs", instance(100, 3, { releases: true }, {}), compute],
    ["`space`, 8 two-point jobs, 2 machines", instance(8, 2, gambles, {}), space],
    ["The same with 80 jobs", instance(80, 2, gambles, {}), space],
    ["The same with 10,000 jobs", instance(10_000, 2, gambles, {}), space],
    ["Search, 4 jobs on 2 machines", instance(4, 2, { twoPoint: true }, { policies: ["wsept"] }), search],
  ];
  for (const [name, scenario, buttons] of cases) {
    await page.reload();
    await show(page, scenario);
    const { ms, longest } = await afterPress(page, buttons);
    row(name, `${round(ms)} ms`, longest > 0 ? `${round(longest)} ms` : "under 50 ms");
  }
  await page.close();
}

/** @param {string} name @param {number[]} gaps */
function frameRow(name, gaps) {
  const onTime = gaps.filter((gap) => gap < 25).length / gaps.length;
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  row(name, `${round(rate)} frames a second; ${round(100 * onTime)}% on time`);
}

/** @param {Probe} probe */
async function program({ afterPress, frames, openPage, show }) {
  head("The view `program`", "Measured");
  const page = await openPage();
  const garage = JSON.parse(readFileSync(join(root, "www", "presets", "garage.json"), "utf8"));
  for (const [name, scenario] of Object.entries({
    "the garage": garage,
    "12 jobs": instance(12, 3, { releases: true }, {}),
  })) {
    await show(page, scenario);
    await afterPress(page, ["Bounds"]);
    frameRow(`Dragging a completion time, ${name}`, await frames(page, '.program input[type="range"]'));
  }
  await page.close();

  const fresh = await openPage();
  await show(fresh, instance(10_000, 4, { releases: true }, {}));
  const { ms } = await afterPress(fresh, ["Bounds"]);
  await fresh.locator(".program table").waitFor();
  row("From the press to the first LP, 10,000 jobs", `${round(ms)} ms`);
  await fresh.close();
}

/** @param {Probe} probe */
async function feel({ frames, latency, idleWork, megabytes, openPage, show, startUp }) {
  head("The page", "Measured");
  row("dist/index.html", `${statSync(join(root, "dist", "index.html")).size.toLocaleString("en")} bytes`);
  const files = [join(root, "dist", "index.html"), ...(process.env.BASELINE ? [process.env.BASELINE] : [])];
  for (const throttle of [1, 4]) {
    const [ours = [], baseline] = await startUp(files, throttle);
    const compared = baseline
      ? `, or ${round(ratio(ours, baseline))}× the baseline's ${round(quantile(baseline))} ms`
      : "";
    row(
      `Opening it to the first chart${throttle > 1 ? `, CPU throttled ${throttle}×` : ""}`,
      `${round(quantile(ours))} ms${compared}`,
    );
  }
  const page = await openPage();
  row("Work in 3 s of being left alone", `${round(await idleWork(page))} ms`);
  /** @type {(name: string, selector: string, count: number) => Promise<void>} */
  const repaint = async (name, selector, count) => {
    const { times, tasks } = await latency(page, selector, count);
    const longest = tasks.length > 0 ? `longest task ${round(Math.max(...tasks))} ms` : "no task over 50 ms";
    row(name, `${round(quantile(times))} ms; 95% within ${round(quantile(times, 0.95))} ms; ${longest}`);
  };
  const twenty = instance(20, 4, { releases: true }, {});
  await show(page, { ...twenty, jobs: twenty.jobs.map((job, k) => (k < 4 ? { ...job, time: "epsilon(0.2)" } : job)) });
  await repaint("Slider to repainted charts, 20 jobs", '.knob input[type="range"]', 100);
  await repaint("Edit to repainted charts, 20 jobs", '[data-field="weight"]', 100);
  await show(page, { ...twenty, policies: ["wsept", "list"] });
  for (const [name, selector] of Object.entries({
    "Dragging a mean, 20 jobs": ".handle.mean",
    "Dragging a bar, 20 jobs": '.handle.bar[data-key*="list"]',
    "Dragging a release mark, 20 jobs": ".handle.release",
    "Ten draws playing out, 20 jobs": ".run + button",
    "A thousand draws piling up, 20 jobs": ".run + button + button",
  })) {
    frameRow(name, await frames(page, selector));
  }
  const sizes = [];
  for (const samples of [100_000, 10_000_000]) {
    await show(page, { ...twenty, samples });
    sizes.push(round(await megabytes(page)));
  }
  row("Memory, 20 jobs, 100,000 and 10 million samples", `${sizes.join(" MB and ")} MB`);
  await show(page, instance(10_000, 4, { releases: true }, {}));
  await repaint("Edit to repainted charts, 10,000 jobs", '[data-field="weight"]', 10);
  row("Memory, 10,000 jobs", `${round(await megabytes(page))} MB`);
}

const PARTS = { sampling, solvers, request: onRequest, page: feel, program };

main(import.meta.url, async () => {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new SetupError(`There is no part "${unknown}"; use ${Object.keys(PARTS).join(", ")}.`);
  const parts = Object.entries(PARTS).filter(([name]) => chosen.length === 0 || chosen.includes(name));
  await buildAll();
  if (parts.some(([name]) => name === "sampling"))
    run("cargo", ["build", "--locked", "--release", "--package", "stochsched"]);
  const peers = startPeers();
  const probe = await import("./browser.mjs");
  try {
    const versions = Object.entries(await peers.ask("versions")).map((pair) => pair.join(" "));
    console.log(
      `\n${cpus()[0]?.model}, ${cpus().length} cores; Chromium ${probe.browser.version()}; ${versions.join(", ")}`,
    );
    for (const [, part] of parts) await part(probe, peers);
  } finally {
    peers.close();
    await probe.close();
  }
});
