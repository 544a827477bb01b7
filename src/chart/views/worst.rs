//! A policy's cost ÷ the optimum, beside the most that the theorem allows.

use super::{Chart, message};
use crate::{
    PolicyId,
    chart::{
        Context,
        marks::{
            gauge::{self, Gauge},
            schedules::{self, Panel},
        },
        toolkit::{Column, Scene, gap},
    },
    explore::{Computation, Meter, worst::Unmeasured},
    words::charts::{Caption, worst as say},
};

pub const CHART: Chart = Chart::of_policies(say::TITLE, draw).computing(|context| {
    Vec::from_iter(context.searching(Computation::Meter { policy: context.followed().0 }))
});

fn draw(scene: &mut Scene, page: &mut Column, context: &Context) -> Caption {
    let caption = match (&context.findings.meter, context.report().unreached()) {
        (_, Some(unreached)) => {
            let id = context.followed().0;
            unmeasured(
                scene,
                page,
                context,
                id,
                &Unmeasured::Optimum(unreached).error(id, context.instance).message,
            )
        }
        (Some((id, Ok(meter))), _) => reading(scene, page, context, *id, meter),
        (Some((id, Err(cause))), _) => unmeasured(scene, page, context, *id, cause),
        (None, _) => message(scene, page, &say::comparing(context.followed_name())),
    };
    // The schedule holds still when the reading arrives.
    page.skip_to(scene.body().line_height() + gauge::HEIGHT + gap::LARGE);
    let panel = Panel::followed(context, &context.lengths());
    schedules::draw(
        scene,
        page,
        context,
        &[Panel { subtitle: say::one_draw(&panel.subtitle), ..panel }],
        None,
    );
    caption
}

/// Says where the ratio lies, as far as a bracket on the optimum tells.
fn unmeasured(scene: &mut Scene, page: &mut Column, context: &Context, id: PolicyId, cause: &str) -> Caption {
    let report = context.report();
    let range = context
        .bracket()
        .and_then(|bracket| bracket.ratio(report.name_of(id), report.policy(id)?.expected()?));
    let caption = match range {
        Some(range) => {
            scene.heading(page, &range);
            let caption = message(scene, page, &say::bracketed(cause));
            Caption { description: format!("{range}. {}", caption.description), ..caption }
        }
        None => message(scene, page, &say::no_reading(cause)),
    };
    Caption { hint: Some(say::UNMEASURED), ..caption }
}

fn reading(scene: &mut Scene, page: &mut Column, context: &Context, id: PolicyId, meter: &Meter) -> Caption {
    let searching = context.motion.best;
    let heading = say::heading(context.report().name_of(id), meter.ratio, searching);
    scene.heading(page, &heading);
    let gauge = Gauge {
        ratio: searching.unwrap_or(meter.ratio),
        ceiling: meter.factor.filter(|_| searching.is_none()),
        title: say::AXIS,
        ceiling_label: say::ceiling,
    };
    gauge.draw(scene, page.take(gauge::HEIGHT));
    say::caption(&heading, context.report(), id, meter)
}
