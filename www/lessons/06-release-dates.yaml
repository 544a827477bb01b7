title: Release dates
place: Section 4.1, Lemmas 4.1 and 4.2, Theorem 4.1
cases:
  main: { preset: release-trap }
  large:
    preset: release-trap
    with:
      jobs:
        - { name: long, time: 1000 }
        - { name: urgent, weight: 1000, release: 1, time: 1 }
  busy: { preset: release-dates }
intro:
  - Now a job cannot start before its [[release date]]. One machine is free, and only a long, light job is there. A short, urgent job is known to arrive at time {{main/job/urgent/release}}.
  - A job that has started cannot be interrupted.
predict:
  ask: What should the machine do at the start?
  options:
    - text: Start the long job
      why: That is what [[WSEPT]] does. The urgent job is then stuck behind it, and the cost is {{main/wsept/cost}}. Waiting costs {{main/lp/cost}}.
    - text: Stand idle
      right: true
      why: Waiting costs {{main/lp/cost}}. [[WSEPT]] starts the long job, and pays {{main/wsept/cost}}.
reveal:
  - An ordinary [[list]] never idles while a job is available, so this can be made as bad as we like. With a length and a weight of {{large/job/long/mean}}, WSEPT costs {{large/wsept/ratio|3}} times the bound.
  - The paper's policy solves LP (8), whose rows (7), $C_j \ge r_j + \mu_j$, know of the release dates. It sorts the jobs by [[LP time]], and follows that order [[job-based]], so that nobody overtakes.
  - Then a job waits at most until it and all jobs ahead of it are released, plus their total length spread over the machines (Lemma 4.1). On average, both parts are at most multiples of its LP time, the second by Lemma 4.2. That gives the [[guarantee]] of Theorem 4.1.
  - $$\textstyle 3 - \frac{1}{m} + \max(1, \frac{m-1}{m}\Delta)$$
  - The other tabs follow the policy on a larger example, with {{busy/n}} jobs on {{busy/machines}} machines.
figures:
  - { label: Schedules, case: main, view: gantt }
  - { label: Why it waits, case: busy, view: playback, settings: true }
  - { label: One job waits, case: busy, view: wait, settings: true }
  - { label: The proof, case: busy, view: ladder, settings: true }
check:
  ask: Keep the LP's order, but use it as an ordinary list. What does it cost on these two jobs?
  options:
    - text: "{{main/lp/cost}}, as the order is right"
      why: The order is right, but at the start the long job is the only one available, so an ordinary list starts it.
    - text: "{{main/wsept/cost}}, like WSEPT"
      right: true
      why: WSEPT already has that very order. The gain comes from refusing to let the long job overtake.
claims:
  - main/lp/cost < main/wsept/cost
  - main/lp/order/0 = main/wsept/order/0
  - 300 < large/wsept/ratio
  - large/lp/ratio < large/lp/guarantee
  - busy/lp/ratio < busy/lp/guarantee
