title: The optimum adapts, and waits
place: Section 1, on optimal policies
cases:
  main: { preset: optimum-idles }
  adapts: { preset: optimum-adapts, with: { policies: [optimal, best-list] } }
intro:
  - For a few jobs we can compute the best of all [[policy|policies]], by working through everything that could be seen and done.
  - Here it starts A and B on the two machines. B ends at time {{main/job/B/mean}}. Job A will end at {{main/job/A/time/values/0}}, or else run until {{main/job/A/time/values/1}}. Three jobs are waiting, and there are no release dates.
predict:
  ask: What does the optimal policy do with the machine that B has freed?
  options:
    - text: Start C
      why: That is right if A turns out long, but not if it is short. The optimal policy waits a moment to find out.
    - text: Start D or E
      why: That is right if A turns out short, but not if it is long. The optimal policy waits a moment to find out.
    - text: Leave it idle
      right: true
      why: A moment's wait reveals whether A is short or long, and the best next job depends on that.
reveal:
  - If A is long, one machine is left for the rest, and C goes first, as [[WSEPT]] says. If A is short, there are two machines, and it pays to start the two long, uncertain jobs together.
  - The wait is worth its price. The [[optimum]] is {{main/optimum/value}}, and the best of all fixed [[list|lists]] costs {{main/best-list/cost}}.
  - Adapting helps even without idling. “Adapting” shows four other jobs, where the choice between A and D depends on how C turns out. That costs {{adapts/optimum/value}}, and the best list {{adapts/best-list/cost}}.
figures:
  - { label: Waiting, case: main, view: optimum }
  - { label: Playback, case: main, view: playback, settings: true }
  - { label: Adapting, case: adapts, view: optimum }
  - { label: Your turn, case: main, view: game }
check:
  ask: The paper's policies are only lists. What do its guarantees compare them with?
  options:
    - text: The best list
      why: They are stronger than that. The rows hold for every policy, so the bound of {{main/lower_bound}} lies below even the optimum that adapts and waits.
    - text: The best of all policies
      right: true
      why: The rows hold for every policy, so the bound of {{main/lower_bound}} lies below the optimum. A list built from means and one bound on the variances is within a proven factor of a policy that knows the whole distributions.
    - text: A planner who knows the lengths
      why: The rows rely on a job's start not depending on its own length. A planner who saw the future could beat the bound.
claims:
  - main/optimum/value < main/best-list/cost
  - main/lower_bound < main/optimum/value
  - main/optimum/tree/action = "start A and B; at 1 leave a machine idle"
  - main/optimum/tree/branches/0/action = "start D and E"
  - main/optimum/tree/branches/1/action = "start C; at 11.1 start D"
  - adapts/optimum/value < adapts/best-list/cost
  - adapts/optimum/tree/branches/0/action = "start A"
  - adapts/optimum/tree/branches/1/action = "at 3 start D; at 9 start A"
