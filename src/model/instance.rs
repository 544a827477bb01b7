//! A validated scenario in the form the algorithms use: jobs by position, with their moments.

use rustc_hash::FxHashMap;

use super::{Index, Job, Law, Precedence, Scenario, TOLERANCE, limits, ranked};
use crate::{Error, Result, error::quote, text};

/// A scheduling problem that is known to be valid.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Instance {
    /// m.
    pub machines: usize,
    /// Each job's name.
    pub names: Vec<String>,
    /// w_j.
    pub weights: Vec<f64>,
    /// r_j.
    pub releases: Vec<f64>,
    /// The distribution of p_j.
    pub laws: Vec<Law>,
    /// Which jobs wait for which.
    pub precedence: Precedence,
    /// The user's priority list.
    pub order: Vec<usize>,
    /// The rule that gave that list, if one did, with each job's index.
    pub rule: Option<(String, Vec<f64>)>,
    /// Δ of (4).
    pub delta: f64,
}

type Positions<'a> = FxHashMap<&'a str, usize>;

impl Instance {
    /// Validates a scenario.
    ///
    /// # Errors
    /// Its first fault.
    pub fn new(scenario: &Scenario) -> Result<Self> {
        Self::checked(scenario).map_err(|mut faults| faults.swap_remove(0))
    }

    /// Validates a scenario.
    ///
    /// # Errors
    /// A fault for every job that has one, or else the fault of the whole.
    pub fn checked(scenario: &Scenario) -> std::result::Result<Self, Vec<Error>> {
        check_settings(scenario).map_err(|fault| vec![fault])?;
        let jobs = &scenario.jobs;
        let positions: Positions = jobs.iter().enumerate().rev().map(|(j, job)| (&*job.name, j)).collect();
        let mut laws = Vec::new();
        let mut before = Vec::new();
        let mut faults = Vec::new();
        for (j, job) in jobs.iter().enumerate() {
            match check_job(j, job, &positions) {
                Ok((law, predecessors)) => {
                    laws.push(law);
                    before.push(predecessors);
                }
                Err(fault) => faults.push(fault.in_job(j, &job.name)),
            }
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        let assemble = || {
            let rule =
                scenario.rule().map(|rule| Ok((rule.to_owned(), indices(rule, jobs, &laws)?))).transpose()?;
            Ok(Self {
                machines: scenario.machines,
                names: jobs.iter().map(|job| job.name.clone()).collect(),
                weights: jobs.iter().map(|job| job.weight).collect(),
                releases: jobs.iter().map(|job| job.release).collect(),
                precedence: Precedence::new(before).map_err(|cycle| cycle_error(&cycle, jobs))?,
                order: match &rule {
                    Some((_, indices)) => {
                        ranked(&indices.iter().map(|index| 0.0 - index).collect::<Vec<_>>(), TOLERANCE)
                    }
                    None => order(scenario, &positions)?,
                },
                rule,
                delta: delta(scenario, &laws)?,
                laws,
            })
        };
        assemble().map_err(|fault| vec![fault])
    }

    /// n.
    pub fn len(&self) -> usize {
        self.laws.len()
    }

    /// Whether there are no jobs.
    pub fn is_empty(&self) -> bool {
        self.laws.is_empty()
    }

    /// μ_j.
    pub fn mean(&self, job: usize) -> f64 {
        self.laws[job].mean
    }

    /// Every μ_j.
    pub fn means(&self) -> Vec<f64> {
        self.laws.iter().map(|law| law.mean).collect()
    }

    /// w_j/μ_j. A job of length 0 delays nobody, so its ratio is infinite.
    pub fn ratio(&self, job: usize) -> f64 {
        if self.mean(job) > 0.0 { self.weights[job] / self.mean(job) } else { f64::INFINITY }
    }

    /// The jobs by decreasing w/μ: the order of WSEPT and of the greedy algorithm.
    pub fn by_ratio(&self) -> Vec<usize> {
        ranked(&(0..self.len()).map(|job| -self.ratio(job)).collect::<Vec<_>>(), TOLERANCE)
    }

    /// For each job, the first job that no policy could tell from it.
    pub fn twins(&self) -> Vec<usize> {
        let neighbours = |j: usize| (self.precedence.predecessors(j), self.precedence.successors(j));
        let traits = |j: usize| (self.weights[j], self.releases[j], &self.laws[j], neighbours(j));
        (0..self.len()).map(|j| (0..j).find(|&i| traits(i) == traits(j)).unwrap_or(j)).collect()
    }

    /// The chain of at least two jobs whose means have the largest sum, and that sum; empty if there is no precedence.
    pub fn longest_chain(&self) -> (Vec<usize>, f64) {
        let mut sums = self.means();
        let mut previous = vec![None; self.len()];
        for job in self.precedence.sorted() {
            previous[job] = self
                .precedence
                .predecessors(job)
                .iter()
                .copied()
                .max_by(|&a, &b| sums[a].total_cmp(&sums[b]));
            sums[job] += previous[job].map_or(0.0, |earlier: usize| sums[earlier]);
        }
        let last = (0..self.len())
            .filter(|&job| previous[job].is_some())
            .max_by(|&a, &b| sums[a].total_cmp(&sums[b]));
        let mut chain: Vec<usize> = std::iter::successors(last, |&job| previous[job]).collect();
        chain.reverse();
        (chain, last.map_or(0.0, |job| sums[job]))
    }

    /// The last release date, or 0.
    pub fn last_release(&self) -> f64 {
        self.releases.iter().copied().fold(0.0, f64::max)
    }

    /// Whether any job is released after time 0.
    pub fn has_releases(&self) -> bool {
        self.last_release() > 0.0
    }

    /// Whether any job waits for another.
    pub fn has_precedence(&self) -> bool {
        !self.precedence.is_empty()
    }

    /// Whether every job is available at time 0: the setting of Section 4.2.
    pub fn is_unconstrained(&self) -> bool {
        !self.has_releases() && !self.has_precedence()
    }

    /// Whether jobs simply follow one another, so that only their means matter.
    pub fn is_sequence(&self) -> bool {
        self.machines == 1 && !self.has_releases()
    }

    /// Whether no job ever waits for another to end, so that no list's starts depend on the lengths.
    pub(crate) fn is_side_by_side(&self) -> bool {
        self.machines >= self.len() && !self.has_precedence()
    }

    /// Whether every time has finitely many possible lengths.
    pub fn is_finite(&self) -> bool {
        self.laws.iter().all(Law::is_finite)
    }

    /// Whether the past is summed up by which jobs wait and which run.
    pub fn is_memoryless(&self) -> bool {
        self.laws.iter().all(Law::is_exponential) && !self.has_releases()
    }

    /// The expected completion times of jobs with these expected starts.
    pub(crate) fn completions(&self, starts: &[f64]) -> Vec<f64> {
        starts.iter().zip(&self.laws).map(|(start, law)| start + law.mean).collect()
    }

    /// The largest CV² of any job, which is the least valid Δ.
    pub(crate) fn largest_cv2(&self) -> f64 {
        largest_cv2(&self.laws)
    }

    /// Σ w_j x_j.
    pub fn weighted(&self, values: &[f64]) -> f64 {
        self.weights.iter().zip(values).fold(0.0, |sum, (w, x)| sum + w * x)
    }

    /// The mean over the jobs of C_j − r_j; 0 if there are none.
    pub(crate) fn flow_time(&self, completions: &[f64]) -> f64 {
        let flows = completions.iter().zip(&self.releases).map(|(end, release)| end - release);
        flows.fold(0.0, |sum, flow| sum + flow) / self.len().max(1) as f64
    }

    /// A job's name, short enough for a sentence.
    pub fn label(&self, job: usize) -> String {
        text::shorten(&self.names[job], 24)
    }

    /// "A, B and C", cut short after a few jobs.
    pub fn labels(&self, jobs: &[usize]) -> String {
        text::list(jobs.iter().map(|&job| self.label(job)), 6)
    }
}

fn check_settings(scenario: &Scenario) -> Result<()> {
    limits::job_count(scenario.jobs.len())?;
    limits::whole("machines", scenario.machines as f64, 1, limits::MACHINES as u64)?;
    limits::whole("samples", scenario.samples as f64, 1, limits::SAMPLES as u64)?;
    limits::whole("seed", scenario.seed as f64, 0, limits::SEED)?;
    let policies = &scenario.policies;
    match (0..policies.len()).find(|&k| policies[..k].contains(&policies[k])) {
        Some(k) => Err(Error::at("policies", format!("policies lists \"{}\" twice", policies[k].key()))),
        None => Ok(()),
    }
}

fn check_job(position: usize, job: &Job, positions: &Positions) -> Result<(Law, Vec<usize>)> {
    if job.name.trim().is_empty() {
        return Err(Error::at("name", "the name is empty"));
    }
    if positions[&*job.name] != position {
        return Err(Error::at("name", "the name is a duplicate: an earlier job has it too"));
    }
    limits::magnitude("weight", job.weight)?;
    limits::magnitude("release", job.release)?;
    Ok((Law::new(&job.time)?, resolve("after", &job.after, positions)?))
}

fn resolve(field: &str, names: &[String], positions: &Positions) -> Result<Vec<usize>> {
    let unknown = |name| Error::at(field, format!("{field} names {}, which is not a job", quote(name)));
    names.iter().map(|name| positions.get(name.as_str()).copied().ok_or_else(|| unknown(name))).collect()
}

fn cycle_error(cycle: &[usize], jobs: &[Job]) -> Error {
    let mut names: Vec<String> = cycle.iter().take(20).map(|&j| quote(&jobs[j].name)).collect();
    if cycle.len() > names.len() {
        names.push(format!("{} more", text::count(cycle.len() - names.len())));
    }
    let message = format!("precedence has a cycle: {} after {}", names.join(" after "), names[0]);
    Error { job: Some(cycle[0]), ..Error::at("after", message) }
}

fn indices(rule: &str, jobs: &[Job], laws: &[Law]) -> Result<Vec<f64>> {
    let index = Index::new(rule)?;
    jobs.iter().zip(laws).map(|(job, law)| index.of(&job.name, job.weight, law, job.release)).collect()
}

fn order(scenario: &Scenario, positions: &Positions) -> Result<Vec<usize>> {
    let Some(names) = &scenario.order else { return Ok((0..scenario.jobs.len()).collect()) };
    let order = resolve("order", names, positions)?;
    let mut mentions = vec![0; scenario.jobs.len()];
    order.iter().for_each(|&job| mentions[job] += 1);
    let Some(job) = mentions.iter().position(|&times| times != 1) else { return Ok(order) };
    let fault = if mentions[job] == 0 { "leaves out" } else { "repeats" };
    Err(Error::at("order", format!("order {fault} job {}", quote(&scenario.jobs[job].name))))
}

fn largest_cv2(laws: &[Law]) -> f64 {
    laws.iter().map(Law::cv2).fold(0.0, f64::max)
}

fn delta(scenario: &Scenario, laws: &[Law]) -> Result<f64> {
    let largest = largest_cv2(laws);
    let Some(given) = scenario.delta else { return Ok(largest) };
    let shown = text::exact(given);
    if !(0.0..=limits::DELTA).contains(&given) {
        return Err(Error::at(
            "delta",
            format!("delta must lie from 0 to the limit of 10^24 (it is {shown})"),
        ));
    }
    match laws.iter().position(|law| law.cv2() == largest) {
        Some(job) if given < largest * (1.0 - TOLERANCE) => {
            let name = quote(&scenario.jobs[job].name);
            let least = text::digits(largest, text::digits_apart(given, largest, 8));
            Err(Error::at(
                "delta",
                format!(
                    "delta is {shown}, but job {name} has Var/mean² = {least}; delta must be at least that"
                ),
            ))
        }
        _ => Ok(given),
    }
}
