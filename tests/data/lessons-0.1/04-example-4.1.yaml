title: Equal means, unequal costs
place: Example 4.1 and Corollary 4.3
cases:
  main: { preset: example-4.1 }
  tiny: { preset: example-4.1, with: { policies: [wsept, list, optimal] }, turn: { epsilon: 0.0001 } }
intro:
  - Four jobs of equal weight share two machines. Jobs 1 and 2 are risky. They take $\varepsilon$, except that with probability $\varepsilon$ they take $1/\varepsilon$. Jobs 3 and 4 are safe, and always take the risky jobs' mean. The table has $\varepsilon$ = {{main/job/1/time/epsilon}}.
  - All four have the same weight ÷ mean, so every order is a [[WSEPT]] order. With fixed lengths they would all cost the same.
predict:
  ask: Which pair should start first?
  options:
    - text: The risky jobs
      right: true
      why: Risky first costs {{main/wsept/cost}}, and safe first {{main/list/cost}}.
    - text: The safe jobs
      why: Safe first costs {{main/list/cost}}, and risky first only {{main/wsept/cost}}.
    - text: It makes no difference
      why: On one machine it would not. On two, risky first costs {{main/wsept/cost}}, and safe first {{main/list/cost}}.
reveal:
  - In the charts, WSEPT is risky first and List is safe first. A risky job is usually over at once. If one is long, the other machine takes the rest; only when both are long does anyone wait long.
  - Slide $\varepsilon$ down. At {{tiny/job/1/time/epsilon}} the costs are {{tiny/wsept/cost}}, which is the [[optimum]], and {{tiny/list/cost}}. So a WSEPT order can cost {{tiny/list/ratio_to_optimum|3}} times the optimum, more than it ever can with fixed lengths.
  - Two classical lower bounds fail as well. One machine of double speed would cost {{tiny/fast-machine/bound|3}}. The bound of Eastman, Even and Isaacs, which is the last lesson's LP with no variance term, is {{tiny/eastman-even-isaacs/bound|3}}. Both exceed the optimum. Corollary 4.3 mends them by keeping that term. The chart's [[lower bound]] is the best that we have, the LP with each job's own variance.
figures:
  - { label: Costs, case: main, view: cost, knob: epsilon }
  - { label: One draw, case: main, view: gantt, knob: epsilon, settings: true }
  - { label: Every ε, case: main, view: sweep, state: { knob: epsilon } }
check:
  ask: For tiny $\varepsilon$, nearly every draw of risky first costs about {{tiny/wsept/distribution/masses/0/0|2}}. Why is the expectation about {{tiny/wsept/cost|2}}?
  options:
    - text: Rare long jobs make up the rest
      right: true
      why: A length of $1/\varepsilon$ with probability $\varepsilon$ adds one to the expectation, however small $\varepsilon$ is, and there are two such jobs. A simulation can easily miss them.
    - text: The safe jobs often wait
      why: They wait long only when both risky jobs are long, which has probability $\varepsilon^2$. It is the risky jobs' own rare lengths that make up the rest.
claims:
  - main/wsept/cost < main/list/cost
  - tiny/wsept/cost = tiny/optimum/value
  - tiny/wsept/cost ≈ 4
  - tiny/list/cost ≈ 6
  - tiny/list/ratio_to_optimum ≈ 1.5
  - tiny/optimum/value < tiny/fast-machine/bound
  - tiny/optimum/value < tiny/eastman-even-isaacs/bound
  - tiny/corollary-4.3/bound < tiny/optimum/value
  - tiny/wsept/distribution/masses/0/0 ≈ 2
