//! Workbooks, and the limits on every kind of input.

use crate::support::*;
use stochsched::table::Topic;

fn workbook(table: &str) -> Vec<u8> {
    zip(&parts(&[("Jobs", sheet(table))]))
}

#[test]
fn the_sheet_with_the_jobs_is_found_or_asked_for() {
    let (notes, one, two) = (sheet("Read me"), sheet("name,time\nA,1"), sheet("name,time\nB,2"));
    let import = open(zip(&parts(&[("Notes", notes), ("One", one.clone())])));
    assert_eq!(jobs(&import), "A,1,1,0,");
    assert_warns(&import, "\"One\"");

    let both = zip(&parts(&[("One", one), ("Two", two)]));
    let refusal = refuse(&both);
    assert_eq!(refusal.flag.unwrap(), "--sheet NAME");
    assert_eq!(refusal.preview.unwrap().sheets, ["One", "Two"]);
    assert_eq!(jobs(&open_with(&both, r#"{"sheet": "Two"}"#)), "B,2,1,0,");
    assert_has(&refuse_with(&both, r#"{"sheet": "Six"}"#).message, "no sheet \"Six\"");
}

#[test]
fn a_stored_number_has_no_decimal_convention_and_a_date_is_no_number() {
    assert_eq!(jobs(&open_with(workbook("name,time\nA,1.125"), r#"{"decimal": "comma"}"#)), "A,1.125,1,0,");
    let message = refuse(workbook("name,time\nA,<c s=\"1\"><v>46024</v></c>")).message;
    assert_has(&message, "row 2, column B (\"time\"): \"2026-01-02\" is a date");
}

fn styled(style: u8, value: f64) -> String {
    format!("<c s=\"{style}\"><v>{value}</v></c>")
}

#[test]
fn a_date_is_refused_only_where_it_is_used() {
    let date = styled(1, 46024.0);
    assert_has(&refuse(workbook(&format!("name,time\n{date},1"))).message, "is a date");
    assert_has(&refuse(workbook(&format!("name,time,after\nA,1,{date}"))).message, "is a date");
    assert_eq!(jobs(&open(workbook(&format!("name,time,due\nA,1,{date}")))), "A,1,1,0,");
}

#[test]
fn number_formats_give_units() {
    let [clock, duration] = [styled(2, 0.0625), styled(3, 1.25)];
    assert_eq!(
        jobs(&open(workbook(&format!("name,time\nA,{clock}\nB,{duration}")))),
        "A,90,1,0, / B,1800,1,0,"
    );
    assert_has(&refuse(workbook(&format!("name,time,release\nA,1,{clock}"))).message, "time of day");
    let mixed = workbook(&format!("name,time\nA,{}\nB,{}", styled(4, 2.0), styled(5, 1.125)));
    assert_asks(&mixed, "hours and days", "--calendar");
    assert_eq!(
        jobs(&open_with(&mixed, r#"{"calendar": "working", "decimal": "comma"}"#)),
        "A,16,1,0, / B,1.125,1,0,"
    );
}

#[test]
fn a_formula_needs_its_stored_value() {
    let with =
        |header: &str, cell: &str| parts(&[("Jobs", sheet(&format!("name,time,{header}\nA,2,{cell}")))]);
    let zero = with("weight", "<c><f>B2-2</f><v>0</v></c>");
    assert_eq!(jobs(&open(zip(&zero))), "A,2,0,0,");
    let stale = amended(zero, "</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>");
    for parts in
        [stale, with("weight", "<c><f>B2</f></c>"), with("after", "<c><f t=\"shared\" si=\"0\"/><v/></c>")]
    {
        let message = refuse(zip(&parts)).message;
        assert!(message.starts_with("row 2, column C") && message.contains("without its value"), "{message}");
    }
    assert_eq!(jobs(&open(zip(&with("after", "<c t=\"str\"><f>T(1)</f><v></v></c>")))), "A,2,1,0,");
    assert_eq!(jobs(&open(zip(&with("cost", "<c><f>B2</f></c>")))), "A,2,1,0,");
    assert_eq!(jobs(&open(workbook("name,time\nA,2\nTotal,<c><f>B2</f></c>"))), "A,2,1,0,");
}

#[test]
fn an_error_value_is_no_name_and_no_empty_list() {
    let error = "<c t=\"e\"><v>#REF!</v></c>";
    for input in [workbook(&format!("name,time,after\nA,1,{error}")), "name,time\n#REF!,1\n".into()] {
        assert_has(&refuse(input).message, "\"#REF!\" is a spreadsheet's error");
    }
}

#[test]
fn merged_cells_hold_for_all_that_they_cover() {
    let merged = |table: &str, areas: &str| {
        let areas: String = areas.split(' ').map(|area| format!("<mergeCell ref=\"{area}\"/>")).collect();
        let tail = format!("</sheetData><mergeCells>{areas}</mergeCells>");
        zip(&amended(parts(&[("Jobs", sheet(table))]), "</sheetData>", &tail))
    };
    let plan = "Plan\nJob,Duration,,,Weight\n,min,mode,max\nPhase one\nA,1,2,6,5\nB,3";
    let import = open(merged(plan, "A1:E1 A2:A3 B2:D2 E2:E3 A4:E4 E5:E1048576 B6:D6"));
    assert_eq!(jobs(&import), "A,pert(1, 2, 6),5,0, / B,pert(3, 3, 3),5,0,");
    assert_warns(&import, "headings: row 4 (\"Phase one\")");
    assert_eq!(jobs(&open(merged("job,A,B\ntime,1,2\nweight,4", "B3:C3"))), "A,1,4,0, / B,2,4,0,");
}

#[test]
fn what_is_hidden_is_named_and_can_be_left_out() {
    let bytes = data("tables-varied/hidden-row.xlsx");
    assert_warns(&open(&bytes), "Read, though hidden in the workbook: row 3 (\"B\")");
    assert_eq!(reading(&bytes, "{}").topics, [Topic::Hidden]);
    assert_eq!(jobs(&open_with(&bytes, r#"{"skip_hidden": true}"#)), "A,2,1,0, / C,4,1,0,");
    let hiding = |table: &str| {
        let columns = "<cols><col min=\"3\" max=\"16384\" hidden=\"1\"/></cols><sheetData>";
        zip(&amended(parts(&[("Jobs", sheet(table))]), "<sheetData>", columns))
    };
    assert_warns(&open(hiding("name,time,weight\nA,1,2")), "\"weight\" is hidden");
    assert_eq!(jobs(&open_with(hiding("job,A,B\ntime,1,2"), r#"{"skip_hidden": true}"#)), "A,1,1,0,");
}

#[test]
fn a_far_away_cell_costs_nothing() {
    let refusal = refuse(workbook("name,time\nA,1\n<c r=\"XFD1048576\"><v>7</v></c>"));
    assert_has(&refusal.message, "row 1048576");
    assert_eq!(refusal.preview.unwrap().headers, ["name", "time", "column XFD"]);
    let letter = |k: u32| char::from(b'A' + (k % 26) as u8);
    let cell = |k| format!("<c r=\"A{}{}{}\"><v>1</v></c>", letter(k / 26), letter(k), k + 1);
    assert_has(&refuse(workbook(&(0..4_000).map(cell).collect::<String>())).message, "2,000,000 cells");
}

#[test]
fn other_formats_are_named() {
    assert_has(&refuse(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1").message, ".xls");
    assert_has(&refuse(zip(&[("content.xml".into(), Vec::new())])).message, ".ods");
    assert_has(&refuse(&fixture("workbook.xlsx")[..900]).message, "damaged");
    assert_has(&refuse(b"%PDF-1.7\n").message, "neither text nor");
    assert_has(&refuse(" \n,,\n").message, "empty");
}

#[test]
fn the_unpacked_size_is_limited_whatever_the_archive_states() {
    let mut bytes = zip(&[("xl/sharedStrings.xml".into(), vec![b' '; 50_000_001])]);
    assert_has(&refuse(&bytes).message, "50 MB");
    let directory = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    for size in [22, directory + 24] {
        bytes[size..size + 4].copy_from_slice(&1000u32.to_le_bytes());
    }
    let message = refuse(&bytes).message;
    assert!(message.contains("50 MB") || message.contains("damaged"), "{message}");
}

#[test]
fn small_parts_cannot_multiply_in_memory() {
    let mut shared = parts(&[("Jobs", sheet(&"<c t=\"s\"><v>0</v></c>\n".repeat(100)))]);
    let strings = format!("<sst><si><t>{}</t></si></sst>", "x".repeat(1_000_000));
    shared.push(("xl/sharedStrings.xml".into(), strings.into()));
    assert_has(&refuse(zip(&shared)).message, "50 MB");

    assert_has(&refuse(zip(&[("xl/styles.xml".into(), "<xf/>".repeat(600_000).into())])).message, "styles");

    let text = format!("id,name,time,after\n1,{},1,\n2,B,1,{}\n", "x".repeat(100_000), "1 ".repeat(1_000));
    assert_has(&refuse(text).message, "50 MB");
}

#[test]
fn long_cells_are_read() {
    let import = open(format!("name\ttime\tafter\nA\t1\nB\t1\tA,{}", "\"A\" ".repeat(100_000)));
    assert_eq!(import.scenario.jobs[1].after.len(), 100_001);
    // Cut at its commas, this table would have too many cells.
    let import = open(format!("name\ttime\nA\t{{{}1}}\nB\t1\n", "1,".repeat(700_000)));
    assert_eq!(import.scenario.jobs[0].time.parts().1.len(), 700_001);
}

#[test]
fn the_limits_on_jobs_and_bytes_are_named() {
    let table = |jobs: usize| (0..jobs).fold("name,time\n".to_owned(), |text, j| text + &format!("J{j},1\n"));
    assert_eq!(open(table(10_000)).scenario.jobs.len(), 10_000);
    assert_has(&refuse(table(10_001)).message, "the limit is 10,000");
    assert_has(&refuse(vec![b'x'; 10_000_001]).message, "10 MB");
    let turned = |jobs| format!("p{}\nw{}\n", ",2".repeat(jobs), ",1".repeat(jobs));
    assert_eq!(open(turned(10_000)).scenario.jobs.len(), 10_000);
    assert_has(&refuse(turned(10_001)).message, "the limit is 10,000");
}
