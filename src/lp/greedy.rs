//! LP (9) by Edmonds' greedy algorithm (Appendix A).

use super::Inequalities;

/// The optimum of LP (9), given the jobs in order of decreasing w/μ.
///
/// Each job gets the increase of f at its prefix, divided by μ_j, in the closed form of Theorem 4.2's proof.
pub fn greedy(rows: &Inequalities, order: &[usize]) -> Vec<f64> {
    let mut completions = vec![0.0; order.len()];
    let mut load = 0.0;
    for &job in order {
        load += rows.means[job];
        completions[job] = load / rows.machines - rows.shifts[job];
    }
    completions
}
