//! What the page shows of a finished study: charts on a canvas, tables and exports.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::{Outcome, from_js, from_json, to_js};
use crate::{
    Error, Scenario,
    chart::{self, Extras, Figure, Scene, Subject},
    explore::{
        SweepReport,
        game::{self, Move},
    },
    model::Law,
    report::{Grid, export},
    text,
    view::ViewState,
};

/// Gives the canvas `ratio` pixels to a CSS pixel, which plotters-canvas does not do, and draws.
fn paint(scene: &Scene, canvas: HtmlCanvasElement, ratio: f64) -> Outcome<()> {
    let (width, height) = scene.size();
    let (width, height) = ((width * ratio).round() as u32, (height * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let backend = CanvasBackend::with_canvas_object(canvas)
        .ok_or_else(|| Error::new("the canvas cannot be drawn on"))?;
    Ok(scene.draw(backend, ratio)?)
}

/// A scenario with its study.
#[wasm_bindgen]
pub struct Figures {
    subject: Subject,
    sweep: Option<SweepReport>,
}

impl Figures {
    fn figure(&self, request: JsValue) -> Outcome<Figure> {
        Ok(self.subject.figure_with(&from_js(request)?, Extras { sweep: self.sweep.as_ref() })?)
    }
}

#[wasm_bindgen]
impl Figures {
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, study: &str) -> Outcome<Self> {
        Ok(Self { subject: Subject::new(Scenario::from_json(scenario)?, from_json(study)?)?, sweep: None })
    }

    #[wasm_bindgen(js_name = setSweep)]
    pub fn set_sweep(&mut self, sweep: &str) -> Outcome<()> {
        self.sweep = Some(from_json(sweep)?);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Words")]
    pub fn paint(
        &self,
        canvas: HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        ratio: f64,
    ) -> Outcome {
        let figure = self.figure(request)?;
        paint(&figure.scene, canvas, ratio)?;
        to_js(&figure.words)
    }

    pub fn svg(&self, #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue) -> Outcome<String> {
        Ok(self.figure(request)?.svg()?)
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> Outcome {
        to_js(&self.subject.study.report.summary())
    }

    #[wasm_bindgen(unchecked_return_type = "Grid")]
    pub fn jobs(&self) -> Outcome {
        to_js(&Grid::of_jobs(&self.subject.instance))
    }

    #[wasm_bindgen(unchecked_return_type = "Turn")]
    pub fn turn(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(number | null)[][]")] rounds: JsValue,
    ) -> Outcome {
        let Subject { instance, scenario, study, .. } = &self.subject;
        to_js(&game::turn(instance, scenario.seed, study, &from_js::<Vec<Vec<Move>>>(rounds)?))
    }

    #[wasm_bindgen(js_name = resultsCsv)]
    pub fn results_csv(&self) -> String {
        export::results(&self.subject.study.report)
    }

    #[wasm_bindgen(js_name = schedulesCsv)]
    pub fn schedules_csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> Outcome<String> {
        let Subject { instance, scenario, study, .. } = &self.subject;
        Ok(export::schedules(instance, study, &from_js::<ViewState>(state)?.lengths(scenario, instance)))
    }
}

/// Draws a time's thumbnail, and returns its mean and CV² as text.
#[wasm_bindgen(js_name = paintShape)]
pub fn paint_shape(
    canvas: HtmlCanvasElement,
    time: &str,
    position: usize,
    dark: bool,
    ratio: f64,
) -> Outcome<Vec<String>> {
    let law = Law::new(&from_json(time)?)?;
    paint(&chart::thumbnail(&law, position, (64.0, 28.0), dark), canvas, ratio)?;
    Ok([law.mean, law.cv2()].map(|x| text::digits(x, 4)).into())
}

#[wasm_bindgen(js_name = jobColours)]
pub fn job_colours() -> Vec<String> {
    chart::job_colours()
}

#[wasm_bindgen(js_name = machinesShown)]
pub fn machines_shown() -> usize {
    chart::MACHINES_SHOWN
}

#[wasm_bindgen(js_name = formatNumber)]
pub fn format_number(x: f64, significant: usize) -> String {
    text::digits(x, significant)
}

#[wasm_bindgen(js_name = formatPercent)]
pub fn format_percent(probability: f64) -> String {
    text::percent(probability)
}
