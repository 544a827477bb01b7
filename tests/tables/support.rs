//! What the tests of the table reader share.

use std::io::{Cursor, Write};

use stochsched::table::{Import, ReadOptions, Refusal, read, write_jobs};
use zip::{ZipWriter, write::SimpleFileOptions};

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/tables/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Options from their JSON, as the page sends them.
pub fn options(json: &str) -> ReadOptions {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
pub fn open_with(input: impl AsRef<[u8]>, json: &str) -> Import {
    let shown = String::from_utf8_lossy(input.as_ref());
    read(input.as_ref(), &options(json)).unwrap_or_else(|refusal| panic!("{shown:.300}\n{refusal:?}"))
}

#[track_caller]
pub fn open(input: impl AsRef<[u8]>) -> Import {
    open_with(input, "{}")
}

#[track_caller]
pub fn refuse_with(input: impl AsRef<[u8]>, json: &str) -> Refusal {
    let refusal = *read(input.as_ref(), &options(json)).expect_err("the input must be refused");
    assert!(!refusal.message.contains("--"), "a message names no flag: {}", refusal.message);
    refusal
}

#[track_caller]
pub fn refuse(input: impl AsRef<[u8]>) -> Refusal {
    refuse_with(input, "{}")
}

/// The jobs as `name,time,weight,release,after`, set apart by ` / `.
pub fn jobs(import: &Import) -> String {
    write_jobs(&import.scenario).lines().skip(1).collect::<Vec<_>>().join(" / ").replace('"', "")
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{text:?} lacks {part:?}");
}

#[track_caller]
pub fn assert_warns(import: &Import, part: &str) {
    assert_has(&import.warnings.join("\n"), part);
}

pub fn zip(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The XML of the cells of a comma-separated text; what parses as a number is stored as one.
pub fn sheet(table: &str) -> String {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) if text.starts_with('<') => text.to_owned(),
        Err(_) => format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    };
    table
        .lines()
        .map(|line| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>()))
        .collect()
}

/// The parts of a workbook with these named sheets. Style 1 is a date.
pub fn parts(sheets: &[(&str, String)]) -> Vec<(String, Vec<u8>)> {
    let link = |id: &str, kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!("<Relationship Id=\"{id}\" Type=\"{kind}\" Target=\"{target}\"/>")
    };
    let (mut parts, mut listed, mut links) = (Vec::new(), String::new(), String::new());
    for (k, (name, cells)) in sheets.iter().enumerate() {
        listed += &format!("<sheet name=\"{name}\" sheetId=\"{k}\" r:id=\"s{k}\"/>");
        links += &link(&format!("s{k}"), "worksheet", &format!("worksheets/{k}.xml"));
        parts.push((
            format!("xl/worksheets/{k}.xml"),
            format!("<worksheet><sheetData>{cells}</sheetData></worksheet>"),
        ));
    }
    let root = link("w", "officeDocument", "xl/workbook.xml");
    let styles = "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>";
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".into(), styles.into()),
    ]);
    parts.into_iter().map(|(name, xml)| (name, xml.into_bytes())).collect()
}

/// A seeded generator (SplitMix64).
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    pub fn below(&mut self, n: usize) -> usize {
        (self.bits() % n as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}

/// `usual` rounds, times the environment's `FUZZ_SCALE` for a longer run.
pub fn rounds(usual: u64) -> u64 {
    usual * std::env::var("FUZZ_SCALE").map_or(1, |scale| scale.parse().unwrap())
}
