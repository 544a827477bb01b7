//! The marks of the release dates, above a time axis.

use super::{
    Context,
    handle::{self, Grip, Handle, Track},
    marks::Marker,
    scene::{Area, Scene},
    theme::Theme,
    timeline::Timeline,
};
use crate::{model::ranked, text::number};

/// The room that they take.
pub const HEIGHT: f64 = 24.0;

/// Draws them below everything so far. A job released at 0 has a mark only while that is being dragged.
pub fn draw(scene: &mut Scene, context: &Context, timeline: &Timeline) {
    let instance = context.instance;
    let is_few = instance.len() <= handle::MOST_JOBS;
    let is_shown = |&job: &usize| {
        let release = instance.releases[job];
        (release > 0.0 || context.motion.release == Some(job)) && timeline.shows(release, release)
    };
    let order: Vec<usize> = ranked(&instance.releases, 0.0).into_iter().filter(is_shown).collect();
    let y = scene.height + HEIGHT - 7.0;
    let font = scene.small();
    let mut edge = f64::MIN;
    for jobs in order.chunk_by(|&a, &b| instance.releases[a] == instance.releases[b]) {
        let release = instance.releases[jobs[0]];
        let x = timeline.at(release);
        if x <= edge + 3.0 && !is_few {
            continue;
        }
        edge = x;
        scene.marker(Marker::Down, (x, y), 7.5, scene.theme.ink);
        scene.marker(Marker::Down, (x, y - 0.3), 5.6, Theme::job(jobs[jobs.len() - 1]));
        scene.detail(Area::around((x, y), 10.0), || {
            format!("Released at {}: {}", number(release), instance.labels(jobs))
        });
        if is_few {
            let names = jobs.iter().map(|&job| instance.label(job)).collect::<Vec<_>>().join(", ");
            scene.label(&font.fit(&names, 80.0), &[((x, y - 15.0), font.centred())]);
        }
        for &job in jobs.iter().filter(|_| is_few && !timeline.is_cut()) {
            let (end, pixels) = timeline.span();
            scene.handles.push(Handle {
                grip: Grip::Release { job },
                area: Area::around((x, y), 8.0),
                name: format!("Release mark of job {}", instance.label(job)),
                text: number(release),
                across: Track::time(release, end, pixels),
                up: None,
            });
        }
    }
    if edge + 16.0 + font.width("← released") < timeline.right && edge > 0.0 {
        scene.label("← released", &[((edge + 14.0, y - 1.0), font)]);
    }
    scene.height += HEIGHT;
}
