import type { View } from "#core";

/** Each view's name, and its one line on how to read it. */
export const VIEWS: Record<View, [name: string, howToRead: string]> = {
  overview: ["Schedules and costs", ""],
  gantt: ["One draw", "Rows are machines, bars are jobs; all policies get the same lengths."],
  cost: ["All draws", "No expected cost is below the bound, though single draws can be."],
  playback: ["Playback", "Step through the decisions. Like the policy, you cannot see when a running job will end."],
  game: [
    "Be the policy",
    "Start jobs or wait, to keep Σ weight × completion time low. A length shows only when its job ends.",
  ],
  sweep: ["Sweep", "Each policy's expected cost lies between the lower bound and its own guarantee."],
  polyhedron: [
    "Polyhedron",
    "No policy can leave the shaded region. The LP picks the cheapest point that all rows allow.",
  ],
  "lp-steps": [
    "LP step by step",
    "Jobs join in order of w/μ. Each gets the least LP time that the jobs before it leave open.",
  ],
  "per-job": [
    "Per job",
    "One row for each job, in the policy's order. The proofs compare these three times job by job.",
  ],
  convergence: ["Convergence", "The estimate settles on the expected cost; its interval shrinks like 1/√draws."],
  optimum: ["The optimal policy", "What it does first, and then after each thing that it may see."],
  statements: [
    "Lemmas and corollaries",
    "Each with this scenario's numbers. Z₁ is the optimum on one machine, without release dates or precedence.",
  ],
};
