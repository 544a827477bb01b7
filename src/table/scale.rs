//! The one unit of time that a table's numbers are converted to.

use super::{
    Calendar, Refusal, Role, Topic,
    reading::{Attempt, Notes},
    units::{self, Unit},
    view::Table,
};
use crate::text;

/// The units of one column.
struct Usage {
    role: Role,
    /// The unit in its header.
    declared: Option<Unit>,
    /// The units of its cells, from the shortest.
    written: Vec<Unit>,
}

/// Converts the times of one table.
pub struct Scale<'a> {
    table: &'a Table<'a>,
    usages: Vec<Usage>,
    calendar: Calendar,
    /// The unit of the jobs' times, if the table names any.
    pub target: Option<Unit>,
}

impl Usage {
    fn of(table: &Table, role: Role) -> Option<Self> {
        // The "min" of "time min" is no unit once it has made the column the optimistic time.
        let is_least = |&unit: &Unit| {
            (role, unit) == (Role::Min, Unit::Minute)
                && table.column(Role::Max).is_none_or(|max| max.unit.is_none())
        };
        let declared = table.column(role)?.unit.filter(|unit| !is_least(unit));
        let mut written = Vec::new();
        for &row in table.rows.iter().filter(|&&row| table.has(row, role)) {
            match units::terms(table.field(row, role).text) {
                // Zero is the same in every unit.
                Some(terms) => written.extend(terms.iter().filter(|term| term.0 != "0").map(|term| term.1)),
                None => written.extend(row_unit(table, row)),
            }
        }
        let written = Unit::all().filter(|unit| written.contains(unit)).collect();
        Some(Self { role, declared, written })
    }

    fn units(&self) -> impl Iterator<Item = Unit> {
        self.declared.into_iter().chain(self.written.iter().copied())
    }
}

fn row_unit(table: &Table, row: usize) -> Option<Unit> {
    table.has(row, Role::Unit).then(|| Unit::named(table.field(row, Role::Unit).text))?
}

impl<'a> Scale<'a> {
    /// Takes the unit in the time's header, or else the shortest in its cells.
    ///
    /// # Errors
    ///
    /// If units differ in a way that needs a calendar, and none is chosen.
    pub fn new(table: &'a Table, calendar: Option<Calendar>, notes: &mut Notes) -> Attempt<Self> {
        let usages: Vec<_> =
            Role::all().filter(|role| role.has_unit()).filter_map(|role| Usage::of(table, role)).collect();
        let target = usages.iter().find_map(|usage| usage.units().next());
        let scale = Self { table, usages, calendar: calendar.unwrap_or(Calendar::Working), target };
        if let Some(target) = target {
            scale.account(target, calendar, notes)?;
        }
        Ok(scale)
    }

    /// Tells what is converted and assumed, or asks for the calendar.
    fn account(&self, target: Unit, calendar: Option<Calendar>, notes: &mut Notes) -> Attempt<()> {
        let label = |usage: &Usage| self.table.column(usage.role).map(|column| self.table.label(column));
        let is_used = |unit: &Unit| self.usages.iter().flat_map(Usage::units).any(|used| used == *unit);
        let units: Vec<Unit> = Unit::all().filter(is_used).collect();
        let listed = text::list(units.iter().map(Unit::to_string), units.len());
        let ratio = |unit: Unit, calendar| unit.length(calendar) / target.length(calendar);
        let mut rule = "";
        if units.iter().any(|&unit| ratio(unit, Calendar::Working) != ratio(unit, Calendar::Continuous)) {
            notes.raise(Topic::Calendar);
            rule = match calendar {
                Some(Calendar::Working) => ", at 8 hours a day, 5 days a week and 20 days a month",
                Some(Calendar::Continuous) => ", at 24 hours a day, 7 days a week and 30 days a month",
                None => {
                    let question = "say whether a day has 8 hours and a week 5 days, or 24 and 7";
                    let message = format!("the table mixes {listed}; {question}");
                    return Err(Refusal::doubt(message, "--calendar working or --calendar continuous"));
                }
            };
        }
        if units.len() > 1 {
            notes.warn(format!("The units differ ({listed}); every time is converted to {target}{rule}."));
        } else if self.usages.iter().any(|usage| !usage.written.is_empty()) {
            notes.warn(format!("The times are in {target}."));
        } else {
            return Ok(());
        }
        let bare =
            self.usages.iter().filter(|usage| usage.role != Role::Family && usage.units().next().is_none());
        for label in bare.filter_map(label) {
            notes.warn(format!("{label} names no unit, and is taken to be in {target}."));
        }
        Ok(())
    }

    /// The unit of a cell that names none, if its row or its column has one.
    ///
    /// # Errors
    ///
    /// If the row's unit is unknown, or the column has several.
    pub fn implied(&self, row: usize, role: Role) -> Attempt<Option<Unit>> {
        if self.table.has(row, Role::Unit) {
            let unknown = || self.table.value_fault(row, Role::Unit, "is not a unit of time");
            return row_unit(self.table, row).map(Some).ok_or_else(unknown);
        }
        let Some(usage) = self.usages.iter().find(|usage| usage.role == role) else { return Ok(None) };
        if usage.declared.is_none() && usage.written.len() > 1 {
            return Err(self.table.value_fault(row, role, "has no unit, and its column has several"));
        }
        Ok(usage.units().next())
    }

    /// A number of `unit` in the table's unit.
    pub fn convert(&self, number: f64, unit: Unit, role: Role) -> f64 {
        let Some(target) = self.target.filter(|&target| target != unit) else { return number };
        let scaled = |number: f64| number * unit.length(self.calendar) / target.length(self.calendar);
        if role == Role::Variance { scaled(scaled(number)) } else { scaled(number) }
    }
}
