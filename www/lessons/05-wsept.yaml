title: How bad WSEPT can be
place: Theorem 4.2 and the remarks after Corollary 4.2
cases:
  main: { preset: kawaguchi-kyan, with: { samples: 10 } }
  solved: { preset: kawaguchi-kyan, with: { samples: 10, policies: [wsept, list, optimal] } }
  random: { preset: exponential, with: { policies: [wsept] } }
intro:
  - On several machines [[WSEPT]] is no longer optimal, even with fixed lengths. These {{main/n}} jobs on {{main/machines}} machines come from the family that Kawaguchi and Kyan proved to be the worst.
  - Every weight equals its job's length, so all ratios tie, and WSEPT may start all the tiny jobs before the two long ones.
predict:
  ask: How much more than the [[optimum]] does that cost?
  options:
    - text: Nothing, since all ratios tie
      why: A tie is harmless on one machine. Here the long jobs start late and end alone, and the cost is {{solved/wsept/ratio_to_optimum|4}} times the optimum.
    - text: About a fifth more
      right: true
      why: It costs {{solved/wsept/ratio_to_optimum|4}} times the optimum.
    - text: About twice as much
      why: It is much milder than that, {{solved/wsept/ratio_to_optimum|4}} times the optimum.
reveal:
  - Starting the long jobs at once, as List does, is optimal. With more machines and tinier jobs the ratio tends to $(1+\sqrt{2})/2$, and with fixed lengths it is never worse.
  - Random lengths can be worse, as the last lesson showed. Theorem 4.2 gives a [[guarantee]] for them, in terms of [[machines|$m$]] and of [[Delta|$\Delta$]], the largest [[CV²]].
  - $$1 + \frac{(\Delta+1)(m-1)}{2m}$$
  - The proof goes job by job. A job waits no longer than the total length of the jobs ahead of it, spread over all machines (Lemma 4.1). So *on average* it ends no later than its [[LP time]] in LP (9), plus a fixed multiple of its own mean. For the Kawaguchi–Kyan jobs the guarantee is {{main/wsept/guarantee|4}}. The second tab shows it growing with the variance, on {{random/n}} other jobs.
figures:
  - { label: Schedules, case: main, view: gantt }
  - { label: Guarantee and variance, case: random, view: sweep, state: { knob: cv2, ratios: true } }
check:
  ask: Exponential lengths have $\Delta = 1$. What does the theorem promise for them, on any number of machines?
  options:
    - text: Less than twice the optimum
      right: true
      why: The factor is $2 - 1/m$. In practice WSEPT does much better. On {{random/n}} exponential jobs and {{random/machines}} machines it may cost {{random/wsept/guarantee|3}} times the bound, and does cost {{random/wsept/ratio|3}} times.
    - text: Nothing, as it grows with the machines
      why: It grows, but $(m-1)/m$ stays below one, so the factor $2 - 1/m$ stays below two. Only $\Delta$ can make it large.
claims:
  - solved/wsept/ratio_to_optimum ≈ 1.207
  - solved/wsept/ratio_to_optimum < 1.2072
  - solved/list/cost = solved/optimum/value
  - main/wsept/ratio < main/wsept/guarantee
  - random/delta = 1
  - random/wsept/ratio < random/wsept/guarantee
