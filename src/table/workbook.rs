//! The cells of an xlsx workbook, read as a stream and within the limits.

use std::io::{Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::{
    Choices, Refusal,
    cells::{Builder, Cells, Format, Kind},
    layout,
    markup::{Formula, Package},
    reading::{Attempt, Notes},
    roles, units,
};
use crate::{error::quote, model::limits, text};

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of .xls files and of workbooks with a password.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";
/// Sheets that are searched for a job table; a later one must be chosen by name.
const SHEETS: usize = 32;
/// The days up to the year 10000, past which a spreadsheet shows no date.
const DAYS: f64 = 2_958_466.0;
/// What stands for a formula that has no value.
const UNCOMPUTED: &str = "=…";

/// An open workbook: its values, and the markup that tells what they are worth.
struct Workbook<'a> {
    values: Xlsx<Cursor<&'a [u8]>>,
    package: Package<'a>,
}

/// Whether the bytes are a spreadsheet's own file of any kind.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND)
}

/// The chosen sheet, or else the only one that holds a job table, or else the first that holds anything.
///
/// # Errors
///
/// If the file is damaged, too large or of another format, or the sheet is in doubt.
pub fn read(bytes: &[u8], choices: &Choices, notes: &mut Notes) -> Attempt<Cells> {
    let options = &choices.form;
    let archive = inspect(bytes)?;
    let values = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut workbook = Workbook { values, package: Package::new(archive).map_err(damaged)? };
    let mut listed: Vec<_> =
        workbook.values.sheets_metadata().iter().filter(|s| s.typ == SheetType::WorkSheet).collect();
    listed.retain(|sheet| {
        sheet.visible == SheetVisible::Visible || options.sheet.as_ref() == Some(&sheet.name)
    });
    let sheets: Vec<String> = listed.into_iter().map(|sheet| sheet.name.clone()).collect();
    let names = |sheets: &[String]| text::list(sheets.iter().map(|name| quote(name)), 12);
    if let Some(name) = options.sheet.as_ref().filter(|name| sheets.contains(name)) {
        return sheet_cells(&mut workbook, name, &sheets);
    }
    let mut best = None;
    let mut tables = Vec::new();
    let mut fault = None;
    for name in sheets.iter().take(SHEETS) {
        match sheet_cells(&mut workbook, name, &sheets) {
            Ok(cells) if cells.rows.is_empty() => {}
            Ok(cells) => {
                let is_table = [false, true].into_iter().any(|turned| roles::holds_jobs(cells.side(turned)));
                if best.is_none() || is_table && tables.is_empty() {
                    best = Some(cells);
                }
                tables.extend(is_table.then(|| name.clone()));
            }
            Err(refusal) => fault = fault.or(Some(refusal)),
        }
    }
    let cells = match (best, fault) {
        (_, Some(fault)) if tables.is_empty() => return Err(fault),
        (Some(cells), _) => cells,
        (None, _) => return Err(Refusal::fault("the workbook is empty")),
    };
    let doubt = match &options.sheet {
        Some(name) => format!("there is no sheet {}; the workbook has {}", quote(name), names(&sheets)),
        None if tables.len() > 1 => {
            format!("the sheets {} each hold a job table; choose one", names(&tables))
        }
        None => {
            if let Some(name) = cells.sheet.as_ref().filter(|_| sheets.len() > 1) {
                notes.warn(format!("Of {} sheets, only {} was read.", sheets.len(), quote(name)));
            }
            return Ok(cells);
        }
    };
    let (table, _) = layout::arrange(&cells, choices, &mut Notes::default())?;
    Err(Refusal::doubt(doubt, "--sheet NAME").showing(table.preview()))
}

fn damaged(cause: impl ToString) -> Box<Refusal> {
    let cause = text::shorten(&cause.to_string(), 120);
    Refusal::fault(format!("the file is damaged or is not an xlsx workbook ({cause})"))
}

/// Refuses other formats, and measures the parts by unpacking them: their stated sizes may be false.
fn inspect(bytes: &[u8]) -> Attempt<ZipArchive<Cursor<&[u8]>>> {
    let other = |what| Err(Refusal::fault(format!("{what} cannot be read; save the sheet as xlsx or CSV")));
    if bytes.starts_with(COMPOUND) {
        return other("an .xls file or a workbook with a password");
    }
    let too_large = || Refusal::fault("the workbook is too large; the limit is 50 MB unpacked");
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    for (part, what) in [("content.xml", "an .ods file"), ("xl/workbook.bin", "an .xlsb file")] {
        if archive.index_for_name(part).is_some() {
            return other(what);
        }
    }
    let mut left = limits::UNPACKED_BYTES as u64;
    let mut content = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > left {
            return Err(too_large());
        }
        let is_styles = part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml");
        content.clear();
        part.take(left + 1).read_to_end(&mut content).map_err(damaged)?;
        left = left.checked_sub(content.len() as u64).ok_or_else(too_large)?;
        if is_styles && style_bytes(&content) > 4 * limits::UNPACKED_BYTES {
            return Err(Refusal::fault("the workbook has too many cell styles; save the sheet as CSV"));
        }
    }
    Ok(archive)
}

/// An estimate of the memory that styles take: each tag may become one, with its own copy of a name.
fn style_bytes(xml: &[u8]) -> usize {
    let tags = || xml.split(|&byte| byte == b'<');
    tags().count().saturating_mul(tags().map(<[u8]>::len).max().unwrap_or(0).max(400))
}

fn sheet_cells(workbook: &mut Workbook, sheet: &str, sheets: &[String]) -> Attempt<Cells> {
    let markup = workbook.package.markup(sheet).map_err(damaged)?;
    let mut reader = workbook.values.worksheet_cells_reader(sheet).map_err(damaged)?;
    let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
    let units: Vec<_> = formats.map(|format| units::in_format(&format?.format_code)).collect();
    let mut builder = Builder::default();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let position = (row as usize, column as usize);
        let mut push = |text: &str, kind| builder.push(position.0, position.1, text, kind);
        let amount = |number: f64| match units.get(style).copied().flatten() {
            Some(unit) => format!("{} {unit}", text::exact(number)),
            None => text::exact(number),
        };
        let formula = markup.formulas.get(&position);
        match cell.get_value() {
            DataRef::Empty if formula == Some(&Formula::Other) => push(UNCOMPUTED, Kind::Uncomputed),
            // A program that writes formulas without computing them stores 0, and asks for a recalculation.
            DataRef::Float(0.0) | DataRef::Int(0) if formula.is_some() && workbook.package.is_stale => {
                push(UNCOMPUTED, Kind::Uncomputed)
            }
            DataRef::Empty => Ok(()),
            DataRef::Int(value) => push(&amount(*value as f64), Kind::Number),
            DataRef::Float(value) => push(&amount(*value), Kind::Number),
            DataRef::SharedString(text) => push(text, Kind::Text),
            DataRef::String(text) | DataRef::DurationIso(text) => push(text, Kind::Text),
            DataRef::DateTimeIso(text) => push(text, Kind::Date),
            DataRef::Bool(value) => push(&value.to_string(), Kind::Text),
            DataRef::Error(error) => push(&error.to_string(), Kind::Error),
            DataRef::DateTime(value) => {
                let (text, kind) = moment(value);
                let is_stale = value.as_f64() == 0.0 && formula.is_some() && workbook.package.is_stale;
                if is_stale { push(UNCOMPUTED, Kind::Uncomputed) } else { push(&text, kind) }
            }
        }?;
    }
    let mut cells = builder.finish(Format::Workbook)?;
    cells.merge(&markup.merged)?;
    cells.hidden_rows = markup.hidden_rows;
    cells.hidden_columns = markup.hidden_columns;
    cells.sheet = Some(sheet.to_owned());
    cells.sheets = sheets.to_vec();
    Ok(cells)
}

/// A date, a time of day or a duration as the user sees it, for the stored count of days is not that.
fn moment(value: &ExcelDateTime) -> (String, Kind) {
    let days = value.as_f64();
    if value.is_duration() || (0.0..1.0).contains(&days) {
        let milliseconds = (days * 86_400_000.0).round();
        let minutes = format!("{} min", text::exact(milliseconds / 60_000.0));
        return (minutes, if value.is_duration() { Kind::Number } else { Kind::Clock });
    }
    if !(1.0..DAYS).contains(&days) {
        return (text::exact(days), Kind::Date);
    }
    let (year, month, day, ..) = value.to_ymd_hms_milli();
    (format!("{year}-{month:02}-{day:02}"), Kind::Date)
}
