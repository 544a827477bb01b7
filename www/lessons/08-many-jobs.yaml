title: Many jobs
place: Corollaries 4.1 and 4.2
cases:
  main: { preset: exponential, with: { policies: [wsept] } }
  many: { preset: exponential, with: { policies: [wsept] }, turn: { jobs: 80 } }
intro:
  - On these {{main/n}} exponential jobs and {{main/machines}} machines, [[WSEPT]] costs {{main/wsept/ratio|4}} times the [[lower bound]]. Its [[guarantee]] is {{main/wsept/guarantee|4}}.
  - Now repeat the same jobs until there are {{many/n}}, on the same machines. The guarantee does not change.
predict:
  ask: What happens to the ratio of WSEPT's cost to the bound?
  options:
    - text: It climbs towards the guarantee
      why: The guarantee is a worst case, and a long queue is an easy case. The ratio falls to {{many/wsept/ratio|4}}.
    - text: It stays about the same
      why: The gap grows, but the cost grows much faster. The ratio falls to {{many/wsept/ratio|4}}.
    - text: It falls towards one
      right: true
      why: With {{many/n}} jobs it is {{many/wsept/ratio|4}}.
reveal:
  - The proof of Theorem 4.2 bounds a difference, not only a ratio. By Corollary 4.1, WSEPT exceeds the [[optimum]] by at most
  - $$\textstyle\frac{(\Delta+1)(m-1)}{2m} \sum w_j \mu_j .$$
  - That has one term for each job, so it grows like $n$, here from {{main/corollary-4.1/bound|3}} to {{many/corollary-4.1/bound|3}}. But each job waits for a share of all the others, so the cost grows like $n^2/m$, from {{main/wsept/cost|3}} to {{many/wsept/cost|3}}.
  - The relative gap therefore vanishes as $m/n$ does, provided that weights and means stay between fixed positive limits and [[Delta|$\Delta$]] is bounded. This is Corollary 4.2. It also shows that the LP bound becomes tight.
figures:
  - { label: More jobs, case: main, view: sweep, state: { knob: jobs, ratios: true } }
check:
  ask: Suppose that the machines are multiplied along with the jobs. Does the corollary still apply?
  options:
    - text: Yes, there are many jobs
      why: What counts is many jobs *for each machine*. If $m/n$ stays fixed, queues stay short, and the cost grows no faster than the bound on the gap.
    - text: "No"
      right: true
      why: It needs $m/n$ to tend to zero. The Kawaguchi–Kyan family, repeated on ever more machines, keeps its gap.
claims:
  - 1 < many/wsept/ratio
  - many/wsept/ratio < main/wsept/ratio
  - many/wsept/ratio ≈ 1
  - many/wsept/guarantee = main/wsept/guarantee
