//! What a workbook's XML says about its cells besides their values: formulas, merging and hiding.

use std::io::{BufReader, Cursor};

use quick_xml::{
    Reader, XmlVersion,
    events::{BytesStart, Event},
};
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::cells::{Area, CELLS};
use crate::{Error, Result};

/// Columns in a sheet.
const WIDTH: usize = 16_384;

/// What a cell's formula is declared to give.
#[derive(Clone, Copy, PartialEq)]
pub enum Formula {
    /// Text, which may rightly be empty.
    Text,
    /// Anything else.
    Other,
}

/// The markup of one sheet. Rows and columns count from 0.
#[derive(Default)]
pub struct Markup {
    /// The cells with a formula, by row and column.
    pub formulas: FxHashMap<(usize, usize), Formula>,
    /// The merged cells.
    pub merged: Vec<Area>,
    /// The hidden rows, in order.
    pub hidden_rows: Vec<usize>,
    /// The hidden columns, in order.
    pub hidden_columns: Vec<usize>,
}

/// The parts of a workbook.
pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// Each sheet's name, and the end of the path of its part.
    parts: Vec<(String, String)>,
    /// Whether the workbook asks to be recalculated when it is opened.
    pub is_stale: bool,
}

impl<'a> Package<'a> {
    /// Reads the list of sheets.
    ///
    /// # Errors
    ///
    /// If that part is damaged.
    pub fn new(archive: ZipArchive<Cursor<&'a [u8]>>) -> Result<Self> {
        let mut package = Self { archive, parts: Vec::new(), is_stale: false };
        let mut targets = FxHashMap::default();
        package.scan("workbook.xml.rels", &mut |tag| {
            targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
        })?;
        let mut parts = Vec::new();
        let mut is_stale = false;
        package.scan("workbook.xml", &mut |tag| match tag.local_name().as_ref() {
            "sheet" => parts
                .extend(attribute(tag, "name").zip(attribute(tag, "id").and_then(|id| targets.remove(&id)))),
            "calcPr" => is_stale = is_set(tag, "fullCalcOnLoad"),
            _ => {}
        })?;
        Ok(Self { parts, is_stale, ..package })
    }

    /// The markup of the sheet with this name.
    ///
    /// # Errors
    ///
    /// If its part is missing or damaged.
    pub fn markup(&mut self, sheet: &str) -> Result<Markup> {
        let part = self.parts.iter().find(|(name, _)| name == sheet).map(|(_, part)| part.clone());
        let mut markup = Markup::default();
        // How far the hidden columns reach that begin at each one.
        let mut reach = vec![0; WIDTH];
        // A row or a cell that does not give its position follows the one before.
        let mut next_row = 0;
        let mut next_cell = (0, 0);
        let mut cell = ((0, 0), Formula::Other);
        self.scan(&part.ok_or_else(|| Error::new("a sheet is missing"))?, &mut |tag| {
            let index = |key| attribute(tag, key)?.parse::<usize>().ok()?.checked_sub(1);
            match tag.local_name().as_ref() {
                "row" => {
                    let row = index("r").unwrap_or(next_row);
                    markup.hidden_rows.extend(is_set(tag, "hidden").then_some(row));
                    next_row = row.saturating_add(1);
                    next_cell = (row, 0);
                }
                "c" => {
                    let at = attribute(tag, "r").and_then(|name| position(&name)).unwrap_or(next_cell);
                    let is_text = attribute(tag, "t").is_some_and(|kind| kind == "str");
                    cell = (at, if is_text { Formula::Text } else { Formula::Other });
                    next_cell.1 = at.1.saturating_add(1);
                }
                "f" if tag.name().prefix().is_none_or(|prefix| prefix.as_ref() != "xm")
                    && markup.formulas.len() < CELLS =>
                {
                    markup.formulas.insert(cell.0, cell.1);
                }
                "col" if is_set(tag, "hidden") => {
                    if let Some(end) = index("min").and_then(|first| reach.get_mut(first)) {
                        *end = index("max").map_or(0, |last| last + 1);
                    }
                }
                "mergeCell" => markup.merged.extend(attribute(tag, "ref").and_then(|range| area(&range))),
                _ => {}
            }
        })?;
        markup.hidden_rows.sort_unstable();
        let mut end = 0;
        for (column, reach) in reach.into_iter().enumerate() {
            end = end.max(reach);
            if column < end {
                markup.hidden_columns.push(column);
            }
        }
        Ok(markup)
    }

    /// Visits the opening tags of the part whose path has this ending.
    fn scan(&mut self, ending: &str, visit: &mut dyn FnMut(&BytesStart)) -> Result<()> {
        let ending = format!("/{}", ending.trim_start_matches(['/', '.']).to_lowercase());
        let is_wanted = |index: &usize| {
            let path = self.archive.name_for_index(*index).and_then(|name| name.ok());
            path.is_some_and(|path| format!("/{}", path.to_lowercase().replace('\\', "/")).ends_with(&ending))
        };
        let index = (0..self.archive.len()).find(is_wanted).ok_or_else(|| Error::new("a part is missing"))?;
        let part = self.archive.by_index(index).map_err(|cause| Error::new(cause.to_string()))?;
        let mut reader = Reader::from_reader(BufReader::new(part));
        reader.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer).map_err(|cause| Error::new(cause.to_string()))? {
                Event::Start(tag) | Event::Empty(tag) => visit(&tag),
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }
}

fn attribute(tag: &BytesStart, key: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found = attributes
        .with_checks(false)
        .map_while(|found| found.ok())
        .find(|found| found.key.local_name().as_ref() == key)?;
    Some(found.normalized_value(XmlVersion::default()).ok()?.into_owned())
}

fn is_set(tag: &BytesStart, key: &str) -> bool {
    attribute(tag, key).is_some_and(|value| value == "1" || value == "true")
}

/// The row and column of a name such as `B7`.
fn position(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic())?);
    let place = |sum: usize, letter: u8| {
        sum.checked_mul(26)?.checked_add(usize::from(letter.to_ascii_uppercase() - b'A') + 1)
    };
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, letters.bytes().try_fold(0, place)?.checked_sub(1)?))
}

fn area(range: &str) -> Option<Area> {
    let (first, last) = range.split_once(':')?;
    let (top, left) = position(first)?;
    let (bottom, right) = position(last)?;
    Some(Area { rows: top..=bottom, columns: left..=right })
}
