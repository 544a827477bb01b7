//! A draw decision by decision, explained from the dispatcher's own record.

use crate::{
    Instance,
    model::{PolicyId, reached},
    policy::{Choice, Dispatcher, Rule, Schedule, Shop, Status},
    report::Report,
    text::{self, number},
};

/// One policy's run on one realisation.
pub struct Replay<'a> {
    instance: &'a Instance,
    id: PolicyId,
    rule: &'a Rule,
    lengths: &'a [f64],
    /// When each decision was taken, and what it was.
    pub decisions: Vec<(f64, Choice)>,
    /// Where the run led.
    pub schedule: Schedule,
}

impl<'a> Replay<'a> {
    /// Runs the policy and keeps the record.
    pub fn new(instance: &'a Instance, id: PolicyId, rule: &'a Rule, lengths: &'a [f64]) -> Self {
        let (mut decisions, mut dispatcher) = (Vec::new(), Dispatcher::new(instance));
        let shop = dispatcher
            .run(&mut *rule.policy(instance), lengths, |shop, choice| decisions.push((shop.now, choice)));
        Self { instance, id, rule, lengths, schedule: Schedule::new(shop, lengths), decisions }
    }

    /// The time at `position`: decision k is at k, the end at the number of decisions, and time is linear between.
    pub fn time(&self, position: f64) -> f64 {
        let at =
            |step: usize| self.decisions.get(step).map_or(self.schedule.makespan(), |decision| decision.0);
        let step = position as usize;
        at(step) + (at(step + 1) - at(step)) * position.fract()
    }

    /// The schedule of the jobs started up to and including decision `step`.
    pub fn so_far(&self, step: usize) -> Schedule {
        let mut schedule = self.schedule.clone();
        for &(_, choice) in self.decisions.iter().skip(step + 1) {
            if let Choice::Start(job) = choice {
                (schedule.starts[job], schedule.ends[job]) = (f64::INFINITY, f64::INFINITY);
            }
        }
        schedule
    }

    /// Decision `step` in words.
    pub fn explain(&self, step: usize, report: &Report) -> String {
        let (mut seen, mut words) = (0, None);
        Dispatcher::new(self.instance).run(
            &mut *self.rule.policy(self.instance),
            self.lengths,
            |shop, choice| {
                if seen == step {
                    words = Some(self.words(shop, choice, report));
                }
                seen += 1;
            },
        );
        words.unwrap_or_else(|| {
            let (end, cost) = (self.schedule.makespan(), self.schedule.cost(self.instance));
            format!("All jobs have ended by time {}. This draw costs {}.", number(end), number(cost))
        })
    }

    fn words(&self, shop: &Shop, choice: Choice, report: &Report) -> String {
        let (instance, list) = (self.instance, self.rule.priority());
        let ranks = list.map_or_else(|| (0..instance.len()).collect(), |list| list.ranks());
        let mut available: Vec<usize> = shop.jobs(Status::Available).collect();
        available.sort_by_key(|&job| ranks[job]);
        let priority = |job: usize| match self.id {
            PolicyId::Wsept if instance.mean(job) == 0.0 => " (length 0)".into(),
            PolicyId::Wsept => format!(" (w/μ = {})", text::digits(instance.ratio(job), 4)),
            PolicyId::Sept | PolicyId::Lept => format!(" (μ = {})", text::digits(instance.mean(job), 4)),
            PolicyId::Lp => format!(" (LP time {})", text::digits(report.jobs[job].lp_completion, 4)),
            PolicyId::Optimal => String::new(),
            _ => format!(" (place {})", ranks[job] + 1),
        };
        let who = match available.is_empty() {
            true => "No job is available.".to_owned(),
            false => format!(
                "Available: {}.",
                text::list(available.iter().map(|&job| instance.label(job) + &priority(job)), 6)
            ),
        };
        let first_waiting =
            list.and_then(|list| list.order.iter().copied().find(|&job| !shop.is_started(job)));
        let what = match (choice, first_waiting.or(shop.jobs(Status::Held).next())) {
            (Choice::Start(job), _) => {
                let why = match self.id {
                    _ if list.is_some_and(|list| list.job_based) => "it is next in the list, and a job-based policy keeps to its list",
                    PolicyId::Optimal => "no other move has a lower expected cost, given what has been seen",
                    _ if available.len() == 1 => "it is the only one",
                    _ if priority(job) == priority(available[1]) => "it ties for the best priority, and ties go to the job listed first",
                    PolicyId::Wsept => "it has the most weight per unit of expected length",
                    PolicyId::Sept => "it has the shortest expected length",
                    PolicyId::Lept => "it has the longest expected length",
                    _ => "it comes first in the list",
                };
                format!("Job {} starts: {why}.", instance.label(job))
            }
            (Choice::Wait, Some(job)) if available.is_empty() => format!("The machine idles: {}.", self.obstacle(shop, job)),
            (Choice::Wait, Some(job)) => {
                format!("The machine idles: a job-based policy lets nobody overtake, and {}.", self.obstacle(shop, job))
            }
            _ => "The machine idles on purpose: waiting for the next news has a lower expected cost than any start.".into(),
        };
        let machine = shop.free_machine().map_or(0, |machine| machine + 1);
        format!("At time {}, machine {machine} is free. {who} {what}", number(shop.now))
    }

    fn obstacle(&self, shop: &Shop, job: usize) -> String {
        let (instance, name) = (self.instance, self.instance.label(job));
        if !reached(instance.releases[job], shop.now) {
            return format!("job {name} is not released until {}", number(instance.releases[job]));
        }
        let before =
            instance.precedence.before[job].iter().copied().filter(|&i| shop.status[i] != Status::Done);
        format!("job {name} waits for {} to end", instance.labels(&before.collect::<Vec<_>>()))
    }
}
