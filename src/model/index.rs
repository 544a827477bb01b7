//! The index of a reader's own rule, such as `w/(mean+sd)`: arithmetic on what is known of one job.

use std::ops::Range;

use super::Law;
use crate::{Error, Result, error::quote, text};

/// The most characters of a rule. It also limits how deep the reader recurses.
const LONGEST: usize = 200;

/// What is known of a job: its weight, mean, standard deviation, variance and release date.
type Facts = [f64; 5];

/// The names of each of those, the usual one first.
const NAMES: [&[&str]; 5] = [
    &["w", "weight"],
    &["mean", "mu", "μ", "µ"],
    &["sd", "std", "sigma", "σ"],
    &["variance", "var"],
    &["release", "r"],
];

#[derive(Clone, Copy)]
enum Operation {
    Number(f64),
    Fact(usize),
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    Divide,
}

const FUNCTIONS: [(&str, Operation); 6] = [
    ("sqrt", Operation::Unary(f64::sqrt)),
    ("ln", Operation::Unary(libm::log)),
    ("exp", Operation::Unary(libm::exp)),
    ("abs", Operation::Unary(f64::abs)),
    ("min", Operation::Binary(f64::min)),
    ("max", Operation::Binary(f64::max)),
];

/// A rule that has been read.
pub(crate) struct Index {
    text: Vec<char>,
    /// The operations in the order of evaluation, each with the characters whose value it gives.
    steps: Vec<(Operation, Range<usize>)>,
    /// The next character to read.
    at: usize,
}

impl Index {
    /// Reads a rule. The error points at the first mistake.
    pub fn new(rule: &str) -> Result<Self> {
        let mut index = Self { text: rule.trim().chars().collect(), steps: Vec::new(), at: 0 };
        if index.text.len() > LONGEST {
            return Err(Error::at(
                "rule",
                format!("the rule is longer than the limit of {LONGEST} characters"),
            ));
        }
        if index.text.is_empty() {
            return Err(Error::at("rule", "the rule is empty; write one such as w/(mean+sd)"));
        }
        index.sum()?;
        match index.peek() {
            None => Ok(index),
            Some(')') => Err(index.mistake("this bracket was never opened")),
            Some(_) => Err(index.unexpected()),
        }
    }

    /// The index of one job. The error says which part of the rule has no value, and why.
    pub fn of(&self, name: &str, weight: f64, law: &Law, release: f64) -> Result<f64> {
        let facts: Facts = [weight, law.mean, law.variance.sqrt(), law.variance, release];
        let fault = |what: &str, why: String| {
            Error::at("rule", format!("the rule {what} for job {}: {why}", quote(name)))
        };
        let mut stack: Vec<f64> = Vec::new();
        for (k, (operation, span)) in self.steps.iter().enumerate() {
            let mut pop = || stack.pop().unwrap_or(f64::NAN);
            let value = match *operation {
                Operation::Number(number) => number,
                Operation::Fact(fact) => facts[fact],
                Operation::Unary(function) => function(pop()),
                Operation::Binary(function) => {
                    let right = pop();
                    function(pop(), right)
                }
                Operation::Divide => match pop() {
                    0.0 => {
                        let divisor = self.part(&self.steps[k - 1].1);
                        let advice = format!("add a small number to it, as in ({divisor} + 0.001)");
                        return Err(fault("divides by zero", format!("its {divisor} is 0; {advice}")));
                    }
                    divisor => pop() / divisor,
                },
            };
            if !value.is_finite() {
                let why = if value.is_nan() { "is not defined" } else { "is infinite" };
                return Err(fault("has no value", format!("its {} {why}", self.part(span))));
            }
            stack.push(value);
        }
        Ok(stack[0])
    }

    fn part(&self, span: &Range<usize>) -> String {
        text::shorten(self.text[span.clone()].iter().collect::<String>().trim(), LONGEST)
    }

    fn mistake(&self, cause: &str) -> Error {
        let (before, after) = (self.part(&(0..self.at)), self.part(&(self.at..self.text.len())));
        Error::at(
            "rule",
            format!("the rule has a mistake at character {}, {before}▶{after}: {cause}", self.at + 1),
        )
    }

    /// What is wrong where a term has ended and no operator follows.
    fn unexpected(&self) -> Error {
        self.mistake(match self.text.get(self.at) {
            None => "a closing bracket is missing",
            Some(',') => "write decimals with a point, as in 0.5",
            Some(&c) if c.is_alphanumeric() || c == '(' => "an operator is missing, such as * for a product",
            Some(_) => "the operators are + - * / and ^",
        })
    }

    fn peek(&mut self) -> Option<char> {
        self.run(char::is_whitespace);
        self.text.get(self.at).copied()
    }

    /// Reads the characters that pass a test.
    fn run(&mut self, test: fn(char) -> bool) -> String {
        let run: String = self.text[self.at..].iter().take_while(|&&c| test(c)).collect();
        self.at += run.chars().count();
        run
    }

    /// Reads the next character, if it is one of these.
    fn take(&mut self, any: &str) -> Option<char> {
        self.peek().filter(|&c| any.contains(c)).inspect(|_| self.at += 1)
    }

    fn emit(&mut self, operation: Operation, from: usize) {
        self.steps.push((operation, from..self.at));
    }

    fn sum(&mut self) -> Result<()> {
        let from = self.at;
        self.product()?;
        while let Some(sign) = self.take("+-−") {
            self.product()?;
            self.emit(Operation::Binary(if sign == '+' { |a, b| a + b } else { |a, b| a - b }), from);
        }
        Ok(())
    }

    fn product(&mut self) -> Result<()> {
        let from = self.at;
        self.power()?;
        while let Some(sign) = self.take("*×·/÷") {
            self.power()?;
            self.emit(
                if "/÷".contains(sign) { Operation::Divide } else { Operation::Binary(|a, b| a * b) },
                from,
            );
        }
        Ok(())
    }

    /// A power binds tighter than the sign before it, and groups to the right.
    fn power(&mut self) -> Result<()> {
        let from = self.at;
        if let Some(sign) = self.take("+-−") {
            self.power()?;
            self.emit(Operation::Unary(if sign == '+' { |x| x } else { |x| -x }), from);
            return Ok(());
        }
        self.term()?;
        if self.take("²").is_some() {
            self.emit(Operation::Unary(|x| x * x), from);
        } else if self.text[self.at..].starts_with(&['*', '*']) || self.peek() == Some('^') {
            self.at += if self.peek() == Some('^') { 1 } else { 2 };
            self.power()?;
            self.emit(Operation::Binary(libm::pow), from);
        }
        Ok(())
    }

    fn term(&mut self) -> Result<()> {
        if self.take("(").is_some() {
            self.sum()?;
            return self.close();
        }
        let from = self.at;
        let operation = match self.peek() {
            Some('0'..='9' | '.') => self.number()?,
            Some(c) if c.is_alphabetic() => self.named()?,
            _ => return Err(self.mistake("a number or a name such as mean is missing")),
        };
        self.emit(operation, from);
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        self.take(")").map(drop).ok_or_else(|| self.unexpected())
    }

    fn number(&mut self) -> Result<Operation> {
        let from = self.at;
        let mut digits = self.run(|c| c.is_ascii_digit() || c == '.');
        if let ['e' | 'E', '0'..='9', ..] | ['e' | 'E', '+' | '-', '0'..='9', ..] = self.text[self.at..] {
            digits.extend(&self.text[self.at..self.at + 2]);
            self.at += 2;
            digits += &self.run(|c| c.is_ascii_digit());
        }
        digits.parse().map(Operation::Number).map_err(|_| {
            self.at = from;
            self.mistake(&format!("{} is not a number; write one such as 2.5", quote(&digits)))
        })
    }

    /// A fact, which may bear the subscript j or be written as E\[p\], or a function with its arguments.
    fn named(&mut self) -> Result<Operation> {
        let from = self.at;
        let word = self.run(|c| c.is_alphabetic() || c == '_');
        let mut name = word.trim_end_matches("_j").to_lowercase();
        let rest = |ending: &&str| self.text[self.at..].iter().copied().take(ending.len()).eq(ending.chars());
        if let Some(length) =
            ["[p]", "(p)", "[p_j]", "(p_j)"].into_iter().find(rest).filter(|_| name == "e" || name == "var")
        {
            self.at += length.len();
            name = name.replace('e', "mean");
        }
        if let Some(fact) = NAMES.iter().position(|names| names.contains(&name.as_str())) {
            return Ok(Operation::Fact(fact));
        }
        let Some(&(_, function)) = FUNCTIONS.iter().find(|function| function.0 == name) else {
            self.at = from;
            let (facts, functions) = (NAMES.map(|names| names[0]), FUNCTIONS.map(|function| function.0));
            let known = format!("{}, and the functions {}", facts.join(", "), text::list(functions, 6));
            return Err(self.mistake(&format!("{} is not known; a rule knows {known}", quote(&word))));
        };
        let is_binary = matches!(function, Operation::Binary(_));
        let usage = format!("write it as {name}({})", if is_binary { "mean, 1" } else { "mean" });
        self.take("(").ok_or_else(|| self.mistake(&usage))?;
        self.sum()?;
        if is_binary {
            self.take(",;").ok_or_else(|| self.mistake(&usage))?;
            self.sum()?;
        }
        self.close().map(|()| function)
    }
}
