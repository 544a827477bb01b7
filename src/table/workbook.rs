//! The cells of an xlsx workbook, read as a stream and within the limits.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::{
    ReadOptions, Refusal,
    grid::{Builder, Format, Grid},
    layout,
    outcome::Outcome,
    roles,
};
use crate::{error::quote, model::limits, text};

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of .xls files and of workbooks with a password.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";
/// Sheets that are searched for a job table; a later one must be chosen by name.
const SHEETS: usize = 32;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Whether the bytes are a spreadsheet's own file of any kind.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND)
}

/// The chosen sheet, or else the only one that holds a job table, or else the first that holds anything.
pub fn read(bytes: &[u8], options: &ReadOptions, warnings: &mut Vec<String>) -> Outcome<Grid> {
    inspect(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed: Vec<_> =
        workbook.sheets_metadata().iter().filter(|s| s.typ == SheetType::WorkSheet).collect();
    listed.retain(|sheet| {
        sheet.visible == SheetVisible::Visible || options.sheet.as_ref() == Some(&sheet.name)
    });
    let sheets: Vec<String> = listed.into_iter().map(|sheet| sheet.name.clone()).collect();
    let names = |sheets: &[String]| text::list(sheets.iter().map(|name| quote(name)), 12);
    if let Some(name) = options.sheet.as_ref().filter(|name| sheets.contains(name)) {
        return cells(&mut workbook, name, &sheets);
    }
    let (mut best, mut tables, mut fault) = (None, Vec::new(), None);
    for name in sheets.iter().take(SHEETS) {
        match cells(&mut workbook, name, &sheets) {
            Ok(grid) if grid.rows.is_empty() => {}
            Ok(grid) => {
                let is_table = [false, true].into_iter().any(|turned| roles::holds_jobs(grid.side(turned)));
                if best.is_none() || is_table && tables.is_empty() {
                    best = Some(grid);
                }
                tables.extend(is_table.then(|| name.clone()));
            }
            Err(refusal) => fault = fault.or(Some(refusal)),
        }
    }
    let grid = match (best, fault) {
        (_, Some(fault)) if tables.is_empty() => return Err(fault),
        (Some(grid), _) => grid,
        (None, _) => return Err(Refusal::fault("the workbook is empty")),
    };
    let doubt = match &options.sheet {
        Some(name) => format!("there is no sheet {}; the workbook has {}", quote(name), names(&sheets)),
        None if tables.len() > 1 => {
            format!("the sheets {} each hold a job table; choose one", names(&tables))
        }
        None => {
            if let Some(name) = grid.sheet.as_ref().filter(|_| sheets.len() > 1) {
                warnings.push(format!("Of {} sheets, only {} was read.", sheets.len(), quote(name)));
            }
            return Ok(grid);
        }
    };
    Err(Refusal::doubt(doubt, "--sheet NAME").showing(layout::arrange(&grid, options)?.0.preview()))
}

fn damaged(cause: impl ToString) -> Box<Refusal> {
    let cause = text::shorten(&cause.to_string(), 120);
    Refusal::fault(format!("the file is damaged or is not an xlsx workbook ({cause})"))
}

/// Refuses other formats, and measures the parts by unpacking them: their stated sizes may be false.
fn inspect(bytes: &[u8]) -> Outcome<()> {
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
    let (mut left, mut content) = (limits::UNPACKED_BYTES as u64, Vec::new());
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
    Ok(())
}

/// An estimate of the memory that styles take: each tag may become one, with its own copy of a name.
fn style_bytes(xml: &[u8]) -> usize {
    let tags = || xml.split(|&byte| byte == b'<');
    tags().count().saturating_mul(tags().map(<[u8]>::len).max().unwrap_or(0).max(400))
}

fn cells(workbook: &mut Workbook, sheet: &str, sheets: &[String]) -> Outcome<Grid> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut cells = Builder::default();
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let mut push = |text: &str, number| cells.push(row as usize, column as usize, text, number);
        match cell.get_value() {
            DataRef::Empty => Ok(()),
            DataRef::Int(value) => push(&value.to_string(), true),
            DataRef::Float(value) => push(&text::exact(*value), true),
            DataRef::SharedString(text) => push(text, false),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                push(text, false)
            }
            DataRef::Bool(value) => push(&value.to_string(), false),
            DataRef::Error(error) => push(&error.to_string(), false),
            // The stored count of days is not what the user sees, so it must not pass as a number.
            DataRef::DateTime(value) => {
                push(&format!("date or clock time {}", text::exact(value.as_f64())), false)
            }
        }?;
    }
    let mut grid = cells.finish(Format::Workbook)?;
    (grid.sheet, grid.sheets) = (Some(sheet.to_owned()), sheets.to_vec());
    Ok(grid)
}
