//! The hindsight bound in words, and why it is refused.

use std::fmt;

use crate::{
    Error,
    hindsight::{Hindsight, MOST_JOBS},
    text::{self, count, number, plural},
};

impl Hindsight {
    /// A sentence for each way in which the bound falls short.
    pub fn notes(&self) -> Vec<String> {
        let unsolved = (self.unsolved > 0).then(|| {
            let which = match self.draws {
                1 => "The only draw".into(),
                draws => format!("{} of the {} draws", count(self.unsolved), count(draws)),
            };
            let effect =
                if self.doubtful { "" } else { ", which weakens the bound, perhaps below the LP’s" };
            format!("{which} ran past the work budget{effect}.")
        });
        let doubtful = self.doubtful.then(|| {
            format!(
                "The result hangs on draws that are too rare for {}. The estimate may be off by more than its \
                 interval, and bounds nothing.",
                plural(self.draws, "# sample", "# samples")
            )
        });
        unsolved.into_iter().chain(doubtful).collect()
    }
}

impl fmt::Display for Hindsight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (penalty, bound) = (number(self.penalty), self.quantity());
        let draws = plural(self.draws, "# draw", "# draws");
        match self.ci95 {
            Some(_) => writeln!(f, "Hindsight bound at penalty λ = {penalty}: {bound}, from {draws}"),
            None if self.exact => writeln!(f, "Hindsight bound at penalty λ = {penalty}: {bound} (exact)"),
            None => writeln!(f, "Hindsight bound at penalty λ = {penalty}: {bound} or more"),
        }?;
        writeln!(f, "\nλ    bound")?;
        for point in &self.curve {
            let (penalty, bound) = self.on_curve(point);
            writeln!(f, "{penalty:.1}  {bound}")?;
        }
        Ok(())
    }
}

pub fn penalty_out_of_range(penalty: f64) -> Error {
    Error::at("penalty", format!("penalty must lie from 0 to 1 (it is {})", text::exact(penalty)))
}

pub fn too_many_for_hindsight(jobs: usize) -> Error {
    let cause = "the hindsight bound finds the best schedule of every draw";
    Error::at("jobs", format!("there are {} jobs; {cause}, and its limit is {MOST_JOBS}", count(jobs)))
}
