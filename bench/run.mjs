// `npm run bench`: measures the page in Chromium beside its peers, and prints the tables of docs/performance.md.
import { execFileSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { buildAll } from "../scripts/build.mjs";
import { main, root, run, SetupError, which } from "../scripts/system.mjs";
import { instance, PRECEDENCE, SHARED } from "./scenarios.mjs";

/** @typedef {typeof import("./browser.mjs")} Probe */
/** @typedef {{ ms: number, value: number }} Timing */

/** @param {number} x */
const round = (x) => Number(x.toPrecision(x < 10 ? 2 : 3)).toLocaleString("en");
/** @param {string[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @param {string[]} cells */
const head = (...cells) => console.log(`\n| ${cells.join(" | ")} |\n|${cells.map(() => "---|").join("")}`);

/** @returns {Record<"numba" | "numbaJobBased" | "numbaOrdinary" | "numpy" | "simpy" | "highs", Timing> & { precedence: Record<string, Timing>, versions: string }} */
function peers() {
  const venv = join(root, "bench", ".venv");
  const python = join(venv, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(python)) run(which("python3", "python") ?? "python3", ["-m", "venv", venv]);
  run(python, ["-m", "pip", "install", "--quiet", "--requirement", join("bench", "requirements.txt")]);
  return JSON.parse(
    execFileSync(python, [join(root, "bench", "peers.py")], { input: JSON.stringify(SHARED), encoding: "utf8" }),
  );
}

/** A race counts only if both sides computed the same thing. @param {number | null | undefined} ours @param {Timing} peer @param {number} tolerance */
function agree(ours, peer, tolerance) {
  if (!(Math.abs((ours ?? 0) / peer.value - 1) < tolerance))
    throw new SetupError(`A peer computed ${peer.value}, and stochsched ${ours}.`);
}

/** @param {Probe} probe @param {ReturnType<typeof peers>} peer */
async function races({ analyze, core, openPage }, peer) {
  const page = await openPage();
  head("20 exponential jobs, 4 machines, 2 million samples", "stochsched", "Peer", "Speed");
  /** @type {[string, import("./scenarios.mjs").Scenario, Record<string, Timing>][]} */
  const races = [
    ["`list`", SHARED.list, { Numba: peer.numba, NumPy: peer.numpy, SimPy: peer.simpy }],
    ["Release dates, job-based", SHARED.jobBased, { Numba: peer.numbaJobBased }],
    ["Release dates, ordinary", SHARED.ordinary, { Numba: peer.numbaOrdinary }],
  ];
  for (const [name, scenario, rivals] of races) {
    const [{ ms, cost }, alone] = [await analyze(page, scenario), await core(page, scenario, 3)];
    for (const [rival, timing] of Object.entries(rivals)) {
      agree(cost, timing, 0.02);
      row(
        name,
        `${round(ms)} ms (${round(alone.sample)} on one thread)`,
        `${rival} ${round(timing.ms)} ms`,
        `${round(timing.ms / ms)}×`,
      );
    }
  }

  head("LP (8), release dates", "The LP alone", "Whole call", "HiGHS");
  const [small, { solve }] = [await analyze(page, SHARED.lp, 51), await core(page, SHARED.lp, 1000)];
  agree(small.lp8, peer.highs, 1e-7);
  row(
    "200 jobs",
    `${round(solve)} ms`,
    `${round(small.ms)} ms`,
    `${round(peer.highs.ms)} ms, or ${round(peer.highs.ms / solve)}× the LP alone`,
  );
  const large = instance(10_000, 4, { releases: true }, { policies: [], samples: 1 });
  row(
    "10,000 jobs",
    `${round((await core(page, large)).solve)} ms`,
    `${round((await analyze(page, large)).ms)} ms`,
    "",
  );

  head("LP (8) with precedence, 100 jobs", "Whole call", "HiGHS", "Speed");
  for (const [name, timing] of Object.entries(peer.precedence)) {
    const { ms, lp8 } = await analyze(page, /** @type {import("./scenarios.mjs").Scenario} */ (PRECEDENCE[name]));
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
  head("On request", "From the press to the picture");
  const page = await openPage();
  const compute = ["Optimum", "Close the gap", "Compute the hindsight bound"];
  const search = ["What if", "Break a policy", "Search for worse jobs"];
  /** @type {[string, import("./scenarios.mjs").Scenario, string[]][]} */
  const cases = [
    ["Hindsight, 8 two-point jobs, 2 machines", instance(8, 2, { releases: true, twoPoint: true }, {}), compute],
    ["Hindsight, 10 exponential jobs with release dates, 3 machines", instance(10, 3, { releases: true }, {}), compute],
    ["Search, 4 jobs on 2 machines", instance(4, 2, { twoPoint: true }, { policies: ["wsept"] }), search],
  ];
  for (const [name, scenario, buttons] of cases) {
    await page.reload();
    await show(page, scenario);
    const { ms, description } = await afterPress(page, buttons);
    row(name, `${round(ms)} ms: ${/bound at λ[^;]*|costs \S+ × the optimum/.exec(description)?.[0]}`);
  }
  await page.close();
}

/** @param {Probe} probe */
async function feel({ frames, latency, megabytes, openPage, quantile, show, startUp }) {
  head("The page", "Measured");
  row("dist/index.html", `${statSync(join(root, "dist", "index.html")).size.toLocaleString("en")} bytes`);
  row(
    "Opening it to the first charts",
    `${round(await startUp(1))} ms; ${round(await startUp(4))} ms with the CPU throttled 4×`,
  );
  const page = await openPage();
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
    const gaps = await frames(page, selector);
    const onTime = gaps.filter((gap) => gap < 25).length / gaps.length;
    const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    row(name, `${round(rate)} frames a second; ${round(100 * onTime)}% on time`);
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

main(import.meta.url, async () => {
  await buildAll();
  const peer = peers();
  const probe = await import("./browser.mjs");
  try {
    console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores; Chromium ${probe.browser.version()}; ${peer.versions}`);
    await races(probe, peer);
    await onRequest(probe);
    await feel(probe);
  } finally {
    await probe.close();
  }
});
