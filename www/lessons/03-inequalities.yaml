title: The inequalities
place: Section 3, Theorem 3.1 and Corollary 3.1
cases:
  pair: { preset: two-jobs }
  main: { preset: example-4.1, with: { policies: [wsept] } }
intro:
  - Not every job can be early. If lengths $p_j$ are fixed, any set $A$ of jobs on [[machines|$m$ machines]] obeys
  - $$\textstyle\sum p_j C_j \ge \frac{1}{2m} (\sum p_j)^2 + \frac{1}{2} \sum p_j^2 ,$$
  - with each sum over $A$. Minimising the cost subject to all these rows is a linear program, and its value is a [[lower bound]]. In the figure, the row of both jobs passes through both orders.
opening:
  - { label: One machine, case: pair, view: polyhedron }
predict:
  ask: Now the lengths are random, on several machines. If we put the [[mean|means]] in their place, does the row still hold?
  options:
    - text: Yes, and variance strengthens it
      why: Variance does cost something in queues. Here it helps, and the row must be weakened.
    - text: Yes, unchanged
      why: That is true on one machine only. On several, the row must be weakened.
    - text: No, it must be weakened
      right: true
      why: Variance can be of use to a policy, so the row has to give way.
reveal:
  - While one machine is stuck with an unlucky long job, the others carry on. Few jobs wait behind a long outcome, and many profit from a short one.
  - In the proof, a job's start does not depend on its own length, so $E[p_j C_j]$ is $\mu_j E[C_j]$ plus the variance of $p_j$. Moving that variance across leaves the old row, in means, with this taken off its right side, which gives inequality (2).
  - $$\textstyle\frac{m-1}{2m} \sum \mathrm{Var}[p_j]$$
  - In the figure's scenario, the rows without that term would claim a cost of at least {{main/eastman-even-isaacs/bound}}, yet WSEPT costs {{main/wsept/cost}}. Rows (5) replace each variance by its upper bound $\Delta \mu_j^2$. Lower [[Delta|$\Delta$]], and watch the LP solution overtake the real policy.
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
