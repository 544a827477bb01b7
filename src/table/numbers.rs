//! Numbers with the decimal mark, the thousands separator and the units of their table.

use super::{
    Choices, Decimal, Refusal, Role,
    cells::{Field, Format, Kind},
    reading::{Attempt, Notes},
    scale::Scale,
    units::{self, Unit},
    view::Table,
};
use crate::{error::quote, model::expression};

/// Characters that only ever set off thousands.
const GAPS: [char; 3] = [' ', '\'', '’'];
/// Bytes in a number.
const LONGEST: usize = 400;

/// Reads the numbers of one table.
pub struct Numbers<'a> {
    table: &'a Table<'a>,
    /// The user's mark, which binds every cell.
    chosen: Option<Decimal>,
    /// The mark for cells such as `1,250` that fit either.
    usual: Option<Decimal>,
    scale: Scale<'a>,
}

/// ASCII for the digits, spaces and fractions of other keyboards.
pub fn ascii(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '！'..='～' => plain.extend(char::from_u32(u32::from(c) - 0xfee0)),
            '½' => plain.push_str(" 1/2"),
            '¼' => plain.push_str(" 1/4"),
            '¾' => plain.push_str(" 3/4"),
            '⁄' => plain.push('/'),
            _ if c.is_whitespace() => plain.push(' '),
            _ => plain.push(c),
        }
    }
    plain
}

/// A cell's number, if it has one, with a decimal point for preference.
pub fn plain(text: &str) -> Option<f64> {
    let [point, comma] = readings(text);
    point.or(comma)
}

/// Whether a cell is a number under either decimal mark, with or without a unit of time.
pub fn is_amount(text: &str) -> bool {
    rough(text).is_some()
}

/// A cell's number, or its length in working hours: good for comparing cells, not for a job.
pub fn rough(text: &str) -> Option<f64> {
    let hours = |&(number, unit): &(&str, Unit)| Some(unit.working_hours(plain(number)?));
    plain(text).or_else(|| units::terms(text)?.iter().map(hours).sum())
}

/// A cell's value with a decimal point, and with a decimal comma.
fn readings(text: &str) -> [Option<f64>; 2] {
    if text.len() > LONGEST {
        return [None, None];
    }
    let text = ascii(text);
    [('.', ','), (',', '.')].map(|(mark, separator)| reading(text.trim(), mark, separator))
}

fn reading(text: &str, mark: char, separator: char) -> Option<f64> {
    let (sign, text) = text.strip_prefix(['-', '−']).map_or(("", text), |rest| ("-", rest));
    let (whole, rest) = text.split_at(text.find([mark, '%']).unwrap_or(text.len()));
    let mut groups = whole.split(|c| c == separator || GAPS.contains(&c));
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = groups.next().is_some_and(|g| (1..=3).contains(&g.len()) && digits(g) && !g.starts_with('0'));
    let grouped = leads && groups.all(|group| group.len() == 3 && digits(group));
    let whole = if grouped { whole.replace(|c: char| !c.is_ascii_digit(), "") } else { whole.to_owned() };
    let plain = [sign, &whole, rest].concat();
    if plain.contains(separator) {
        return None;
    }
    expression::number(&plain.replace(mark, ".")).ok()
}

/// The mark that the table's cells show, or that its form suggests.
fn usual_mark(table: &Table, chosen: Option<Decimal>, notes: &mut Notes) -> Option<Decimal> {
    let mut point = false;
    let mut comma = false;
    let mut open: Option<&str> = None;
    for role in Role::all().filter(|&role| role.is_numeric() && table.column(role).is_some()) {
        let fields = table.rows.iter().map(|&row| table.field(row, role));
        for Field { text, .. } in
            fields.filter(|field| field.kind == Kind::Text && field.text.contains(['.', ',']))
        {
            let number = units::terms(text).map_or(text, |terms| terms[0].0);
            match readings(number) {
                [Some(_), None] => point = true,
                [None, Some(_)] => comma = true,
                [Some(_), Some(_)] if number.contains(['.', ',']) => {
                    open = open.filter(|text| text.contains(',')).or(Some(number));
                }
                _ => {}
            }
        }
    }
    let format = table.side.cells.format;
    match (point, comma, open) {
        (true, false, _) => Some(Decimal::Point),
        (false, true, _) => Some(Decimal::Comma),
        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        (false, false, Some(text)) if !text.contains(',') && format != Format::Delimited(b';') => {
            if chosen.is_none() && matches!(format, Format::Delimited(b'\t') | Format::Workbook) {
                notes.warn(format!("The point in {} is read as a decimal point.", quote(text)));
            }
            Some(Decimal::Point)
        }
        _ => None,
    }
}

impl<'a> Numbers<'a> {
    /// Learns the table's decimal mark from the cells that fit only one, and its unit of time.
    ///
    /// # Errors
    ///
    /// If units differ in a way that needs a calendar, and none is chosen.
    pub fn new(table: &'a Table, choices: &Choices, notes: &mut Notes) -> Attempt<Self> {
        let chosen = choices.form.decimal;
        let usual = usual_mark(table, chosen, notes);
        Ok(Self { table, chosen, usual, scale: Scale::new(table, choices.calendar, notes)? })
    }

    /// The number in a cell; a time is in the table's one unit.
    ///
    /// # Errors
    ///
    /// If the cell is no number, or its decimal mark or its unit is in doubt.
    pub fn read(&self, row: usize, role: Role) -> Attempt<f64> {
        let text = self.table.field(row, role).text;
        if let Some(terms) = units::terms(text).filter(|_| role.has_unit()) {
            let term = |&(number, unit): &(&str, Unit)| {
                Ok(self.scale.convert(self.number(row, role, number)?, unit, role))
            };
            return terms.iter().map(term).sum();
        }
        let number = self.number(row, role, text)?;
        if number == 0.0 || !role.has_unit() {
            return Ok(number);
        }
        Ok(self.scale.implied(row, role)?.map_or(number, |unit| self.scale.convert(number, unit, role)))
    }

    /// Checks that an expression, which cannot be converted, needs no converting.
    ///
    /// # Errors
    ///
    /// If its unit is in doubt or is not the table's.
    pub fn require_unconverted(&self, row: usize, role: Role) -> Attempt<()> {
        match (self.scale.implied(row, role)?, self.scale.target) {
            (Some(unit), Some(target)) if unit != target => {
                let cause = format!("an expression is not converted from {unit}; write it in {target}");
                Err(self.table.fault(row, role, &cause))
            }
            _ => Ok(()),
        }
    }

    /// The value of `text`, which is a cell or a part of it.
    fn number(&self, row: usize, role: Role, text: &str) -> Attempt<f64> {
        let is_typed = self.table.field(row, role).kind == Kind::Text;
        let chosen = if is_typed { self.chosen } else { Some(Decimal::Point) };
        let doubt = |cause: &str| {
            Err(Refusal::doubt(self.table.at(row, role, cause), "--decimal point or --decimal comma"))
        };
        match (readings(text), chosen, chosen.or(self.usual)) {
            ([None, None], ..) if text.is_empty() => Err(self.table.fault(row, role, "a number is missing")),
            ([None, None], ..) if role == Role::Time => {
                Err(self.table.value_fault(row, role, expression::NO_TIME))
            }
            ([None, None], ..) => Err(self.table.value_fault(row, role, expression::NO_NUMBER)),
            ([Some(x), _], _, Some(Decimal::Point)) | ([_, Some(x)], _, Some(Decimal::Comma)) => Ok(x),
            ([Some(x), None] | [None, Some(x)], None, _) => Ok(x),
            ([Some(x), Some(y)], ..) if x == y => Ok(x),
            ([Some(x), Some(y)], ..) => {
                doubt(&format!("this is {x} with a decimal point, but {y} with a decimal comma"))
            }
            _ => doubt("this number does not fit the chosen decimal mark"),
        }
    }
}
