//! A row's processing time, from whichever columns state it.

use super::{
    Role,
    numbers::{self, Numbers},
    reading::Attempt,
    view::Table,
};
use crate::{
    model::{Family, Time, expression, limits, spoken::is_spoken},
    text,
};

const SPREADS: [Role; 4] = [Role::Sd, Role::Variance, Role::Cv, Role::Cv2];
const GAMMA: &str = "A time given by its mean and spread is taken to be gamma distributed; \
                     a column \"distribution\" can name another family.";
const PERT: &str = "A three-point estimate is taken as a PERT distribution.";
const UNIFORM: &str =
    "A time given by only its least and greatest value is taken to be uniformly distributed.";
const FIXED: &str = "A mean without a spread or a distribution is taken as a fixed time.";

/// Reads the times of one table, and remembers what it assumed and passed over.
pub struct Times<'a> {
    table: &'a Table<'a>,
    numbers: &'a Numbers<'a>,
    assumptions: Vec<String>,
    /// The roles whose cells the current row's time was made from.
    used: Vec<Role>,
    /// Each role with a cell that was not used, and the first such row.
    unused: Vec<(Role, usize)>,
}

impl<'a> Times<'a> {
    /// A reader that has assumed nothing yet.
    pub fn new(table: &'a Table, numbers: &'a Numbers) -> Self {
        Self { table, numbers, assumptions: Vec::new(), used: Vec::new(), unused: Vec::new() }
    }

    /// The time in a row.
    ///
    /// # Errors
    ///
    /// If its cells state no time, or two that differ.
    pub fn read(&mut self, row: usize) -> Attempt<Time> {
        self.used.clear();
        let time = self.stated(row)?;
        for role in Role::all().filter(|&role| role.states_time() && self.table.has(row, role)) {
            if !self.used.contains(&role) && self.unused.iter().all(|unused| unused.0 != role) {
                self.unused.push((role, row));
            }
        }
        Ok(time)
    }

    /// What was assumed and passed over in the rows read so far.
    pub fn warnings(&self) -> Vec<String> {
        let unused = self.unused.iter().filter_map(|&(role, row)| {
            let label = self.table.label(self.table.column(role)?);
            let row = self.table.side.row_name(row);
            Some(format!("{label} is ignored where other columns state the time, first in {row}."))
        });
        self.assumptions.iter().cloned().chain(unused).collect()
    }

    fn stated(&mut self, row: usize) -> Attempt<Time> {
        let table = self.table;
        let has = |role| table.has(row, role);
        let is_expression = |role| {
            let text = table.field(row, role).text;
            text.contains(['(', '[', '{', '（', '｛']) || is_spoken(text)
        };
        if let Some(role) =
            [Role::Time, Role::Family, Role::Mean].into_iter().find(|&role| is_expression(role))
        {
            self.used.push(role);
            self.numbers.require_unconverted(row, role)?;
            let read = expression::time(&numbers::ascii(table.field(row, role).text));
            let (time, note) = read.map_err(|error| table.fault(row, role, &error.message))?;
            if let Some(note) = note {
                self.note(&note);
            }
            return Ok(time);
        }
        if numbers::is_amount(table.field(row, Role::Family).text) && !has(Role::Time) && !has(Role::Mean) {
            return Ok(Time::Fixed { value: self.number(row, Role::Family)? });
        }
        let centred = has(Role::Time) || has(Role::Mean);
        let points = [Role::Min, Role::Mode, Role::Max];
        let family = if has(Role::Family) {
            self.family(row)?
        } else if points.into_iter().all(has) {
            self.assume("pert", PERT)
        } else if centred && SPREADS.into_iter().any(has) {
            self.assume("gamma", GAMMA)
        } else if has(Role::Mean) && !has(Role::Time) {
            self.assume("fixed", FIXED)
        } else if centred || !points.into_iter().any(has) {
            "fixed"
        } else if table.column(Role::Mode).is_some() {
            "pert"
        } else {
            self.assume("uniform", UNIFORM)
        };
        self.member(row, family)
    }

    /// The member of a family whose parameters are in the columns with the same keys.
    fn member(&mut self, row: usize, name: &str) -> Attempt<Time> {
        let family = Family::named(name)?;
        let is_bounded = self.table.has(row, Role::Min) || self.table.has(row, Role::Max);
        let parameters = if family.keys == ["value"] || family.keys == ["mean"] {
            vec![self.centre(row)?]
        } else if family.keys == ["mean", "sd"] {
            self.moments(row)?.to_vec()
        } else if name == "uniform" && !is_bounded {
            let [mean, sd] = self.moments(row)?;
            vec![mean - 3f64.sqrt() * sd, mean + 3f64.sqrt() * sd]
        } else if let Ok(roles) = family.keys.iter().map(|key| key.parse()).collect::<Result<Vec<Role>, _>>()
        {
            roles.into_iter().map(|role| self.number(row, role)).collect::<Attempt<_>>()?
        } else {
            let keys = family.keys.join(", ");
            let cause = format!("{name} takes its own parameters ({keys}); write the time as an expression");
            return Err(self.table.fault(row, Role::Family, &cause));
        };
        if let ("gamma", &[value, 0.0]) = (name, &parameters[..]) {
            return Ok(Time::Fixed { value });
        }
        Ok(family.with(&parameters)?)
    }

    fn note(&mut self, note: &str) {
        if self.assumptions.iter().all(|known| known != note) {
            self.assumptions.push(note.to_owned());
        }
    }

    fn assume(&mut self, family: &'static str, note: &str) -> &'static str {
        self.note(note);
        family
    }

    fn family(&mut self, row: usize) -> Attempt<&'static str> {
        self.used.push(Role::Family);
        let family = expression::family(self.table.field(row, Role::Family).text);
        family.map(|family| family.name).map_err(|error| self.table.fault(row, Role::Family, &error.message))
    }

    fn number(&mut self, row: usize, role: Role) -> Attempt<f64> {
        if self.table.column(role).is_none() {
            let cause = format!("this time needs a column for its {}", role.key());
            return Err(self.table.choose_columns(self.table.at(row, Role::Family, &cause)));
        }
        self.used.push(role);
        let value = self.numbers.read(row, role)?;
        limits::magnitude(role.key(), value).map_err(|error| self.table.fault(row, role, &error.message))?;
        Ok(value)
    }

    /// The mean, which a column "time" may hold too.
    fn centre(&mut self, row: usize) -> Attempt<f64> {
        let table = self.table;
        if !table.has(row, Role::Time) && !table.has(row, Role::Mean) {
            let present =
                [Role::Time, Role::Mean, Role::Min].into_iter().find(|&role| table.column(role).is_some());
            return Err(table.fault(row, present.unwrap_or(Role::Family), "the time is missing"));
        }
        if !table.has(row, Role::Time) {
            return self.number(row, Role::Mean);
        }
        let time = self.number(row, Role::Time)?;
        if table.has(row, Role::Mean) && self.number(row, Role::Mean)? != time {
            let cause = format!("the mean differs from the time, {}; choose one column", text::exact(time));
            return Err(table.choose_columns(table.at(row, Role::Mean, &cause)));
        }
        Ok(time)
    }

    /// The mean and the standard deviation.
    fn moments(&mut self, row: usize) -> Attempt<[f64; 2]> {
        let mean = self.centre(row)?;
        let role = SPREADS.into_iter().find(|&role| self.table.has(row, role));
        let role = role.ok_or_else(|| {
            self.table.fault(row, Role::Family, "this family needs an sd, a variance or a CV")
        })?;
        let spread = self.number(row, role)?;
        let sd = match role {
            Role::Variance => spread.sqrt(),
            Role::Cv => spread * mean,
            Role::Cv2 => spread.sqrt() * mean,
            _ => spread,
        };
        Ok([mean, sd])
    }
}
