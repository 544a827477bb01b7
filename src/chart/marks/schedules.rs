//! Policies' schedules of one draw: their bars and handles, and several of them over one time axis.

use super::{
    gantt::{Bar, Gantt, HEADROOM, Painted, ROW_GAP},
    releases,
};
use crate::{
    Instance,
    chart::{
        Context,
        toolkit::{
            Area, Column, Grip, Handle, Key, Legend, Margins, Pen, RULER, Scene, TextLine, Timeline, Track,
            gap,
        },
    },
    model::PolicyId,
    policy::{Idle, Rule, Schedule},
    words::charts::schedules as say,
};

/// The most machines that are shown at once.
pub const MACHINES_SHOWN: usize = 12;
/// With more jobs than this, their marks are too narrow to grab.
pub const MOST_HANDLES: usize = 60;

const HEADING: f64 = 24.0;
/// The heights of a machine's row without its headroom, and the least from which it can spare that.
const ROW_HEIGHTS: (f64, f64) = (14.0 + ROW_GAP, 96.0 + ROW_GAP);
const ROOMY_ROW: f64 = 36.0;
/// The room at the right for the stub of a running job.
const STUB_MARGIN: f64 = 40.0;

/// One schedule with its heading.
pub struct Panel {
    pub name: &'static str,
    pub subtitle: String,
    pub schedule: Schedule,
    /// Whose schedule it is, if its bars may be dragged, and the order that a drag starts from.
    pub policy: Option<PolicyId>,
    pub order: Vec<usize>,
}

impl Panel {
    pub fn new(context: &Context, (id, rule): (PolicyId, &Rule), schedule: Schedule) -> Self {
        let order = rule.as_list(&schedule).order;
        let subtitle =
            say::order(context.instance, rule, context.scenario.rule().filter(|_| id.follows_own_list()));
        Self {
            name: context.report().name_under(id, context.settings().shown_objective()),
            subtitle,
            schedule,
            policy: Some(id),
            order,
        }
    }

    /// Every policy's schedule of these lengths.
    pub fn all(context: &Context, lengths: &[f64]) -> Vec<Self> {
        let panel = |(id, rule): &(PolicyId, Rule)| {
            Self::new(context, (*id, rule), rule.schedule(context.instance, lengths))
        };
        context.study.rules.iter().map(panel).collect()
    }

    /// The followed policy's schedule of these lengths.
    pub fn followed(context: &Context, lengths: &[f64]) -> Self {
        let (id, rule) = context.followed();
        Self::new(context, (id, rule), rule.schedule(context.instance, lengths))
    }

    /// The names and schedules, for the words.
    pub fn named(panels: &[Self]) -> Vec<say::Named<'_>> {
        panels.iter().map(|panel| (panel.name, &panel.schedule)).collect()
    }

    /// Paints the schedule. With `now`, nothing later than that is shown.
    pub fn paint(&self, scene: &mut Scene, gantt: &Gantt, area: Area, now: Option<f64>) -> Painted {
        let Gantt { instance, .. } = *gantt;
        let until = now.unwrap_or(f64::INFINITY);
        let idle = self.schedule.idle(instance).into_iter().filter(|idle| idle.from < until);
        let idle: Vec<Idle> = idle.map(|idle| Idle { to: idle.to.min(until), ..idle }).collect();
        let bars = Bar::all(&self.schedule, instance.machines, now);
        let painted =
            gantt.paint(scene, area, &bars, &idle, &|job| say::job(instance, &self.schedule, job, now));
        if let Some(now) = now {
            gantt.clock(scene, area, now);
        }
        painted
    }

    /// Lets each job's area be dragged to another's place in the order.
    pub fn offer_handles(&self, scene: &mut Scene, instance: &Instance, areas: &[Option<Area>]) {
        let Some(policy) = self.policy.filter(|_| instance.len() <= MOST_HANDLES) else { return };
        for (place, &job) in (1..).zip(&self.order) {
            let Some(area) = areas[job] else { continue };
            let (name, text) = say::place_handle(instance, job, place, self.name);
            let across = Track::place(place, instance.len());
            scene.handles.push(Handle {
                grip: Grip::Bar { policy, job },
                area,
                name,
                text,
                across,
                up: None,
            });
        }
    }

    fn heading(&self, scene: &mut Scene, area: Area, context: &Context, now: Option<f64>) {
        let mut line = TextLine::new(area.within(Margins { right: gap::LARGE, ..Margins::TEXT }));
        line.write(scene, self.name, scene.body().bold());
        if now.is_none() {
            let objective = context.settings().shown_objective();
            line.write_last(
                scene,
                &say::value(objective, objective.of(context.instance, &self.schedule)),
                scene.body().bold(),
            );
        }
        line.write(scene, &self.subtitle, scene.body().coloured(scene.theme.muted));
    }
}

/// Lights the job that is pointed at in every schedule, and offers the bars of a finished one as handles.
pub fn link(scene: &mut Scene, context: &Context, panels: &[Panel], painted: &[Painted], now: Option<f64>) {
    let instance = context.instance;
    let focus = context.request.focus.filter(|&job| job < instance.len());
    if let Some(job) = painted.iter().find_map(|painted| painted.pointed).or(focus) {
        painted.iter().for_each(|painted| painted.highlight(scene, instance, job));
        let started = panels.iter().find(|panel| panel.schedule.starts[job].is_finite());
        let described =
            started.map(|panel| say::focused_job(instance, (panel.name, &panel.schedule), job, now));
        scene.tip = scene.tip.take().or(described);
    }
    for (panel, painted) in panels.iter().zip(painted).filter(|_| now.is_none()) {
        panel.offer_handles(scene, instance, &painted.areas);
    }
}

/// The room at the left for the numbers of the machines up to this one.
pub fn number_margin(scene: &Scene, last_machine: usize) -> f64 {
    scene.small().width(&say::machine(last_machine)) + gap::LABEL + gap::TINY
}

/// Draws the panels over one time axis, in the room that is left.
///
/// With `now`, nothing later than that is shown or can be inferred.
pub fn draw(scene: &mut Scene, page: &mut Column, context: &Context, panels: &[Panel], now: Option<f64>) {
    let instance = context.instance;
    let used = instance.machines.min(instance.len().max(4));
    let shown = used.min(MACHINES_SHOWN);
    let first = context.settings().first_machine.min(used - shown);
    let right = if now.is_some() { STUB_MARGIN } else { gap::LARGE };
    let span = page.edge().within(Margins { left: number_margin(scene, first + shown - 1), right });
    let timeline = timeline(span, context, panels, now);
    scene.scales = vec![timeline.end()];

    let rows = shown * panels.len();
    let reserved =
        (HEADING + gap::LARGE) * panels.len() as f64 + releases::height(context) + RULER + Legend::height(1);
    let pitch = page.share(rows, reserved, ROW_HEIGHTS.0..=ROW_HEIGHTS.1 + HEADROOM);
    let has_headroom = instance.len() <= 12 * shown.min(3) && pitch >= ROOMY_ROW;
    let pitch = if has_headroom { pitch } else { pitch.min(ROW_HEIGHTS.1) };
    let gantt =
        Gantt { is_numbered: true, has_headroom, ..Gantt::new(instance, &timeline, first..first + shown) };
    let mut painted = Vec::new();
    for panel in panels {
        panel.heading(scene, page.take(HEADING), context, now);
        painted.push(panel.paint(scene, &gantt, page.take(pitch * shown as f64), now));
        page.skip(gap::LARGE);
    }
    link(scene, context, panels, &painted, now);
    releases::draw(scene, page.take(releases::height(context)), context, &timeline);
    timeline.draw(scene, page.take(RULER), say::time(timeline.is_cut()));

    let mut legend = Legend::default();
    if painted.iter().any(|painted| painted.has_idle) {
        legend.add(Key::Hatch, say::IDLE);
    }
    if now.is_some() {
        legend.add(Key::Line(Pen::medium(scene.theme.accent)), say::NOW);
    }
    legend.draw(scene, page);
    scene.footnote(page, &say::machines_shown(first..first + shown, instance.machines));
}

/// The time axis: what the reader has zoomed to, what a drag holds still, or else all that has happened.
fn timeline(span: Area, context: &Context, panels: &[Panel], now: Option<f64>) -> Timeline {
    let Context { instance, motion, .. } = *context;
    let times = panels.iter().flat_map(|panel| panel.schedule.starts.iter().chain(&panel.schedule.ends));
    let mut events: Vec<f64> = times.copied().filter(|&time| time <= now.unwrap_or(f64::MAX)).collect();
    events.extend(instance.releases.iter().copied().chain(now));
    let last = events.iter().copied().fold(0.0, f64::max);
    let (zoom, pan) = (context.settings().zoom.clamp(0.0, 16.0), context.settings().pan.clamp(0.0, 1.0));
    let zoomed = |end: f64| {
        let length = end / zoom.exp2();
        Timeline::window(span, (end - length) * pan, (end - length) * pan + length)
    };
    match (now.and_then(|now| expected_end(instance, now)), &motion.held[..]) {
        (Some(end), _) => zoomed(end.max(last)),
        _ if zoom > 0.0 => zoomed(last),
        (None, &[end]) if now.is_none() && motion.release.is_some() => Timeline::window(span, 0.0, end),
        _ => Timeline::around(span, instance, events),
    }
}

/// An end for the axis that follows from the means and so gives nothing away, unless `now` is far past it.
fn expected_end(instance: &Instance, now: f64) -> Option<f64> {
    let means = instance.means();
    let load = means.iter().sum::<f64>() / instance.machines.min(instance.len()).max(1) as f64;
    let reach = means.iter().copied().fold(1.25 * load, f64::max);
    // While little has happened, the axis is halved a few times so that the first moves show.
    let shortest = means.into_iter().filter(|&mean| mean > 0.0).fold(reach, f64::min);
    let needed = (2.5 * now).max(3.0 * shortest).max(1.1 * instance.last_release());
    let end = (0..5).map(|halvings| reach / f64::from(1 << halvings)).rfind(|&end| end >= needed);
    (now <= 4.0 * reach).then(|| end.unwrap_or(reach))
}
