//! What the values of the columns say for or against the roles that their headers claim.

use std::ops::Range;

use super::{
    Role,
    after::{self, Keys},
    header::{self, Claim},
    names, outline, roles,
    sample::Sample,
    units::Unit,
    view::Table,
    vocabulary::Fit,
    words::{among, words},
};
use crate::text;

/// The columns of one table, each with its claim and its values.
pub struct Evidence<'a> {
    table: &'a Table<'a>,
    samples: Vec<Sample<'a>>,
    /// Each column's claim to a role.
    pub claims: Vec<Option<Claim>>,
    /// What the user must be asked, where a wrong guess would change the jobs.
    pub question: Option<String>,
}

impl<'a> Evidence<'a> {
    /// Corrects and completes the headers' claims by the values.
    pub fn weigh(table: &'a Table<'a>) -> Self {
        let headers: Vec<&str> = table.columns.iter().map(|column| column.header).collect();
        let mut evidence =
            Self { table, samples: Sample::all(table), claims: roles::claims(&headers), question: None };
        for column in 0..headers.len() {
            evidence.claims[column] =
                evidence.claims[column].and_then(|claim| evidence.borne_out(column, claim));
        }
        evidence.doubt_time();
        evidence.find_labels();
        evidence.find_release();
        evidence.find_links();
        evidence.find_time();
        evidence
    }

    fn columns(&self) -> Range<usize> {
        0..self.claims.len()
    }

    fn header(&self, column: usize) -> &'a str {
        self.table.columns[column].header
    }

    /// The column that would get a role.
    #[inline(never)]
    fn holder(&self, role: Role) -> Option<usize> {
        roles::settle(&self.claims).roles.iter().position(|&given| given == role)
    }

    fn is_labelled(&self) -> bool {
        self.holder(Role::Name).or(self.holder(Role::Id)).is_some()
    }

    /// The columns whose headers say nothing that is understood.
    fn unknown(&self) -> impl Iterator<Item = usize> {
        self.columns()
            .filter(|&column| self.claims[column].is_none() && !header::is_unrelated(self.header(column)))
    }

    fn guess(&mut self, column: usize, role: Role) {
        self.claims[column] = Some(Claim { role, fit: Fit::Guess });
    }

    #[inline(never)]
    fn ask(&mut self, column: usize, finding: &str) {
        let label = self.table.label(&self.table.columns[column]);
        self.question.get_or_insert(format!("{label} {finding}; say what each column holds"));
    }

    /// The claim as far as the column's own values allow it.
    fn borne_out(&self, column: usize, claim: Claim) -> Option<Claim> {
        let sample = &self.samples[column];
        let is_empty = sample.filled().next().is_none();
        let holds = match claim.role {
            Role::Unit => sample.filled().any(|cell| Unit::named(cell).is_some()),
            Role::Name
                if claim.fit == Fit::Weak
                    && !is_empty
                    && sample.filled().all(|cell| outline::flag(cell).is_some()) =>
            {
                return Some(Claim { role: Role::Outline, fit: Fit::Weak });
            }
            // Numbers such as 1.2 are the ids, unless another column has those.
            Role::Outline if claim.fit == Fit::Loose => {
                let has_ids = self.claims.iter().flatten().any(|claim| claim.role == Role::Id);
                if sample.is_key() && !has_ids {
                    return Some(Claim { role: Role::Id, fit: Fit::Weak });
                }
                sample.filled().any(|cell| cell.contains('.'))
            }
            Role::Family => true,
            _ if claim.fit == Fit::Guess && is_empty => false,
            // Dates and clock times are refused at their cell, for the column was surely meant.
            role if role.is_numeric() && claim.fit < Fit::Exact => {
                !sample.is_text()
                    || claim.fit > Fit::Guess
                        && sample.filled().any(|cell| !cell.starts_with(char::is_alphabetic))
            }
            _ => true,
        };
        holds.then_some(claim)
    }

    /// A column that counts the jobs or rises from 0 is hardly their lengths.
    fn doubt_time(&mut self) {
        let Some(time) = self.holder(Role::Time) else { return };
        let rival = self
            .columns()
            .find(|&c| c != time && self.claims[c].is_some_and(|claim| claim.role == Role::Time));
        let has_other = rival.is_some()
            || self.unknown().any(|c| self.samples[c].is_numeric() && !self.samples[c].counts());
        let is_guess = self.claims[time].is_some_and(|claim| claim.fit == Fit::Guess);
        let may_label = header::is_letter(self.header(time)) && !self.is_labelled();
        let sample = &self.samples[time];
        let stated_otherwise = || {
            let roles = self.claims.iter().flatten().map(|claim| claim.role);
            roles::is_complete(
                &roles.filter(|role| !matches!(role, Role::Time | Role::Family)).collect::<Vec<_>>(),
            )
        };
        if is_guess && stated_otherwise() {
            self.claims.iter_mut().for_each(|claim| *claim = claim.filter(|claim| claim.role != Role::Time));
        } else if may_label && has_other && (sample.is_text() || sample.counts()) {
            self.guess(time, if sample.is_text() { Role::Name } else { Role::Id });
        } else if may_label && rival.is_some() {
            self.guess(time, Role::Name);
            self.ask(time, "could be the time or the number of the job");
        } else if may_label && sample.is_telling() && sample.counts() {
            self.guess(time, Role::Time);
            // The paper's symbol is a small letter, and a capital P often stands for a process.
            if self.header(time).starts_with(char::is_uppercase) {
                self.ask(time, "counts 1, 2, 3, …, as lengths seldom do");
            }
        } else if sample.is_telling()
            && sample.rises()
            && (has_other || is_guess)
            && self.holder(Role::Release).is_none()
        {
            self.guess(time, Role::Release);
            self.ask(time, "rises from 0, as arrivals do and lengths do not");
        } else if sample.is_telling() && sample.counts() && (rival.is_some() || is_guess && has_other) {
            self.ask(time, "counts 1, 2, 3, …, as lengths seldom do");
        }
    }

    /// A first column without a known header names or numbers the jobs.
    fn find_labels(&mut self) {
        if self.claims.first() != Some(&None) {
            return;
        }
        let first = &self.samples[0];
        let is_index = self.table.header && self.header(0).is_empty() && first.is_key();
        let name = self.holder(Role::Name);
        if !self.is_labelled() && first.filled().any(|cell| !roles::is_value(cell)) && !first.counts() {
            self.guess(0, Role::Name);
        } else if (is_index || first.counts()) && self.holder(Role::Id).is_none() {
            // Jobs that have numbers for names are referred to by those.
            let is_needed = name.is_none_or(|name| self.samples[name].is_text());
            if is_needed && (is_index || name.is_none() && self.columns().len() > 1) {
                self.guess(0, Role::Id);
            }
        }
    }

    fn find_release(&mut self) {
        let rises =
            |&column: &usize| self.samples[column].rises() && !(column == 0 && self.samples[0].counts());
        let column = self.unknown().find(rises).filter(|_| self.holder(Role::Release).is_none());
        // Two rows are enough for a proposal where the user is asked anyway.
        let matters = |&column: &usize| self.samples[column].is_telling() || !self.is_complete();
        if let Some(column) = column.filter(matters) {
            self.guess(column, Role::Release);
            self.ask(column, "has no known header, but rises from 0 as release dates do");
        }
    }

    /// A column that lists other jobs holds links, but only its header could tell which way they run.
    fn find_links(&mut self) {
        if self.holder(Role::After).or(self.holder(Role::Successors)).is_some() {
            return;
        }
        let mut keys = Keys::default();
        for column in [Role::Name, Role::Id].into_iter().filter_map(|role| self.holder(role)) {
            keys.extend(self.samples[column].cells.iter().map(|cell| names::read(cell)).zip(0..));
        }
        if let Some(column) = self.holder(Role::Parent).filter(|&column| self.links(column, &keys).is_some())
        {
            self.ask(column, "could name a predecessor or the summary task that a job belongs to");
        }
        let found = self.unknown().find_map(|column| Some((column, self.links(column, &keys)?)));
        if let Some((column, role)) = found {
            self.guess(column, role);
            self.ask(column, "has no known header, but lists jobs as predecessors or successors would");
        }
    }

    /// The likelier role of a column if its cells are lists of other jobs, and some job has none.
    fn links(&self, column: usize, keys: &Keys) -> Option<Role> {
        let sample = &self.samples[column];
        let mut upward = 0;
        let mut downward = 0;
        let mut has_free_job = false;
        for (job, cell) in sample.cells.iter().enumerate() {
            // A long table may list jobs beyond the sample.
            let listed = match after::listed(cell, keys, None) {
                Ok(listed) if !listed.jobs.contains(&job) => listed.jobs,
                Err(_) if sample.cells.len() < self.table.rows.len() / 2 => continue,
                _ => return None,
            };
            has_free_job |= listed.is_empty();
            upward += listed.iter().filter(|&&other| other < job).count();
            downward += listed.iter().filter(|&&other| other > job).count();
        }
        let is_chance = sample.is_numeric() && upward > 0 && downward > 0;
        let role = if downward > upward { Role::Successors } else { Role::After };
        (has_free_job && upward + downward > 0 && !is_chance).then_some(role)
    }

    fn is_complete(&self) -> bool {
        roles::is_complete(&roles::settle(&self.claims).roles)
    }

    /// Proposes a column for the time if no header does.
    fn find_time(&mut self) {
        if self.is_complete() {
            return;
        }
        let labels = self.table.columns.iter().map(|column| self.table.label(column));
        let found = text::list(labels, 15);
        self.question = Some(format!(
            "no header names the processing time (there are {found}); say what each column holds"
        ));
        let free = self.columns().filter(|&c| self.claims[c].is_none() && self.samples[c].is_numeric());
        let flaws = |&column: &usize| {
            let sample = &self.samples[column];
            let is_hinted = words(self.header(column)).iter().any(|word| among(word, "time duration"));
            (sample.rises() || sample.counts(), header::is_unrelated(self.header(column)), !is_hinted)
        };
        if let Some(column) = free.min_by_key(flaws) {
            self.guess(column, Role::Time);
        }
    }
}
