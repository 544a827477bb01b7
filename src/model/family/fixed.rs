//! `4`: always the same length.

use super::{Entry, Family, Flaw, Form, Member, Time};

pub(super) const ENTRY: Entry = Entry {
    family: Family { name: "fixed", keys: &["value"] },
    with: |parameters| parameters.try_into().ok().map(|[value]: [f64; 1]| Time::Fixed { value }),
    resembling: |mean, _| vec![mean],
};

#[derive(Clone, Copy)]
pub(super) struct Fixed {
    pub value: f64,
}

impl Member for Fixed {
    fn family(&self) -> Family {
        ENTRY.family
    }

    fn parameters(&self) -> Vec<f64> {
        vec![self.value]
    }

    fn flaw(&self) -> Option<Flaw> {
        None
    }

    fn form(&self) -> Form {
        Form::Finite(vec![(self.value, 1.0)])
    }
}
