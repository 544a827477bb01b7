//! Numbers with the decimal mark and the thousands separator of their table.

use super::{Decimal, Refusal, Role, grid::Format, outcome::Outcome, view::Table};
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

/// Whether a cell is a number under either decimal mark.
pub fn is_number(text: &str) -> bool {
    readings(text) != [None, None]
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

impl<'a> Numbers<'a> {
    /// Learns the table's decimal mark from the cells that fit only one.
    pub fn new(table: &'a Table, chosen: Option<Decimal>, warnings: &mut Vec<String>) -> Self {
        let (mut point, mut comma, mut open) = (false, false, None);
        for role in Role::ALL.into_iter().filter(|&role| role.is_numeric() && table.column(role).is_some()) {
            let fields = table.rows.iter().map(|&row| table.field(row, role));
            for field in fields.filter(|field| !field.stored_number && field.text.contains(['.', ','])) {
                match readings(field.text) {
                    [Some(_), None] => point = true,
                    [None, Some(_)] => comma = true,
                    [Some(_), Some(_)] => {
                        open = open.filter(|text: &&str| text.contains(',')).or(Some(field.text))
                    }
                    [None, None] => {}
                }
            }
        }
        let format = table.side.grid.format;
        let usual = match (point, comma, open) {
            (true, false, _) => Some(Decimal::Point),
            (false, true, _) => Some(Decimal::Comma),
            // Semicolons are what spreadsheets write where the comma is the decimal mark.
            (false, false, Some(text)) if !text.contains(',') && format != Format::Delimited(b';') => {
                if chosen.is_none() && matches!(format, Format::Delimited(b'\t') | Format::Workbook) {
                    warnings.push(format!("The point in {} is read as a decimal point.", quote(text)));
                }
                Some(Decimal::Point)
            }
            _ => None,
        };
        Self { table, chosen, usual }
    }

    /// The number in a cell.
    pub fn read(&self, row: usize, role: Role) -> Outcome<f64> {
        let field = self.table.field(row, role);
        let chosen = if field.stored_number { Some(Decimal::Point) } else { self.chosen };
        let doubt = |cause: &str| {
            Err(Refusal::doubt(self.table.at(row, role, cause), "--decimal point or --decimal comma"))
        };
        match (readings(field.text), chosen, chosen.or(self.usual)) {
            ([None, None], ..) if field.text.is_empty() => {
                Err(self.table.fault(row, role, "a number is missing"))
            }
            ([None, None], ..) => {
                Err(self.table.fault(row, role, &format!("{} is not a number", quote(field.text))))
            }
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
