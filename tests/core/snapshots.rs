//! One small SVG of each kind of picture, so that a change to it shows in review.
//!
//! `INSTA_UPDATE=always cargo test snapshots` rewrites them. They are plain SVG files: open them before committing.

use stochsched::{PolicyId, Scenario, View, ViewState, chart::Request};

use crate::support::*;

#[test]
fn every_picture_is_as_it_was_reviewed() {
    let one = |id, name| Scenario { policies: vec![id], samples: 64, ..preset(name) };
    for (name, scenario, state) in [
        ("overview", preset("example-4.1"), looking(View::Overview)),
        ("gantt", preset("release-trap"), looking(View::Gantt)),
        ("cost", preset("example-4.1"), looking(View::Cost)),
        (
            "playback",
            one(PolicyId::Lp, "release-dates"),
            ViewState { position: 4.0, ..looking(View::Playback) },
        ),
        ("sweep", one(PolicyId::Wsept, "greedy"), looking(View::Sweep)),
        ("space", preset("example-4.1"), ViewState { delta: Some(0.0), ..looking(View::Space) }),
        ("area", one(PolicyId::List, "one-machine"), looking(View::Area)),
        ("work", preset("greedy"), looking(View::Work)),
        ("wait", preset("release-dates"), looking(View::Wait)),
        ("optimum", preset("optimum-adapts"), looking(View::Optimum)),
        ("precedence", preset("precedence"), looking(View::Precedence)),
        ("hindsight", preset("example-4.1"), looking(View::Hindsight)),
        ("worst", one(PolicyId::Sept, "one-machine"), looking(View::Worst)),
        ("lp-steps", preset("greedy"), ViewState { step: 2, ..looking(View::LpSteps) }),
        ("ladder", one(PolicyId::Lp, "release-dates"), looking(View::Ladder)),
        ("convergence", one(PolicyId::Wsept, "example-4.1"), looking(View::Convergence)),
    ] {
        let figure =
            subject(scenario).computed_figure(&Request { height: 280.0, ..request(state, 480.0) }).unwrap();
        insta::assert_binary_snapshot!(&*format!("{name}.svg"), figure.svg().unwrap().into_bytes());
    }
}
