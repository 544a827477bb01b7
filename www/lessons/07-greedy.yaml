title: Solving the LP by sorting
place: Appendices A and B
cases:
  main: { preset: greedy }
intro:
  - The LP has a row for every set $A$ of jobs, so $n$ jobs have $2^n - 1$ of them. Each row (5) says $\sum \mu_j C_j \ge f(A)$, where $f(A)$ names its right side, which depends only on the means in $A$, on $m$ and on $\Delta$.
  - No solver could list them for a hundred jobs. Yet this page solves the LP for thousands.
predict:
  ask: Leave out the release dates. How many of the rows are needed to pin down the solution?
  options:
    - text: One for each job
      right: true
      why: They belong to a chain of sets, each with one more job than the last.
    - text: One for each pair of jobs
      why: Fewer are enough, and they are not pairs. They form a chain of sets, one for each job.
    - text: Nearly all
      why: All of them hold at the solution, but a chain of sets, one for each job, decides it.
reveal:
  - Sort the jobs by weight ÷ mean, and add them to $A$ one by one. Give each the [[LP time]] that makes the new set's row tight, which is the increase of $f$ divided by its mean. Because $f$ is [[supermodular]], all the other rows then hold too. This is Edmonds' greedy algorithm, and it solves LP (9), here with the value {{main/bounds/lp9}}.
  - LP (8) also has the rows $C_j \ge r_j + \mu_j$. The same algorithm works with a larger function, *f̂*$(A)$. It splits $A$ into a set $B$ that is held back by the machines, and the rest, held back by their own release dates and lengths, and takes the split that demands most.
  - One more sort finds that split, so the whole LP takes about $n^2$ steps. The bound rises to {{main/bounds/lp8}}. Step through both.
figures:
  - { label: Steps, case: main, view: lp-steps, settings: true, state: { lp9: true } }
check:
  ask: The greedy algorithm takes the jobs by weight ÷ mean. Does the policy of LP (8) start them in that order?
  options:
    - text: Yes, it is the greedy order
      why: The greedy order only computes the LP times. The policy sorts by those times, and release dates change them. Job 3 has LP time {{main/job/3/lp_completion}}, so it goes before job 2, which has the better ratio.
    - text: No, it sorts by LP time
      right: true
      why: Job 2 has a better ratio than job 3, but is released late. Its LP time is {{main/job/2/lp_completion}} against {{main/job/3/lp_completion}}, so job 3 goes before it. The LP order is {{main/lp/order}}.
claims:
  - main/bounds/lp9 < main/bounds/lp8
  - main/job/3/weight_per_mean < main/job/2/weight_per_mean
  - main/job/3/lp_completion < main/job/2/lp_completion
