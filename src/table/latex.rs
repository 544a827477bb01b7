//! The cells of a LaTeX table, as the plain text that they print.

use super::{
    cells::{Area, Builder, Cells, Format, Kind},
    reading::Attempt,
    words::{FONTS, among},
};

/// The environments that hold a table, each with the number of arguments that follow its name.
const ENVIRONMENTS: [(&str, usize); 6] =
    [("tabular", 1), ("tabular*", 2), ("tabularx", 2), ("longtable", 1), ("array", 1), ("tblr", 1)];
/// Commands that print nothing.
const SILENT: &str = "hline toprule midrule bottomrule addlinespace endhead endfirsthead endfoot centering bf it \
                      bfseries itshape small footnotesize left right displaystyle quad qquad mbox makecell thead";
/// Commands that print nothing, and neither does their argument.
const SILENT_ARGUMENT: &str =
    "cline cmidrule rowcolor cellcolor color textcolor label caption hspace vspace footnote";
/// Commands that print one sign.
const SIGNS: [(&str, &str); 9] = [
    ("mu", "μ"),
    ("sigma", "σ"),
    ("lambda", "λ"),
    ("sim", "~"),
    ("emptyset", "∅"),
    ("varnothing", "∅"),
    ("dots", "…"),
    ("ldots", "…"),
    ("textendash", "–"),
];
/// Accents, each with the letters that take it and what they become.
const ACCENTS: [(char, &str, &str); 5] = [
    ('"', "aouAOUei", "äöüÄÖÜëï"),
    ('\'', "aeiouE", "áéíóúÉ"),
    ('`', "aeu", "àèù"),
    ('^', "aeiou", "âêîôû"),
    ('~', "nao", "ñãõ"),
];
/// Fractions within fractions that are followed.
const DEPTH: usize = 3;

/// Whether a text holds a LaTeX table, or just its rows.
pub fn is_table(text: &str) -> bool {
    let is_row = |line: &str| {
        line.contains('&') && line.trim_end().trim_end_matches("\\hline").trim_end().ends_with("\\\\")
    };
    opening(text).is_some() || text.lines().any(is_row)
}

/// The name of the first table's environment, and the text after its opening.
fn opening(text: &str) -> Option<(&'static str, &str)> {
    text.match_indices("\\begin{").find_map(|(at, begin)| {
        let rest = &text[at + begin.len()..];
        let opens = |&(name, arguments): &(&'static str, usize)| {
            let rest = rest.strip_prefix(name)?.strip_prefix('}')?;
            Some((name, (0..arguments).fold(rest, |rest, _| argument(rest).1)))
        };
        ENVIRONMENTS.iter().find_map(opens)
    })
}

/// Reads every table of a text, one below the other with a gap between them.
///
/// # Errors
///
/// If a limit is passed.
pub fn tabular(text: &str) -> Attempt<Cells> {
    let text: String = text.lines().flat_map(|line| [uncommented(line), "\n"]).collect();
    let mut reader = Reader::default();
    let mut rest = text.as_str();
    if opening(rest).is_none() {
        reader.body(rest)?;
    }
    while let Some((name, inside)) = opening(rest) {
        let (body, tail) = inside.split_once(&format!("\\end{{{name}}}")).unwrap_or((inside, ""));
        reader.body(body)?;
        reader.row += 1;
        rest = tail;
    }
    let mut cells = reader.builder.finish(Format::Latex)?;
    cells.merge(&reader.merged)?;
    Ok(cells)
}

/// Gathers the cells. A row's number is its place in the printed table, not its line in the source.
#[derive(Default)]
struct Reader {
    builder: Builder,
    merged: Vec<Area>,
    row: usize,
}

impl Reader {
    fn body(&mut self, body: &str) -> Attempt<()> {
        for line in body.split("\\\\").flat_map(|line| line.split("\\tabularnewline")) {
            // The end of a row may be followed by the space to leave below it.
            let line =
                line.strip_prefix('[').and_then(|rest| rest.split_once(']')).map_or(line, |(_, rest)| rest);
            let mut column = 0usize;
            for cell in line.replace("\\&", "\0").split('&') {
                let mut printed = Printed { text: String::new(), rows: 1, columns: 1 };
                printed.add(cell, 0);
                let text = printed.text.replace("---", "—").replace("--", "–").replace('\0', "&");
                self.builder.push(
                    self.row,
                    column,
                    &text.split_whitespace().collect::<Vec<_>>().join(" "),
                    Kind::Text,
                )?;
                if printed.rows > 1 || printed.columns > 1 {
                    let rows = self.row..=self.row + printed.rows - 1;
                    self.merged
                        .push(Area { rows, columns: column..=column.saturating_add(printed.columns - 1) });
                }
                column = column.saturating_add(printed.columns);
            }
            self.row += 1;
        }
        Ok(())
    }
}

fn uncommented(line: &str) -> &str {
    let comment =
        line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\') || line[..at].ends_with("\\\\"));
    comment.map_or(line, |(at, _)| &line[..at])
}

/// The next argument, without its braces and the options before it, and the text after it.
fn argument(text: &str) -> (&str, &str) {
    let mut rest = text.trim_start();
    for (open, close) in [('[', ']'), ('(', ')')] {
        if let Some(options) = rest.strip_prefix(open) {
            rest = options.split_once(close).map_or("", |(_, tail)| tail);
        }
    }
    let Some(inner) = rest.strip_prefix('{') else {
        return rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
    };
    let mut depth = 1;
    let end = inner.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((inner, ""), |end| (&inner[..end], &inner[end + 1..]))
}

/// What one cell prints, and how far it reaches.
struct Printed {
    text: String,
    rows: usize,
    columns: usize,
}

impl Printed {
    fn add(&mut self, source: &str, depth: usize) {
        let mut rest = source;
        while let Some(c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            match c {
                '\\' => rest = self.command(rest, depth),
                '{' | '}' | '$' => {}
                '~' => self.text.push(' '),
                _ => self.text.push(c),
            }
        }
    }

    /// Prints the command that follows a backslash, and returns the text after it.
    fn command<'a>(&mut self, source: &'a str, depth: usize) -> &'a str {
        let (name, rest) =
            source.split_at(source.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(source.len()));
        match name {
            "" => return self.escape(source),
            "multicolumn" | "multirow" => {
                let (count, rest) = argument(rest);
                let reach = if name == "multirow" { &mut self.rows } else { &mut self.columns };
                *reach = count.trim().parse::<u16>().map_or(1, |count| count.max(1).into());
                return argument(rest).1;
            }
            "frac" | "tfrac" | "dfrac" | "nicefrac" if depth < DEPTH => {
                let (above, rest) = argument(rest);
                let (below, rest) = argument(rest);
                for (sign, part) in [(' ', above), ('/', below)] {
                    self.text.push(sign);
                    self.add(part, depth + 1);
                }
                return rest;
            }
            _ if among(name, SILENT_ARGUMENT) => return argument(rest).1,
            _ if among(name, SILENT) || among(name, FONTS) => {}
            // An unknown command stays, so that a number such as \sqrt{2} is refused and not changed.
            _ => match SIGNS.iter().find(|(command, _)| *command == name) {
                Some((_, sign)) => self.text.push_str(sign),
                None => self.text.extend(["\\", name]),
            },
        }
        rest
    }

    /// Prints a command that is one sign: an accent, a space, or the sign itself.
    fn escape<'a>(&mut self, source: &'a str) -> &'a str {
        let Some(sign) = source.chars().next() else { return source };
        let rest = &source[sign.len_utf8()..];
        if let Some((_, plain, accented)) = ACCENTS.iter().find(|(accent, ..)| *accent == sign) {
            let (letter, tail) = argument(rest);
            let found =
                plain.find(letter).filter(|_| letter.len() == 1).and_then(|at| accented.chars().nth(at));
            self.text.push_str(&found.map_or_else(|| letter.to_owned(), String::from));
            return tail;
        }
        match sign {
            '(' | ')' | '!' => {}
            ',' | ';' | ':' => self.text.push(' '),
            _ => self.text.push(sign),
        }
        rest
    }
}
