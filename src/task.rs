//! Long computations in short steps, so that a caller can show progress, cancel, or stay responsive.
//!
//! A computation is an `async fn` that awaits [`Pace::report`] every few milliseconds of work. There is
//! no runtime and no clock: where it pauses has no effect on what it returns.

use std::{
    cell::Cell,
    future::poll_fn,
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
};

use serde::Serialize;

/// How far a computation has come.
#[derive(Debug, Clone, Copy, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Progress {
    /// What it is doing.
    pub stage: &'static str,
    /// The share of that stage, or of its work budget, that is used.
    pub fraction: f64,
}

/// What a computation is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Solving the relaxations.
    Lp,
    /// Enumerating outcomes, or following states.
    ExactCosts,
    /// Searching for the optimal policy.
    Optimum,
    /// Trying every list.
    BestList,
    /// Simulating draws.
    Sampling,
    /// Analysing the points of a sweep.
    Sweep,
    /// Scheduling draws with their lengths known.
    Hindsight,
    /// Searching for a bad instance.
    Hunt,
}

/// A computation's handle on whoever steps it.
#[derive(Clone, Default)]
pub struct Pace(Rc<Cell<Progress>>);

impl Pace {
    /// Reports progress and ends the current step.
    pub async fn report(&self, stage: Stage, fraction: f64) {
        self.pause(stage.label(), fraction).await;
    }

    /// As [`report`](Self::report), for a stage of the caller's own.
    pub async fn pause(&self, stage: &'static str, fraction: f64) {
        self.0.set(Progress { stage, fraction });
        let mut resumed = false;
        poll_fn(|_| if std::mem::replace(&mut resumed, true) { Poll::Ready(()) } else { Poll::Pending })
            .await;
    }
}

/// A computation under way. Dropping it cancels it.
pub struct Task<'a, T> {
    future: Pin<Box<dyn Future<Output = T> + 'a>>,
    pace: Pace,
}

impl<'a, T> Task<'a, T> {
    /// Wraps a computation without starting it.
    pub fn new(computation: impl AsyncFnOnce(&Pace) -> T + 'a) -> Self {
        let pace = Pace::default();
        let handle = pace.clone();
        Self { future: Box::pin(async move { computation(&handle).await }), pace }
    }

    /// Runs to the next pause.
    ///
    /// # Errors
    /// The progress so far, while there is more to do.
    ///
    /// # Panics
    /// If it has already returned the result.
    pub fn step(&mut self) -> Result<T, Progress> {
        match self.future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Ok(result),
            Poll::Pending => Err(self.pace.0.get()),
        }
    }
}

/// Runs a computation to its end.
pub fn finish<T>(computation: impl AsyncFnOnce(&Pace) -> T) -> T {
    let mut task = Task::new(computation);
    loop {
        if let Ok(result) = task.step() {
            return result;
        }
    }
}
