title: No policy always wins
place: Sections 1 and 2
cases:
  main: { preset: two-jobs }
intro:
  - A [[policy]] decides what to start using only the past. Here job A is a gamble, of length {{main/job/A/time/values/0}} or {{main/job/A/time/values/1}}, and job B always takes {{main/job/B/mean}}.
  - On one machine [[WSEPT]] is optimal. It runs B first, for an expected cost of {{main/wsept/cost}}. The other order, “Your order” in the charts, is expected to cost {{main/list/cost}}.
predict:
  ask: Fix one [[draw]] of the lengths, and run both orders on it. Can the optimal policy lose?
  options:
    - text: No, it is optimal
      why: It is optimal on average. When A turns out short, running A first costs {{main/list/distribution/masses/0/0}}, and WSEPT pays {{main/wsept/distribution/masses/0/0}}.
    - text: Yes
      right: true
      why: When A turns out short, running A first costs {{main/list/distribution/masses/0/0}}, and WSEPT pays {{main/wsept/distribution/masses/0/0}}.
reveal:
  - Step through some draws. When A is long, WSEPT wins by more than it lost, paying {{main/wsept/distribution/max}} to the other order's {{main/list/distribution/max}}. To win every time, a policy would have to know A's length before starting it.
  - So policies are ranked by their *expected* cost, and the [[lower bound]] is a bound on that expectation. Under “All draws”, {{main/wsept/below_bound|%}} of WSEPT's draws cost less than the bound of {{main/lower_bound}}.
figures:
  - { label: One draw, case: main, view: gantt, settings: true }
  - { label: All draws, case: main, view: cost }
  - { label: Averaging, case: main, view: convergence, state: { policy: list } }
check:
  ask: You average the costs of a few draws, and get less than the lower bound. What follows?
  options:
    - text: The bound is wrong
      why: An average of a few draws is itself random. Under “Averaging”, the other order's average cost, the thin line, starts below the bound and wanders before it settles.
    - text: The policy is better than optimal
      why: No policy's expectation is below the bound. It is the sample that is off, not the ranking.
    - text: The draws were lucky
      right: true
      why: Only the expectation must respect the bound. This is why every sampled cost on this page comes with an interval.
claims:
  - main/list/convergence/0/realised_mean < main/lower_bound
  - main/wsept/order/0 = main/job/B/name
  - main/wsept/cost = main/lower_bound
  - main/wsept/cost < main/list/cost
  - main/list/distribution/masses/0/0 < main/wsept/distribution/masses/0/0
  - main/wsept/distribution/max < main/list/distribution/max
  - 0 < main/wsept/below_bound
