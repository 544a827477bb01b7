//! The optimal policy as a tree of small schedules, which unfolds on request.

use super::{Chart, message, placeholder};
use crate::{
    Instance,
    chart::{
        Context,
        marks::{
            gantt::{Bar, Gantt, Tone},
            number_line::{NumberLine, Pin},
        },
        toolkit::{Area, Column, Font, Margins, Marker, Pen, Point, Scene, Spot, Tap, Timeline, gap},
    },
    explore::Computation,
    lp::program::Program,
    optimum::{Decision, Placed},
    report::{Obstacle, Quantity},
    sort::Sort,
    words::charts::{Caption, bound_label, hindsight, optimum as say},
};

pub const CHART: Chart = Chart::of_jobs(say::TITLE, draw).computing(|context| {
    Vec::from_iter(context.searching(Computation::Tree { unfolded: unfolded(context) }))
});

/// The most open decisions.
const MOST_OPEN: usize = 40;
/// The most room at the left of a node, for the branch that leads to it, and the share of the width for all of them.
const INDENT: f64 = 58.0;
const INDENT_SHARE: f64 = 0.45;
/// A card's share of the width, its widths, and the room that the deepest leaves at its right.
const CARD_SHARE: f64 = 0.36;
const CARD_WIDTHS: (f64, f64) = (96.0, 300.0);
const CARD_MARGIN: f64 = 30.0;
/// The height that a card's rows aim for, and the heights of each.
const ROWS: f64 = 48.0;
const ROW_HEIGHTS: (f64, f64) = (10.0, 24.0);
/// With this much room, a node's text stands beside its card. The height of a line, and the width of the button.
const BESIDE: f64 = 150.0;
const LINE: f64 = 18.0;
const BUTTON: f64 = 24.0;
/// The width of a branch that is certain.
const THICKEST: f64 = 6.0;

/// A decision with the branches that lead to it.
struct Node<'a> {
    decision: &'a Decision,
    path: Vec<usize>,
}

fn unfolded(context: &Context) -> Vec<Vec<usize>> {
    let own = context.settings().unfolded.as_ref();
    own.map_or_else(|| vec![Vec::new()], |paths| paths[paths.len().saturating_sub(MOST_OPEN)..].to_vec())
}

/// The interval that holds the optimum, where its policy is out of reach.
fn unreached(scene: &mut Scene, page: &mut Column, context: &Context, obstacle: Obstacle) -> Caption {
    let (report, theme) = (context.report(), scene.theme);
    let reason = say::unreached(obstacle, context.instance);
    let Some(bracket) = context.bracket() else { return message(scene, page, &reason) };
    scene.heading(page, &bracket.sentence());
    let mut bounds =
        vec![Pin::bound(&bound_label(&report.bounds), Quantity::exact(report.lower_bound), theme.bound)];
    bounds.extend(bracket.hindsight.map(|found| Pin::bound(&hindsight::bound(None), found, theme.accent)));
    let policies = Pin::policies(report, theme);
    let scale = Pin::scale(bounds.iter().chain(&policies), []);
    let shaded = bracket.upper.map(|upper| [bracket.lower, upper]);
    NumberLine { above: &policies, below: &bounds, shaded, scale, title: hindsight::AXIS }.draw(scene, page);
    scene.link_bound(&bounds[0].label(), Program::best(&report.bounds));
    page.skip(gap::LARGE);
    scene.paragraph(page, &say::bracketed(&reason, &bracket), scene.body());
    let values: Vec<_> = bounds.iter().chain(&policies).map(|pin| (pin.name.as_str(), pin.value)).collect();
    say::bracket_caption(&reason, &bracket, &values)
}

fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let instance = context.instance;
    if let Some(cause) = context.report().unreached() {
        return unreached(scene, page, context, cause.into());
    }
    let found = match &context.findings.optimum {
        None => return placeholder(scene, page, say::PENDING),
        Some(Err(obstacle)) => return unreached(scene, page, context, *obstacle),
        Some(Ok(found)) => found,
    };
    let Some(root) = &found.tree else { return message(scene, page, &say::is_wsept(found.value)) };
    scene.heading(page, &say::heading(found.value));
    page.skip(gap::SMALL);

    let mut nodes = Vec::new();
    flatten(root, Vec::new(), &mut nodes);
    let depth = nodes.iter().map(|node| node.path.len()).max().unwrap_or(0) as f64;
    let indent = (INDENT_SHARE * scene.width / depth.max(1.0)).min(INDENT);
    let width = (CARD_SHARE * scene.width)
        .clamp(CARD_WIDTHS.0, CARD_WIDTHS.1)
        .min(scene.width - depth * indent - CARD_MARGIN);
    let placed = nodes.iter().flat_map(|node| &node.decision.schedule);
    let end = placed.map(|placed| expected_end(instance, placed)).fold(0.0, f64::max);

    let mut stems: Vec<Point> = Vec::new();
    for node in &nodes {
        let row = Area { left: node.path.len() as f64 * indent + gap::SEAM, ..page.edge() };
        let card = card(scene, row.first(width), instance, node.decision, end);
        stems.truncate(node.path.len());
        let has_chance =
            stems.last().is_none_or(|&from| branch(scene, from, card, node.decision.probability));
        stems.push((card.left + (indent / 6.0).min(gap::LABEL), card.bottom));
        let bottom = describe(scene, card, context, node, has_chance);
        page.skip_to(bottom + gap::LABEL);
    }
    if !instance.is_finite() {
        scene.footnote(page, say::AT_MEANS);
    }
    say::caption(
        instance,
        found.value,
        &nodes.iter().map(|node| (&node.path[..], node.decision)).collect::<Vec<_>>(),
    )
}

/// Lists a decision and, below it, its likeliest branches.
fn flatten<'a>(decision: &'a Decision, path: Vec<usize>, nodes: &mut Vec<Node<'a>>) {
    nodes.push(Node { decision, path: path.clone() });
    let mut branches: Vec<_> = decision.branches.iter().enumerate().collect();
    branches.arrange(|a, b| b.1.probability.total_cmp(&a.1.probability));
    for (number, next) in branches.into_iter().take(say::BRANCHES_SHOWN) {
        flatten(next, [&path[..], &[number]].concat(), nodes);
    }
}

/// Where a bar ends: at the job's end, or while that is unknown, at its mean length.
fn expected_end(instance: &Instance, placed: &Placed) -> f64 {
    placed.end.unwrap_or(placed.start + instance.mean(placed.job))
}

/// Draws a decision's schedule up to time `end` on a card that hangs from `edge`, and returns the card.
fn card(scene: &mut Scene, edge: Area, instance: &Instance, decision: &Decision, end: f64) -> Area {
    let machines = instance.machines.min(instance.len());
    let rows = machines as f64 * (ROWS / machines as f64).clamp(ROW_HEIGHTS.0, ROW_HEIGHTS.1).floor();
    let card = Area { bottom: edge.top + gap::SMALL + rows + gap::SEAM, ..edge };
    scene.block(card, scene.theme.well);

    let now = decision.schedule.iter().map(|placed| placed.end.unwrap_or(placed.start)).fold(0.0, f64::max);
    let bar = |placed: &Placed| Bar {
        is_open: placed.end.is_none() && instance.laws[placed.job].variance > 0.0,
        tone: if placed.is_new { Tone::Plain } else { Tone::Faded },
        ..Bar::new(
            placed.job,
            placed.machine,
            placed.start,
            placed.end.unwrap_or(expected_end(instance, placed).max(now)),
        )
    };
    let inside = card
        .within(Margins { left: gap::SMALL, right: gap::LARGE })
        .split_top(gap::SMALL)
        .1
        .split_top(rows)
        .0;
    let timeline = Timeline::window(inside, 0.0, end);
    let gantt = Gantt { has_ground: false, is_compact: true, ..Gantt::new(instance, &timeline, 0..machines) };
    let bars: Vec<Bar> = decision.schedule.iter().map(bar).collect();
    gantt.paint(scene, inside, &bars, &[], &|job| say::tip(instance, job));
    card
}

/// The line from a decision to one that follows it, as thick as it is likely. Tells whether the probability fitted.
fn branch(scene: &mut Scene, (x, top): Point, card: Area, probability: f64) -> bool {
    let y = card.middle().1 + THICKEST;
    let bend = (card.left - x).min(gap::LARGE);
    scene.line([(x, top), (x, y - bend)], Pen::thin(scene.theme.edge));
    let pen = Pen::new(scene.theme.edge, gap::SEAM + (THICKEST - gap::SEAM) * probability);
    scene.line([(x, y - bend), (x + 0.3 * bend, y - 0.3 * bend), (x + bend, y), (card.left, y)], pen);
    let above = Area::new((x, card.left + gap::TINY), (y - gap::SMALL - LINE, y - gap::SMALL));
    scene.inscribe(&say::chance(probability), above, scene.small().bold().coloured(scene.theme.ink))
}

/// Writes what was seen and what is done, beside the card or under it, and returns where the node ends.
fn describe(scene: &mut Scene, card: Area, context: &Context, node: &Node, has_chance: bool) -> f64 {
    let words = say::NodeWords::new(node.decision, context.instance, !has_chance);
    let is_open = !node.decision.branches.is_empty();
    let (left, mut y) = match scene.width - card.right >= BESIDE {
        true => (card.right + gap::LARGE, card.top),
        false => (card.left + 2.0 * gap::LABEL, card.bottom + gap::TINY),
    };
    let rest = if is_open { scene.small() } else { scene.small().coloured(scene.theme.accent) };
    let lines: [(Option<&String>, Font); 3] = [
        (Some(&words.seen), scene.small()),
        (Some(&words.done), scene.body().bold()),
        (words.rest.as_ref(), rest),
    ];
    for (text, font) in lines.into_iter().filter_map(|(text, font)| Some((text?, font))) {
        for line in font.wrap(text, scene.width - left - BUTTON) {
            scene.text(line, (left, y + LINE / 2.0), font);
            y += LINE;
        }
    }
    let whole = Area { right: scene.width - gap::SEAM, bottom: y.max(card.bottom), ..card };
    if is_open || words.rest.is_some() {
        offer_unfolding(scene, whole, context, node, words.button);
    }
    whole.bottom
}

/// Makes the node a button that opens or closes it.
fn offer_unfolding(
    scene: &mut Scene,
    area: Area,
    context: &Context,
    Node { decision, path }: &Node,
    name: String,
) {
    let is_on = !decision.branches.is_empty();
    let at = (area.right - BUTTON / 2.0, area.top + BUTTON / 2.0);
    scene.marker(if is_on { Marker::Up } else { Marker::Down }, at, Marker::MEDIUM, scene.theme.accent);
    let mut unfolded = unfolded(context);
    unfolded.retain(|open| !open.starts_with(path));
    unfolded.extend((!is_on).then(|| path.clone()));
    scene.spots.push(Spot { tap: Tap::Unfold { unfolded }, area, name, key: format!("{path:?}"), is_on });
}
