//! A formula of a proof, as a tree. docs/proofs.md lists the symbols.

/// The relation with which a line goes on from the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Equal,
    AtMost,
    AtLeast,
}

/// One line of a proof.
#[derive(Debug)]
pub struct Formula {
    /// Absent in a line that begins a chain.
    pub relation: Option<Relation>,
    pub term: Term,
}

#[derive(Debug)]
pub enum Term {
    Number(f64),
    Constant(Constant),
    OfJob(OfJob, Index),
    OfSet(OfSet, Set),
    /// Each term with whether it is subtracted.
    Sum(Vec<(bool, Term)>),
    Binary(Operation, Box<Term>, Box<Term>),
    /// A sum, a maximum or a minimum, with the letter that runs through the set.
    Over(Operation, char, Set, Box<Term>),
    Expectation(Box<Term>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Add,
    Multiply,
    Divide,
    Power,
    Max,
    Min,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Constant {
    Machines,
    Jobs,
    Delta,
    Kappa,
    /// c of Theorem 4.2.
    Excess,
    /// α of Theorem 4.1.
    Alpha,
    /// The largest ε of Corollary 4.2.
    Epsilon,
    LpValue,
    Optimum,
    /// The policy's expected cost.
    Cost,
    /// Z₁ of Corollary 4.3.
    OneMachine,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OfJob {
    Weight,
    Mean,
    Deviation,
    Release,
    Ratio,
    /// ℓ = r + μ.
    Earliest,
    /// t of Lemma B.2.
    Threshold,
    LpCompletion,
    /// x, a feasible point of the LP: the policy's expected completion times.
    Point,
    Length,
    Start,
    Completion,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OfSet {
    Mean,
    Length,
    F,
    FHat,
    G,
}

/// A place in the order of the jobs, counted from 1: the value of a letter, if there is one, plus a number.
#[derive(Debug, Clone, Copy)]
pub struct Index {
    pub letter: Option<char>,
    pub offset: isize,
}

#[derive(Debug)]
pub enum Set {
    A,
    B,
    /// The jobs from one place to another, both included.
    Span(Index, Index),
    /// The jobs of either set that a test keeps, given whether each set has them.
    Combined(fn(bool, bool) -> bool, Box<Set>, Box<Set>),
}

impl Index {
    pub const FIRST: Self = Self { letter: None, offset: 1 };
    pub const LAST: Self = Self { letter: Some('n'), offset: 0 };
}

impl Term {
    pub fn binary(operation: Operation, left: Self, right: Self) -> Self {
        Self::Binary(operation, Box::new(left), Box::new(right))
    }
}
