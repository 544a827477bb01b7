title: The inequalities
place: Section 3, Theorem 3.1 and Corollary 3.1
cases:
  pair: { preset: two-jobs }
  main: { preset: example-4.1, with: { policies: [wsept] } }
intro:
  - Not every job can be early. Pick any set of jobs, and let each sum run over it. If the lengths $p_j$ are fixed, every schedule on [[machines|$m$ machines]] obeys this inequality, or *row*.
  - $$\textstyle\sum p_j C_j \ge \frac{1}{2m} (\sum p_j)^2 + \frac{1}{2} \sum p_j^2$$
  - The least cost that all rows allow is the value of a linear program, and a [[lower bound]]. On one machine, with the last lesson's two jobs, each order is a point, and the row of both jobs passes through them.
opening: { label: One machine, case: pair, view: polyhedron }
predict:
  ask: Now the lengths are random, on several machines. If we put the [[mean|means]] in their place, does the row still hold?
  options:
    - text: Yes, and variance strengthens it
      why: It is natural to expect variance to hurt. Here it can help, so the row must be weakened.
    - text: Yes, unchanged
      why: That is true on one machine only. On several, the row must be weakened.
    - text: No, it must be weakened
      right: true
      why: Variance can be of use to a policy, so the row has to give way.
reveal:
  - While one machine is stuck with an unlucky long job, the others carry on. So few jobs wait behind a long outcome, and many gain from a short one.
  - To see how much, take expectations. A job's start does not depend on its own length, so $E[p_j C_j]$ is $\mu_j E[C_j]$ plus the job's whole variance. The right side gains only a part of that variance, and the difference has to come off it.
  - Now let [[Delta|$\Delta$]] be so large that no variance exceeds $\Delta \mu_j^2$. Every policy then obeys the paper's rows (5), in which $C_j$ stands for its expectation.
  - $$\textstyle\sum \mu_j C_j \ge \frac{1}{2m} (\sum \mu_j)^2 + \frac{1}{2} \sum \mu_j^2$$ $$\textstyle{} - \frac{m-1}{2m} \Delta \sum \mu_j^2$$
  - Minimising the cost over these rows is LP (9). LP (8) adds the rows (7), which say that no job ends sooner than it would alone.
  - “Two machines” shows two of the four jobs from the opening page. Drag $\Delta$ to zero, as if variance did not matter. The LP solution moves past a real policy and claims a cost of {{main/eastman-even-isaacs/bound}}, yet WSEPT costs {{main/wsept/cost}}.
figures:
  - { label: Two machines, case: main, view: polyhedron, settings: true, state: { pair: [2, 3] } }
  - { label: One machine, case: pair, view: polyhedron, settings: true }
  - { label: More variance, case: main, view: sweep, state: { knob: cv2 } }
check:
  ask: Under “One machine”, what does the $\Delta$ slider do to the rows?
  options:
    - text: It weakens them
      why: Try it. The variance term has the factor $m-1$, which is zero.
    - text: Nothing
      right: true
      why: The factor $m-1$ is zero. With no second machine to get round a long job, variance is of no use, and the bound {{pair/lower_bound}} is met exactly.
claims:
  - main/wsept/cost < main/eastman-even-isaacs/bound
  - main/lower_bound < main/wsept/cost
  - pair/wsept/cost = pair/lower_bound
  - pair/eastman-even-isaacs/bound = pair/bounds/lp9
