policy: A rule for what to start and when. It may use everything that has happened so far, but never the length of a job that has not ended.
cost: The sum over all jobs of weight × completion time, $\sum w_j C_j$. Policies are compared by its expectation.
weight: $w_j$ is what each unit of time costs until job $j$ is complete.
mean: $\mu_j$ is the expected length of job $j$. The paper writes $E[p_j]$.
completion time: $C_j$ is the time at which job $j$ ends. It is random, because the lengths are.
release date: $r_j$ is the earliest time at which job $j$ may start. It is known in advance.
precedence: A job may start only when all of its predecessors have ended.
draw: One outcome of all the jobs' lengths. The paper calls it a realisation.
CV²: The squared coefficient of variation, variance ÷ mean². It is 0 for a fixed length and 1 for an exponential one.
Delta: $\Delta$ is a number that no job's CV² exceeds. Usually it is the largest CV².
machines: $m$ is the number of identical machines. Each runs one job at a time, and no job is interrupted.
WSEPT: Weighted shortest expected processing time first. Whenever a machine is free, start the available job with the largest weight ÷ mean.
SEPT: Shortest expected processing time first, whatever the weights.
list: A fixed ranking of the jobs. Whenever a machine is free, the best-ranked available job starts. The paper calls this a priority policy.
job-based: A list followed strictly. No job starts before every job ahead of it has started, even if a machine must idle.
LP time: The completion time that the linear program assigns to a job. The paper writes $C_j^{LP}$.
lower bound: A number that no policy's expected cost can fall below. Here it is the value of a linear program.
guarantee: A factor, proved in advance, by which a policy's expected cost can at most exceed the lower bound, and so the optimum.
optimum: The least expected cost of any policy. The paper writes $Z^{OPT}$.
supermodular: A function of sets is supermodular if adding a job raises it at least as much when the set is larger.
named policies: LP order follows the LP times, job-based. WSEPT takes the largest weight ÷ mean first, SEPT the shortest mean, LEPT the longest. List follows your order. Best list tries every order. Optimal may also adapt and wait.
