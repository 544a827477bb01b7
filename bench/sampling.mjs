// Sampling: the page and the command beside the peers, on the same cores and in turns.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { targetFolder } from "../scripts/wasm.mjs";
import { agree } from "./peers.mjs";
import { SHARED } from "./scenarios.mjs";
import { head, quantile, ratio, round, row } from "./table.mjs";

/** The page starts no more workers than this, as in www/engine/pool.ts. */
const THREADS = Math.min(availableParallelism(), 6);
const TURNS = 21;

/** The whole process of the command. @param {import("./scenarios.mjs").Scenario} scenario */
function command(scenario) {
  const start = performance.now();
  const printed = execFileSync(join(targetFolder, "release", "stochsched"), ["analyze", "-", "--json"], {
    input: JSON.stringify(scenario),
    encoding: "utf8",
    env: { ...process.env, RAYON_NUM_THREADS: String(THREADS) },
  });
  return { ms: performance.now() - start, value: JSON.parse(printed).policies[0].cost };
}

/** @param {typeof import("./browser.mjs")} probe @param {ReturnType<typeof import("./peers.mjs").startPeers>} peers */
export async function sampling({ analyze, openPage }, { ask }) {
  const page = await openPage();
  const baseline = process.env.BASELINE ? await openPage("/baseline") : undefined;
  const title = `20 exponential jobs, 4 machines, 2 million samples, ${THREADS} threads`;
  head(title, "The page", "Numba", "NumPy", "Speed", "The baseline", "The command");
  /** @type {[string, import("./scenarios.mjs").Scenario, string[]][]} */
  const races = [
    ["`list`", SHARED.list, ["numba", "numpy", "numba-four"]],
    ["Release dates, job-based", SHARED.jobBased, ["numba", "numpy"]],
    ["Release dates, ordinary", SHARED.ordinary, ["numba-ordinary"]],
  ];
  let special = "";
  for (const [name, scenario, peers] of races) {
    /** @type {Record<string, number[]>} */
    const times = {};
    for (let turn = 0; turn < TURNS; turn++) {
      const ours = await analyze(page, scenario, 1);
      /** @type {(who: string, timing: { ms: number, value: number }, within: number) => void} */
      const note = (who, timing, within) => {
        agree(ours.cost, timing, within);
        times[who] = [...(times[who] ?? []), timing.ms];
      };
      note("page", { ms: ours.ms, value: ours.cost ?? 0 }, 1e-12);
      const old = baseline && (await analyze(baseline, scenario, 1));
      if (old) note("baseline", { ms: old.ms, value: old.cost ?? 0 }, 1e-12);
      for (const peer of peers) note(peer, await ask(peer, scenario, THREADS), 0.002);
      note("command", command(scenario), 1e-12);
    }
    const [ours = [], old, native, numba = [], numpy, four] = ["page", "baseline", "command", ...peers].map(
      (who) => times[who],
    );
    /** @param {number[] | undefined} each */
    const ms = (each) => (each ? `${round(quantile(each))} ms` : "");
    const speed = `${round(Math.min(ratio(numba, ours), ratio(numpy ?? numba, ours)))}×`;
    const compared = old ? `${ms(old)}; ours is ${round(ratio(ours, old))}× that` : "";
    row(name, ms(ours), ms(numba), ms(numpy), speed, compared, ms(native));
    if (four) special = `${ms(four)}, or ${round(ratio(four, ours))}× the page's`;
  }
  head("Other peers on `list`", "Time");
  row(`Numba, hard-coded for four machines, ${THREADS} threads`, special);
  const { cost } = await analyze(page, SHARED.list, 0);
  for (const [name, peer] of /** @type {const} */ ([
    ["Numba", "numba"],
    ["SimPy", "simpy"],
  ])) {
    const timing = await ask(peer, SHARED.list, 1);
    agree(cost, timing, 0.02);
    row(`${name}, 1 thread`, `${round(timing.ms)} ms`);
  }
  await Promise.all([page.close(), baseline?.close()]);
}
