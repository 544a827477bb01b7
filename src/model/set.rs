//! Sets of up to 128 jobs, for the exact methods.

/// Bit j is set when job j is a member.
pub type JobSet = u128;

/// The most jobs that a [`JobSet`] holds.
pub const CAPACITY: usize = 128;

/// The set of `job` alone.
pub fn only(job: usize) -> JobSet {
    1 << job
}

/// The set of these jobs.
pub fn of(jobs: impl IntoIterator<Item = usize>) -> JobSet {
    jobs.into_iter().fold(0, |set, job| set | only(job))
}

/// Whether `job` is in `set`.
pub fn has(set: JobSet, job: usize) -> bool {
    set & only(job) != 0
}

/// The members in increasing order.
pub fn members(mut set: JobSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let job = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(job)
    })
}
