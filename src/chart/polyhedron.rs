//! The plane of two jobs' expected completion times, with the rows of (5) and (7) that involve only them.

use super::{
    Context, Words,
    axis::{Axis, Frame},
    catalogue::{Chart, Needs},
    marks::{Key, Marker},
    scene::{Area, Pen, Point, Scene},
    theme::faded,
};
use crate::{
    lp::{self, Inequalities},
    model::{is_below, limits},
    report::{Grid, Quantity},
    text::{self, number},
};

pub const CHART: Chart = Chart { title: "Polyhedron", needs: Needs::Nothing, draw: chart };

/// The inequality a·x + b·y ≥ c.
struct Row {
    name: String,
    a: f64,
    b: f64,
    c: f64,
    pen: Pen,
}

fn chart(scene: &mut Scene, context: &Context) -> Words {
    let (instance, report) = (context.instance, &context.study.report);
    if instance.len() < 2 {
        return Words::message(scene, "The polyhedron needs two jobs.");
    }
    let [i, j] = context.state.pair.filter(|&[i, j]| i != j && i.max(j) < instance.len()).unwrap_or([0, 1]);
    let delta = context.state.delta.map_or(instance.delta, |delta| delta.clamp(0.0, limits::DELTA));
    let (family, floors) = (Inequalities::with_delta(instance, delta), lp::floors(instance));
    let solve = |delta| {
        lp::reduce(&Inequalities::with_delta(instance, delta), &floors, &instance.by_ratio()).completions
    };
    let completions = match delta == instance.delta {
        true => report.jobs.iter().map(|job| job.lp_completion).collect(),
        false => solve(delta),
    };
    let (solution, strictest) = ((completions[i], completions[j]), solve(0.0));
    let [first, second] = [i, j].map(|job| text::shorten(&instance.names[job], 12));
    let (a, b) = (instance.mean(i), instance.mean(j));
    let (joint, single, floor) = (
        Pen::new(scene.theme.bound, 3.0),
        Pen::new(scene.theme.bound, 1.5).dashed(6.0),
        Pen::new(scene.theme.muted, 1.5),
    );
    let rows = [
        Row { name: format!("(7) for {first}"), a: 1.0, b: 0.0, c: floors[i], pen: floor },
        Row { name: format!("(7) for {second}"), a: 0.0, b: 1.0, c: floors[j], pen: floor },
        Row { name: format!("(5) for {first}"), a, b: 0.0, c: family.f(&[i]), pen: single },
        Row { name: format!("(5) for {second}"), a: 0.0, b, c: family.f(&[j]), pen: single },
        Row { name: "(5) for both".into(), a, b, c: family.f(&[i, j]), pen: joint },
    ];
    let policies = report.policies.iter().filter(|policy| policy.cost.is_some());
    let policies: Vec<_> =
        policies.map(|policy| (policy.id, (policy.completions[i], policy.completions[j]))).collect();

    // The axes do not depend on Δ, so that its slider moves the faces and nothing else.
    let reach = (a + b) / instance.machines as f64;
    let axis = |job: usize, pick: fn(&Point) -> f64| {
        let known = [floors[job], reach, report.jobs[job].lp_completion, strictest[job]];
        Axis::over(
            [0.0, 1.3 * policies.iter().map(|policy| pick(&policy.1)).chain(known).fold(0.0, f64::max)],
            0.0,
        )
    };
    let titles = [&first, &second].map(|name| format!("expected completion time of job {name}"));
    let frame = scene.frame(
        (axis(i, |p| p.0), &titles[0]),
        (axis(j, |p| p.1), &titles[1]),
        (context.height - 130.0).max(200.0),
    );
    let off_scale = faces(scene, &frame, &rows);

    let mut keys = vec![
        (Key::Swatch(faded(scene.theme.accent, 0.16)), "allowed"),
        (Key::Line(joint), "(5) for both jobs"),
        (Key::Line(single), "(5) for one"),
        (Key::Line(floor), "(7)"),
    ];
    let marks =
        policies.iter().map(|&(id, point)| (report.name_of(id), point, Marker::of(id), scene.theme.ink, 6.0));
    let marks: Vec<_> =
        marks.chain([("LP solution", solution, Marker::Cross, scene.theme.bound, 7.0)]).collect();
    let coordinates = |mark: usize, (x, y): Point| {
        let policy = policies.get(mark).and_then(|&(id, _)| report.policy(id));
        let [x, y] = [(i, x), (j, y)].map(|(job, value)| {
            policy.and_then(|policy| policy.completion(job)).unwrap_or(Quantity::exact(value))
        });
        format!("x = {x}, y = {y}")
    };
    for (k, &(name, point, marker, colour, size)) in marks.iter().enumerate() {
        if frame.x.holds(point.0) && frame.y.holds(point.1) {
            scene.marker(marker, frame.at(point), size, colour);
            scene
                .detail(Area::around(frame.at(point), 10.0), || format!("{name}: {}", coordinates(k, point)));
        }
        keys.push((Key::Marker(marker, colour), name));
    }
    scene.legend(&keys);
    let remarks = [
        (instance.machines > 1).then(|| {
            "On several machines (7) implies these rows (5); it is larger sets that move the LP solution."
                .into()
        }),
        (!off_scale.is_empty()).then(|| format!("Off the scale: {}.", text::list(off_scale, 5))),
    ];
    scene.paragraph(&remarks.into_iter().flatten().collect::<Vec<String>>().join(" "), scene.small());
    let note = verdict(context, delta, instance.weighted(&completions));

    let points = marks.iter().enumerate().map(|(k, mark)| vec![mark.0.to_owned(), coordinates(k, mark.1)]);
    let rows = rows.iter().map(|row| {
        vec![row.name.clone(), format!("{}·x + {}·y ≥ {}", number(row.a), number(row.b), number(row.c))]
    });
    let description = format!(
        "The allowed expected completion times of jobs {first} (x) and {second} (y). The LP solution is at {}, {}. {note}",
        number(solution.0),
        number(solution.1)
    );
    Words {
        note: Some(note),
        extent: (2.0 * instance.delta).clamp(4.0, limits::DELTA),
        ..Words::new(description, Grid::new(&["Row or point", "Value"], rows.chain(points), |row| row))
    }
}

/// The LP's value at this Δ, and whether it is still a bound.
fn verdict(context: &Context, delta: f64, value: f64) -> String {
    let instance = context.instance;
    let without =
        if delta != instance.delta && instance.has_precedence() { " without precedence" } else { "" };
    let least = instance.largest_cv2();
    let is_too_low = is_below(delta, least) && instance.machines > 1;
    let delta_digits = if is_too_low { text::digits_apart(delta, least, 3) } else { 3 };
    let mut policies = context.study.report.policies.iter().filter(|policy| policy.exact && is_too_low);
    let beaten =
        policies.find_map(|policy| Some((policy.id, policy.cost.filter(|&cost| is_below(cost, value))?)));
    let cost_digits = beaten.map_or(text::DIGITS, |(_, cost)| text::digits_apart(cost, value, text::DIGITS));
    let found = format!(
        "At Δ = {}, LP (8){without} has the value {}.",
        text::digits(delta, delta_digits),
        text::digits(value, cost_digits)
    );
    if !is_too_low {
        return found;
    }
    let consequence = beaten.map_or("it need not be a bound".into(), |(id, cost)| {
        format!(
            "it is no bound: {} costs {} (exact)",
            context.study.report.name_of(id),
            text::digits(cost, cost_digits)
        )
    });
    format!(
        "{found} This Δ is below the largest CV², {}, and {consequence}.",
        text::digits(least, delta_digits)
    )
}

/// Shades what all rows allow, draws their lines, and returns the rows that miss the frame.
fn faces(scene: &mut Scene, frame: &Frame, rows: &[Row]) -> Vec<String> {
    let whole = Area::new((frame.x.low, frame.x.high), (frame.y.low, frame.y.high)).corners();
    let allowed = rows.iter().fold(whole.clone(), |polygon, row| row.cut(&polygon).0);
    scene
        .polygon(allowed.into_iter().map(|point| frame.at(point)).collect(), faded(scene.theme.accent, 0.16));
    let mut missed = Vec::new();
    for row in rows {
        match row.cut(&whole).1[..] {
            [from, to] => frame.line(scene, [Some(from), Some(to)], row.pen),
            _ => missed.push(row.name.clone()),
        }
    }
    missed
}

impl Row {
    /// The part of a convex polygon that meets this row, and the points where its line crosses the outline.
    fn cut(&self, polygon: &[Point]) -> (Vec<Point>, Vec<Point>) {
        let slack = |(x, y): Point| self.a * x + self.b * y - self.c;
        let (mut kept, mut crossings) = (Vec::new(), Vec::new());
        for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            if slack(from) >= 0.0 {
                kept.push(from);
            }
            if (slack(from) >= 0.0) != (slack(to) >= 0.0) {
                let share = slack(from) / (slack(from) - slack(to));
                crossings.push((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)));
                kept.extend(crossings.last());
            }
        }
        (kept, crossings)
    }
}
