//! Each continuous family's density, against its own moments.

use stochsched::model::Law;

use crate::support::*;

fn continuous() -> impl Iterator<Item = Law> {
    EVERY_FAMILY
        .into_iter()
        .map(|time| Law::new(&time.parse().unwrap()).unwrap())
        .filter(|law| !law.is_finite())
}

#[test]
fn every_density_has_mass_one_and_the_stated_moments() {
    for law in continuous() {
        // The midpoint rule in ln x, which copes with a pole at 0 and with a heavy tail.
        let step = 2e-4;
        let mut moments = [0.0; 3];
        for x in (0..190_000).map(|k| (-30.0 + step * (f64::from(k) + 0.5)).exp()) {
            let mass = law.log_density(x).exp() * x * step;
            moments = [moments[0] + mass, moments[1] + mass * x, moments[2] + mass * (x - law.mean).powi(2)];
        }
        for (found, wanted) in moments.into_iter().zip([1.0, law.mean, law.variance]) {
            assert!((found / wanted - 1.0).abs() < 1e-3, "{}: {found} is not {wanted}", law.time);
        }
    }
}

#[test]
fn a_reshaped_time_keeps_its_family_and_takes_the_moments_asked_for() {
    for law in continuous() {
        let sd = if law.is_exponential() { 7.0 } else { 1.5 };
        let reshaped = Law::new(&law.reshaped(7.0, sd).unwrap()).unwrap();
        assert_eq!(reshaped.time.parts().0, law.time.parts().0);
        assert_close(reshaped.mean, 7.0, 0.01);
        assert_close(reshaped.variance.sqrt(), sd, 0.01);
        assert_close(Law::new(&law.reshaped(1.0, 3.0).unwrap()).unwrap().mean, 1.0, 0.01);
    }
}
