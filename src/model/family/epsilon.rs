//! `epsilon(0.2)`: ε with probability 1 − ε, and otherwise 1/ε. It is the risky job of Example 4.1.
//!
//! ε is at least 10⁻¹², so that 1/ε is within the limit of a time.

use super::{Entry, Family, Flaw, Form, Member, Time};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "epsilon", keys: &["epsilon"] },
    with: |parameters| parameters.try_into().ok().map(|[epsilon]: [f64; 1]| Time::Epsilon { epsilon }),
    resembling: |_, _| vec![0.2],
};

#[derive(Clone, Copy)]
pub(super) struct Epsilon {
    pub epsilon: f64,
}

impl Member for Epsilon {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.epsilon]
    }

    fn flaw(&self) -> Option<Flaw> {
        let is_inside = (1.0 / super::limits::MAGNITUDE..=1.0).contains(&self.epsilon);
        (!is_inside).then_some(Flaw { key: "epsilon", rule: "epsilon must lie between 10^-12 and 1" })
    }

    fn form(&self) -> Form {
        let Self { epsilon } = *self;
        Form::Finite(vec![(epsilon, 1.0 - epsilon), (1.0 / epsilon, epsilon)])
    }
}
