//! The draw that a scenario opens on.

use stochsched::{Instance, Scenario, evaluate::draws::Draws, explore::typical_draw};

use crate::support::*;

fn opening(scenario: &Scenario) -> (usize, Vec<f64>) {
    let instance = Instance::new(scenario).unwrap();
    let draw = typical_draw(scenario, &instance);
    (draw, Draws::new(&instance, scenario.seed).realisation(draw))
}

#[test]
fn each_length_lies_between_its_quartiles_and_a_stretch_keeps_the_draw() {
    for seed in 0..40 {
        let scenario =
            Scenario { seed, ..of_times(2, &["exponential(1)", "exponential(2)", "exponential(3)"]) };
        let (draw, lengths) = opening(&scenario);
        for (length, mean) in lengths.into_iter().zip([1.0, 2.0, 3.0]) {
            assert!((0.35..0.65).contains(&f64::exp(-length / mean)), "seed {seed}: {length} for {mean}");
        }
        assert_eq!(opening(&Scenario { seed, ..of_times(5, &["exponential(7)"; 3]) }).0, draw);
    }
}

#[test]
fn gambles_take_their_likely_lengths_or_balance() {
    for seed in 0..40 {
        assert_eq!(
            opening(&Scenario { seed, ..of_times(2, &["{1: 0.9, 6: 0.1}", "{2: 0.1, 3: 0.9}"]) }).1,
            [1.0, 3.0]
        );
        assert_eq!(opening(&Scenario { seed, ..of_times(2, &["1 or 4"; 4]) }).1.iter().sum::<f64>(), 10.0);
    }
}

#[test]
fn it_is_one_of_the_samples() {
    assert!(opening(&Scenario { samples: 3, ..of_times(1, &["exponential(1)"]) }).0 < 3);
    assert_eq!(
        [of_times(1, &[]), of_times(1, &["1", "2"]), preset("example-4.1"), preset("two-jobs")]
            .map(|each| opening(&each).0),
        [0; 4]
    );
}
