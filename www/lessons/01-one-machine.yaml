title: One machine
place: Sections 1 and 4.3
cases:
  main: { preset: one-machine }
intro:
  - Three jobs wait for one machine. Each has a random length with a known [[mean|mean $\mu_j$]], and costs its [[weight|weight $w_j$]] for every unit of time until its [[completion time|completion time $C_j$]].
  - We choose the order before any length is known, and want the expectation of the [[cost]] $\sum w_j C_j$ to be small.
predict:
  ask: Which job should go first?
  options:
    - text: A, the shortest
      why: A is out of the way soonest, but it makes two heavier jobs wait. Shortest first, or [[SEPT]], costs {{main/sept/cost}}; the best order costs {{main/wsept/cost}}.
    - text: B
      right: true
      why: B is neither the shortest nor the heaviest, but it has the most weight per unit of expected length, {{main/job/B/weight_per_mean}}.
    - text: C, the heaviest
      why: C is heavy, but it also holds the machine longest. Heaviest first costs {{main/list/cost}}; the best order costs {{main/wsept/cost}}.
reveal:
  - Take two neighbours in any order. With $i$ first, $j$ waits for it, which costs $w_j \mu_i$ on average. With $j$ first, the wait costs $w_i \mu_j$. No other job notices the swap. So $i$ belongs first when
  - $$\frac{w_i}{\mu_i} \ge \frac{w_j}{\mu_j}.$$
  - Sorting by this ratio is called [[WSEPT]]. Here it gives {{main/wsept/order}} and costs {{main/wsept/cost}}. That equals the [[lower bound]], which later lessons build, so no cleverer rule can do better.
  - The chart sets it beside shortest first (SEPT) and heaviest first (“Your order”). The bars show how the cost varies from one [[draw]] of the lengths to the next, and the diamond marks its expectation. Under “One draw”, B → C means that B is ranked before C. A single draw can favour any order, as the next lesson shows.
figures:
  - { label: Costs, case: main, view: cost }
  - { label: One draw, case: main, view: gantt, settings: true }
check:
  ask: Job C becomes far more variable, but keeps its mean. What happens to the best order?
  options:
    - text: C moves to the end
      why: The swap argument uses only the means, so the expected cost of every order stays the same. Only the spread of the cost grows.
    - text: Nothing changes
      right: true
      why: On one machine a completion time is a sum of lengths, and the expectation of a sum needs only the means. Variance starts to matter with a second machine.
claims:
  - main/wsept/order/0 = main/job/B/name
  - main/wsept/cost = main/lower_bound
  - main/wsept/cost < main/list/cost
  - main/wsept/cost < main/sept/cost
  - main/sept/order/0 = main/job/A/name
  - main/job/B/weight < main/job/C/weight
