//! What the tests of the table reader share.

use std::io::{Cursor, Write};

use stochsched::table::{Choices, Import, Reading, Refusal, examine, write_jobs};
use zip::{ZipWriter, write::SimpleFileOptions};

/// A file below `tests/data`.
pub fn data(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn fixture(name: &str) -> Vec<u8> {
    data(&format!("tables/{name}"))
}

/// The reading under choices that are given in JSON, those of its `form` beside the others.
pub fn reading(input: impl AsRef<[u8]>, json: &str) -> Reading {
    let mut choices: Choices = serde_json::from_str(json).unwrap();
    choices.form = serde_json::from_str(json).unwrap();
    examine(input.as_ref(), &choices)
}

/// The roles that the columns get, or are proposed to get.
#[track_caller]
pub fn roles(input: impl AsRef<[u8]>) -> String {
    reading(input, "{}").preview.unwrap().roles.iter().map(|role| role.key()).collect::<Vec<_>>().join(",")
}

#[track_caller]
pub fn open_with(input: impl AsRef<[u8]>, json: &str) -> Import {
    let shown = String::from_utf8_lossy(input.as_ref());
    reading(&input, json).result.unwrap_or_else(|refusal| panic!("{shown:.300}\n{refusal:?}"))
}

#[track_caller]
pub fn open(input: impl AsRef<[u8]>) -> Import {
    open_with(input, "{}")
}

#[track_caller]
pub fn refuse_with(input: impl AsRef<[u8]>, json: &str) -> Refusal {
    let refusal = *reading(&input, json).result.expect_err(&String::from_utf8_lossy(input.as_ref()));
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

/// Checks that the reader asks, for this cause and naming this flag.
#[track_caller]
pub fn assert_asks(input: impl AsRef<[u8]>, cause: &str, flag: &str) {
    let refusal = refuse(input);
    assert_has(&refusal.message, cause);
    assert_has(&refusal.flag.unwrap_or_default(), flag);
    assert!(refusal.preview.is_some());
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

/// The parts of a workbook with these named sheets. Styles 1 to 5 show a date, `h:mm`, `[h]:mm`, days and hours.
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
    let formats = r#"<numFmt numFmtId="164" formatCode="0 &quot;days&quot;"/><numFmt numFmtId="165" formatCode="0.0\ \h"/>"#;
    let styles = [0, 14, 20, 46, 164, 165].map(|format| format!("<xf numFmtId=\"{format}\"/>")).concat();
    let styles = format!("<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>");
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".into(), styles),
    ]);
    parts.into_iter().map(|(name, xml)| (name, xml.into_bytes())).collect()
}

/// The parts with `old` replaced by `new` wherever it occurs.
pub fn amended(mut parts: Vec<(String, Vec<u8>)>, old: &str, new: &str) -> Vec<(String, Vec<u8>)> {
    for (_, xml) in &mut parts {
        *xml = String::from_utf8_lossy(xml).replace(old, new).into_bytes();
    }
    parts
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
