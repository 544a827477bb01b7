title: Precedence on one machine
place: Section 4.3
cases:
  main: { preset: precedence }
  late: { preset: precedence, turn: { releases: 4 } }
intro:
  - With [[precedence]], a job may have to wait for others. Here most of the weight is on “ship”, which comes after “build”, which comes after “buy”. Two small chores depend on nothing.
predict:
  ask: Of the three jobs that can start, “buy” has the worst weight ÷ mean. Which should go first?
  options:
    - text: email, the best ratio
      why: That is what [[WSEPT]] does, and it costs {{main/wsept/cost}}. It cannot see what “buy” leads to. Starting there costs {{main/lp/cost}}.
    - text: buy
      right: true
      why: It is the way to the heavy job. Starting there costs {{main/lp/cost}}, and [[WSEPT]] pays {{main/wsept/cost}}.
reveal:
  - The LP needs only one more row for each job $j$ and predecessor $i$.
  - $$C_j \ge C_i + \mu_j$$
  - To make “ship” early it must now make the whole chain early, and the [[LP time|LP times]] give the order {{main/lp/order}}. Point at a bar to see its arrows.
  - On one machine, the jobs up to $j$ in this order take, on average, at most twice its LP time (Lemma 4.2). So the [[guarantee]] is {{main/lp/guarantee}}, for any distributions; with release dates it is {{late/lp/guarantee}}. Here the policy even meets the bound of {{main/lower_bound}}.
figures:
  - { label: One draw, case: main, view: gantt, settings: true }
  - { label: Costs, case: main, view: cost }
check:
  ask: What is left of this on two machines?
  options:
    - text: The bound and the guarantee
      why: Lemma 4.1 fails, since a machine can idle while a predecessor runs on another. The paper proves no guarantee there.
    - text: Only the bound
      right: true
      why: Every policy still obeys every row, so the bound stands. But a machine can now idle while a predecessor runs on another, and the paper's proof does not cover that.
    - text: Neither
      why: A job ends at least its own length after its predecessor, on any number of machines. So the rows hold, and so does the bound.
claims:
  - main/lp/order/0 = main/job/buy/name
  - main/wsept/order/1 = main/job/email/name
  - main/job/buy/weight_per_mean < main/job/file/weight_per_mean
  - main/lp/cost = main/lower_bound
  - main/lp/cost < main/wsept/cost
  - main/lp/guarantee = 2
