// The benchmark's instances, the same on every run.

/** @typedef {import("../www/public").ScenarioInput} Scenario */
/** @typedef {{ releases?: boolean, precedence?: boolean, twoPoint?: boolean }} Features */

/**
 * Means and weights from 1 to 9, and release dates over the first 60% of the load.
 * @param {number} count @param {number} machines @param {Features} features @param {Partial<Scenario>} settings
 * @returns {Scenario}
 */
export function instance(count, machines, { releases, precedence, twoPoint }, settings) {
  let state = 20_240_101;
  /** @param {number} below */
  const pick = (below) => {
    state = (state * 16_807) % 2_147_483_647;
    return state % below;
  };
  const jobs = Array.from({ length: count }, (_, k) => {
    const [mean, weight, release, earlier] = [
      1 + pick(9),
      1 + pick(9),
      pick(Math.ceil((3 * count) / machines)),
      pick(k + 1),
    ];
    /** @type {import("#core").Time} */
    const time = twoPoint
      ? { dist: "discrete", values: [mean, mean + 1 + pick(12)], probabilities: [0.7, 0.3] }
      : { dist: "exponential", mean };
    return {
      name: `J${k}`,
      weight,
      release: releases ? release : 0,
      after: precedence && k % 2 === 1 && earlier < k ? [`J${earlier}`] : [],
      time,
    };
  });
  return { machines, jobs, ...settings };
}

/** @param {import("#core").PolicyId} policy @param {Features} features @returns {Scenario} */
const sampled = (policy, features) =>
  instance(20, 4, features, { policies: [policy], samples: 2_000_000, method: "sample" });

/** The scenarios that the peers run too. */
export const SHARED = {
  list: sampled("list", {}),
  jobBased: sampled("list-job-based", { releases: true }),
  ordinary: sampled("list", { releases: true }),
  lp: instance(200, 4, { releases: true }, { policies: [], samples: 1 }),
};
