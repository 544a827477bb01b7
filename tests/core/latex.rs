//! TikZ and LaTeX. `cargo test --test core latex -- --ignored` also runs TeX.

use std::process::Command;

use stochsched::{
    PolicyId, Scenario, View, analyze,
    chart::Shape,
    exercise::{Kind, Sheet, latex as sheets},
    latex::{escape, table},
    report::Grid,
};

use crate::support::*;

fn is_balanced(latex: &str) -> bool {
    let plain = latex.replace("\\{", "").replace("\\}", "");
    let count = |text: &str| plain.matches(text).count();
    count("{") == count("}") && count("$") % 2 == 0 && count("\\begin{") == count("\\end{")
}

#[test]
fn a_name_stays_text() {
    for (plain, written) in [
        ("a_b & 50% #1", r"a\texttt{\char95}b \& 50\% \#1"),
        (r"\input{x}", r"${\backslash}$input${\{}$x${\}}$"),
        ("^^M~$", r"\^{}\^{}M\~{}\texttt{\char36}"),
        ("a--b\n\n[c]", "a-{}-b  {[}c{]}"),
        ("Σⱼ∈A∖B μⱼ", r"${\Sigma}$${}_{j\in A\setminus B}$ ${\mu}$${{}_j}$"),
        ("f̂ 切", r"$\hat f$ \stochschedchar{切}{5207}"),
    ] {
        assert_eq!(escape(plain), written);
    }
}

#[test]
fn tikz_has_every_shape_and_text_of_the_scene_inside_a_margin() {
    let mut scenario = preset("example-4.1");
    scenario.order = None;
    scenario.jobs[2].name = "a_b & 50%".into();
    scenario.title = Some("two\nlines }".into());
    let subject = subject(scenario);
    for view in CHARTS {
        let figure = subject.computed_figure(&request(looking(view), 600.0)).unwrap();
        let tikz = figure.drawing().tikz();
        let (comments, code): (Vec<&str>, Vec<&str>) = tikz.lines().partition(|line| line.starts_with('%'));
        assert!(comments[0].starts_with("% two lines }: ") && is_balanced(&code.join("\n")), "{view:?}");
        let paths = code
            .iter()
            .filter(|line| ["\\fill", "\\draw", "\\node"].iter().any(|start| line.starts_with(start)));
        assert_eq!(paths.count(), 1 + figure.scene.shapes().len(), "{view:?}");
        assert!(tikz.contains("paperwidth=450bp") && !tikz.contains("a_b"));
        for (text, area) in figure.scene.texts() {
            assert!(
                tikz.contains(&escape(text)) && area.left >= 11.0 && area.right <= 589.0,
                "{view:?}: {text}"
            );
        }
        let own = |line: &&str| line.contains("stochschedchar{");
        assert_eq!(
            code.iter().filter(|line| line.starts_with("\\node")).copied().find(own),
            None,
            "a symbol has no LaTeX"
        );
    }
}

#[test]
fn a_bar_lies_in_tikz_where_it_lies_in_the_scene() {
    let figure = figure(preset("one-machine"), looking(View::Area));
    let tikz = figure.drawing().tikz();
    let round = |x: f64| (x * 100.0).round() / 100.0;
    let mut bars = 0;
    for shape in figure.scene.shapes() {
        if let Shape::Fill(area, _) = shape
            && area.width() > 1.0
            && area.height() > 1.0
        {
            let [left, top, right, bottom] = [area.left, area.top, area.right, area.bottom].map(round);
            assert!(tikz.contains(&format!("({left},{top}) rectangle ({right},{bottom});")));
            bars += 1;
        }
    }
    assert!(bars >= 3);
}

#[test]
fn tables_and_sheets_hold_their_numbers() {
    let costs = table(&studied(&preset("example-4.1")).1.report.summary().policies);
    assert!(is_balanced(&costs) && costs.contains("Safe first & 6.96 (exact) & 1.296 &"), "{costs}");
    let sheet = Sheet::new("R&D", Kind::ALL.into(), 9).unwrap();
    let latex = sheets(&["1", "a_b"].map(|student| sheet.variant(student)));
    let (questions, key) = latex.rsplit_once(r"\clearpage").unwrap();
    assert!(
        is_balanced(&latex)
            && !latex.contains("stochschedchar{")
            && questions.contains(r"R\&D: a\texttt{\char95}b")
    );
    assert_eq!([questions, key].map(|part| part.matches("\\item").count()), [18, 18]);
    assert!(
        sheet.exercises("a_b").iter().all(|exercise| key.contains(&escape(&exercise.answer.to_string())))
    );
}

#[test]
fn a_long_name_can_be_broken_and_loses_no_letter() {
    let name = "Donaudampfschifffahrtsgesellschaftskapitaen";
    let latex = table(&Grid::new(&["Job", "Cost"], [name], |name| vec![name.into(), "1".into()]));
    let pieces: Vec<&str> = latex.split(r"\penalty500{}").collect();
    assert!(is_balanced(&latex) && pieces.len() > 10 && pieces.concat().contains(name), "{latex}");
}

#[test]
#[ignore = "needs pdflatex with Beamer"]
fn the_costs_of_all_policies_fit_a_slide_and_an_article() {
    let mut blocked = of_times(2, &["lognormal(1000, 9000)", "uniform(1, 9)"]);
    blocked.jobs[0].name = "W".repeat(70);
    blocked.jobs[1].name = "Paint the whole of the eastern wing & half of the roof".into();
    blocked.jobs[0].after = vec![blocked.jobs[1].name.clone()];
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    for scenario in [preset("example-4.1"), blocked] {
        let report = analyze(&Scenario { policies: PolicyId::ALL.into(), ..scenario }).unwrap();
        std::fs::write(folder.join("costs.tex"), table(&report.summary().policies)).unwrap();
        for (class, body) in
            [("beamer", r"\begin{frame}{Costs}\input{costs}\end{frame}"), ("article", r"\input{costs}")]
        {
            let document = format!(
                r"\documentclass{{{class}}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"
            );
            std::fs::write(folder.join("host.tex"), document).unwrap();
            let output = Command::new("pdflatex")
                .args(["-halt-on-error", "host"])
                .current_dir(folder)
                .output()
                .unwrap();
            let log = String::from_utf8_lossy(&output.stdout);
            assert!(output.status.success() && !log.contains("Overfull"), "{class}: {log}");
        }
    }
}
