//! What the page shows of a finished study: charts on a canvas, tables and exports.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use stochsched::boundary::{JsResult, from_js, from_json, to_js, to_json};
use stochsched::{
    Error, Scenario,
    chart::{self, Charts, Figure, Handle, Hint, Hue, Scene, Spot, Words},
    explore::{
        Findings, Judgement,
        game::{self, Move},
        gesture,
    },
    lp::program::Program,
    model::PolicyId,
    optimum,
    proof::{Swap, chain},
    report::{Effort, Grid, export},
    text,
    view::{Part, Settings, View},
};

use crate::{
    canvas::{Still, paint},
    task::at_once,
};

/// A chart that is on a canvas.
#[derive(Serialize, Tsify)]
pub struct Painted {
    words: Words,
    /// Why the chart is dull on these jobs, if it is.
    hint: Option<Hint>,
    /// The λ at which the hindsight bound is highest, if the chart shows that bound.
    best_penalty: Option<f64>,
    handles: Vec<Handle>,
    spots: Vec<Spot>,
    /// The jobs that the chart is about.
    chosen: Vec<usize>,
    /// The colour under the pointer.
    pointed: Option<Hue>,
    /// What to pass back as `held` during a drag.
    scales: Vec<f64>,
    /// Its height in CSS pixels.
    height: f64,
}

/// The reader's own list after a drag.
#[derive(Serialize, Tsify)]
pub struct Reordered {
    order: Vec<String>,
    /// The policy that follows it.
    policy: PolicyId,
}

/// A scenario with its study.
#[wasm_bindgen]
pub struct Figures {
    charts: Charts,
    findings: Findings,
    painted: Option<Scene>,
}

impl Figures {
    fn figure(&self, request: JsValue, motion: JsValue) -> JsResult<Figure> {
        Ok(self.charts.figure(&from_js(request)?, &self.findings, &from_js(motion)?)?)
    }

    fn place_of(&self, policy: JsValue) -> JsResult<usize> {
        let policy: PolicyId = from_js(policy)?;
        let place = self.charts.study.rules.iter().position(|(id, _)| *id == policy);
        Ok(place.ok_or_else(|| Error::new("this policy has no result"))?)
    }
}

#[wasm_bindgen]
impl Figures {
    /// Without a study, it makes a first estimate.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, study: Option<String>) -> JsResult<Self> {
        let scenario = Scenario::from_json(scenario)?;
        let study = match study {
            Some(json) => from_json(&json)?,
            None => at_once(&scenario, Effort::Glance)?,
        };
        Ok(Self { charts: Charts::new(scenario, study)?, findings: Findings::default(), painted: None })
    }

    /// The report as JSON.
    pub fn report(&self) -> JsResult<String> {
        to_json(&self.charts.study.report)
    }

    /// Runs a view's computations without a pause, for a page that is being printed.
    #[wasm_bindgen(js_name = findAtOnce)]
    pub fn find_at_once(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult<()> {
        self.findings = self.charts.find(&from_js(state)?)?;
        Ok(())
    }

    /// What each policy costs on the draw of `state`, or the objective that it shows.
    #[wasm_bindgen(js_name = drawCosts, unchecked_return_type = "[PolicyId, number][]")]
    pub fn draw_costs(&self, #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue) -> JsResult {
        let Charts { instance, scenario, study, .. } = &self.charts;
        let settings: Settings = from_js(state)?;
        let (lengths, objective) = (settings.lengths(scenario, instance), settings.shown_objective());
        let costs = study
            .rules
            .iter()
            .map(|(id, rule)| (id, objective.of(instance, &rule.schedule(instance, &lengths))));
        to_js(&costs.collect::<Vec<_>>())
    }

    /// What a view's chart wants computed beside the study.
    #[wasm_bindgen(unchecked_return_type = "Computation[]")]
    pub fn computations(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult {
        to_js(&self.charts.computations(&from_js(state)?))
    }

    /// Takes the results of those computations, as JSON.
    #[wasm_bindgen(js_name = setFindings)]
    pub fn set_findings(&mut self, results: Vec<String>) -> JsResult<()> {
        let merge = |found: Findings, json: &String| JsResult::Ok(found.or(from_json(json)?));
        self.findings = results.iter().try_fold(Findings::default(), merge)?;
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Painted")]
    pub fn paint(
        &mut self,
        canvas: HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Motion")] motion: JsValue,
        ratio: f64,
    ) -> JsResult {
        let figure = self.figure(request, motion)?;
        let (hint, best_penalty) = (figure.hint().copied(), figure.best_penalty());
        let Figure { scene, words, .. } = figure;
        let scene = self.painted.insert(scene);
        paint(scene, canvas, ratio)?;
        to_js(&Painted {
            words,
            hint,
            best_penalty,
            handles: scene.handles().into(),
            spots: scene.spots().into(),
            chosen: scene.chosen().into(),
            pointed: scene.pointed(),
            scales: scene.scales().into(),
            height: scene.size().1,
        })
    }

    /// The values of a proof, with the findings that were set last.
    #[wasm_bindgen(unchecked_return_type = "ChainValues")]
    pub fn prove(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Chain")] chain: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult {
        to_js(&self.charts.prove(&from_js(chain)?, &from_js(state)?, &self.findings)?)
    }

    /// What the job at this position can take.
    #[wasm_bindgen(js_name = lengthText)]
    pub fn length_text(&self, job: usize) -> Option<String> {
        self.charts.instance.laws.get(job).map(|law| law.outcomes_text())
    }

    /// Takes the chart that was painted last.
    pub fn still(&mut self) -> Option<Still> {
        self.painted.take().map(Still)
    }

    /// The chart as JSON, for the exports.
    pub fn drawing(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Motion")] motion: JsValue,
    ) -> JsResult<String> {
        to_json(&self.figure(request, motion)?.drawing())
    }

    /// A draw with the cost wanted: among those that the reader has made, or else among as many samples as are quickly searched.
    #[wasm_bindgen(js_name = drawWith)]
    pub fn draw_with(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PolicyId")] policy: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Wanted")] wanted: JsValue,
        drawn: Option<usize>,
    ) -> JsResult<Option<usize>> {
        Ok(self.charts.draw_with(&from_js(state)?, self.place_of(policy)?, from_js(wanted)?, drawn))
    }

    /// The reader's list after moving a job of this policy's order, as the draw of `state` shows it, to `place`.
    #[wasm_bindgen(unchecked_return_type = "Reordered")]
    pub fn reordered(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PolicyId")] policy: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
        job: usize,
        place: usize,
    ) -> JsResult {
        let Charts { instance, scenario, study, .. } = &self.charts;
        let (id, rule) = &study.rules[self.place_of(policy)?];
        let lengths = from_js::<Settings>(state)?.lengths(scenario, instance);
        let list = rule.as_list(&rule.schedule(instance, &lengths));
        let (order, policy) = gesture::with_order(instance, (*id, &list), job, place);
        to_js(&Reordered {
            order: order.into_iter().map(|job| instance.names[job].clone()).collect(),
            policy,
        })
    }

    /// The job and the place in this policy's order that make the swap of the view `area`, if it is allowed.
    #[wasm_bindgen(unchecked_return_type = "[job: number, place: number] | null")]
    pub fn swap(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PolicyId")] policy: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult {
        let Charts { instance, scenario, study, .. } = &self.charts;
        let rule = &study.rules[self.place_of(policy)?].1;
        let settings: Settings = from_js(state)?;
        let lengths = settings.lengths(scenario, instance);
        let schedule = rule.schedule(instance, &lengths);
        let swap = Swap::chosen(&Swap::all(instance, &schedule, &lengths), settings.job_of(instance));
        to_js(
            &swap
                .filter(|swap| swap.is_allowed)
                .map(|swap| (swap.second, rule.as_list(&schedule).ranks()[swap.first])),
        )
    }

    /// Which policy is best by what `state` shows, in a sentence.
    pub fn answer(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult<String> {
        Ok(self.charts.study.report.answer_for(from_js::<Settings>(state)?.shown_objective()))
    }

    /// The table of makespans and flow times, with its note.
    #[wasm_bindgen(unchecked_return_type = "[Grid, string]")]
    pub fn measures(&self) -> JsResult {
        to_js(&self.charts.study.report.measures())
    }

    #[wasm_bindgen(unchecked_return_type = "[PolicyId, string][]")]
    pub fn names(&self) -> JsResult {
        to_js(&PolicyId::ALL.map(|id| (id, self.charts.study.report.name_of(id))))
    }

    /// The LP that gives the report's lower bound.
    #[wasm_bindgen(js_name = bestProgram, unchecked_return_type = "Program")]
    pub fn best_program(&self) -> JsResult {
        to_js(&Program::best(&self.charts.study.report.bounds))
    }

    /// Why the optimal policy cannot be found, where that is plain without a search.
    #[wasm_bindgen(js_name = optimumObstacle)]
    pub fn optimum_obstacle(&self) -> Option<String> {
        optimum::obstacle(&self.charts.instance).map(|unreached| unreached.reason().into())
    }

    /// The review of a game, from the JSON of each round's judgement.
    #[wasm_bindgen(unchecked_return_type = "Review")]
    pub fn review(&self, rounds: Vec<String>) -> JsResult {
        let rounds: Vec<Judgement> = rounds.iter().map(|json| from_json(json)).collect::<JsResult<_>>()?;
        to_js(&game::review(&self.charts.instance, &self.charts.study.report, &rounds))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsResult {
        to_js(&self.charts.study.report.summary())
    }

    #[wasm_bindgen(unchecked_return_type = "Grid")]
    pub fn jobs(&self) -> JsResult {
        to_js(&Grid::of_jobs(&self.charts.instance))
    }

    #[wasm_bindgen(unchecked_return_type = "Turn")]
    pub fn turn(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(number | null)[][]")] rounds: JsValue,
    ) -> JsResult {
        let Charts { instance, scenario, study, .. } = &self.charts;
        to_js(&game::turn(instance, scenario.seed, study, &from_js::<Vec<Vec<Move>>>(rounds)?))
    }

    #[wasm_bindgen(js_name = resultsCsv)]
    pub fn results_csv(&self) -> String {
        export::results(&self.charts.study.report)
    }

    #[wasm_bindgen(js_name = schedulesCsv)]
    pub fn schedules_csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ViewState")] state: JsValue,
    ) -> JsResult<String> {
        let Charts { instance, scenario, study, .. } = &self.charts;
        Ok(export::schedules(instance, study, &from_js::<Settings>(state)?.lengths(scenario, instance)))
    }
}

/// The view and the part that a key opens, given the part that stands beside it.
#[wasm_bindgen(js_name = viewAndPart, unchecked_return_type = "[view: View, part: Part | null]")]
pub fn view_and_part(
    #[wasm_bindgen(unchecked_param_type = "View")] key: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Part | null | undefined")] part: JsValue,
) -> JsResult {
    to_js(&from_js::<View>(key)?.with_part(from_js::<Option<Part>>(part)?))
}

/// Throws if a line of a proof with this TeX can have no value.
#[wasm_bindgen(js_name = checkLine)]
pub fn check_line(tex: &str) -> JsResult<()> {
    Ok(chain::check_line(tex)?)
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

/// The phrase for `count` things, with the count in place of `#`.
#[wasm_bindgen]
pub fn plural(count: usize, one: &str, many: &str) -> String {
    text::plural(count, one, many)
}
