//! A row's processing time, from whichever columns state it.

use super::{
    Role, header,
    numbers::{self, Numbers},
    outcome::Outcome,
    view::Table,
};
use crate::{
    model::{Family, Time, limits},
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
    assumptions: Vec<&'static str>,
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
    pub fn read(&mut self, row: usize) -> Outcome<Time> {
        self.used.clear();
        let time = self.stated(row)?;
        for role in Role::ALL.into_iter().filter(|&role| role.states_time() && self.table.has(row, role)) {
            if !self.used.contains(&role) && self.unused.iter().all(|unused| unused.0 != role) {
                self.unused.push((role, row));
            }
        }
        Ok(time)
    }

    /// What was assumed and passed over in the rows read so far.
    pub fn warnings(&self) -> Vec<String> {
        let unused = self.unused.iter().filter_map(|&(role, row)| {
            let (label, row) = (self.table.label(self.table.column(role)?), self.table.side.row_name(row));
            Some(format!("{label} is ignored where other columns state the time, first in {row}."))
        });
        self.assumptions.iter().map(|&note| note.to_owned()).chain(unused).collect()
    }

    fn stated(&mut self, row: usize) -> Outcome<Time> {
        let table = self.table;
        let has = |role| table.has(row, role);
        let is_expression = |role| table.field(row, role).text.contains(['(', '{', '（', '｛']);
        if let Some(role) =
            [Role::Time, Role::Family, Role::Mean].into_iter().find(|&role| is_expression(role))
        {
            self.used.push(role);
            let time = numbers::ascii(table.field(row, role).text).parse::<Time>();
            return time.map_err(|error| table.fault(row, role, &error.message));
        }
        if numbers::is_number(table.field(row, Role::Family).text) && !has(Role::Time) && !has(Role::Mean) {
            return Ok(Time::Fixed { value: self.number(row, Role::Family)? });
        }
        let centred = has(Role::Time) || has(Role::Mean);
        let points = [Role::Min, Role::Mode, Role::Max];
        let family = match () {
            () if has(Role::Family) => self.family(row)?,
            () if points.into_iter().all(has) => self.assume("pert", PERT),
            () if centred && SPREADS.into_iter().any(has) => self.assume("gamma", GAMMA),
            () if has(Role::Time) => "fixed",
            () if has(Role::Mean) => self.assume("fixed", FIXED),
            () if !points.into_iter().any(has) => "fixed",
            () if table.column(Role::Mode).is_some() => "pert",
            () => self.assume("uniform", UNIFORM),
        };
        self.member(row, family)
    }

    fn member(&mut self, row: usize, family: &str) -> Outcome<Time> {
        let parameters = match family {
            "fixed" | "exponential" => vec![self.centre(row)?],
            "gamma" | "lognormal" | "normal" => self.moments(row)?.to_vec(),
            "uniform" if !self.table.has(row, Role::Min) && !self.table.has(row, Role::Max) => {
                let [mean, sd] = self.moments(row)?;
                vec![mean - 3f64.sqrt() * sd, mean + 3f64.sqrt() * sd]
            }
            "uniform" => vec![self.number(row, Role::Min)?, self.number(row, Role::Max)?],
            "pert" | "triangular" => {
                vec![
                    self.number(row, Role::Min)?,
                    self.number(row, Role::Mode)?,
                    self.number(row, Role::Max)?,
                ]
            }
            _ => {
                let keys = Family::named(family)?.keys.join(", ");
                let cause =
                    format!("{family} takes its own parameters ({keys}); write the time as an expression");
                return Err(self.table.fault(row, Role::Family, &cause));
            }
        };
        Ok(match (family, &parameters[..]) {
            ("gamma", &[value, 0.0]) => Time::Fixed { value },
            _ => Family::named(family)?.with(&parameters)?,
        })
    }

    fn assume(&mut self, family: &'static str, note: &'static str) -> &'static str {
        if !self.assumptions.contains(&note) {
            self.assumptions.push(note);
        }
        family
    }

    fn family(&mut self, row: usize) -> Outcome<&'static str> {
        self.used.push(Role::Family);
        let typed = self.table.field(row, Role::Family).text;
        let key = header::words(typed).concat();
        let name = match key.as_str() {
            "deterministic" | "constant" | "const" => "fixed",
            "exp" | "expo" => "exponential",
            "gaussian" | "gauss" => "normal",
            "triangle" | "tri" => "triangular",
            "betapert" => "pert",
            key => key,
        };
        let family = Family::named(name).or_else(|_| Family::named(typed));
        family.map(|family| family.name).map_err(|error| self.table.fault(row, Role::Family, &error.message))
    }

    fn number(&mut self, row: usize, role: Role) -> Outcome<f64> {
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
    fn centre(&mut self, row: usize) -> Outcome<f64> {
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
    fn moments(&mut self, row: usize) -> Outcome<[f64; 2]> {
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
