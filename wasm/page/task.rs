//! What a worker does: analyses and sweeps in steps, and chunks of samples.

use std::{cell::Cell, rc::Rc};

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use stochsched::boundary::{JsResult, from_js, from_json, to_js, to_json};
use stochsched::{
    Error, Instance, Scenario,
    evaluate::Plan,
    explore::{
        Computation,
        game::Move,
        judge,
        worst::{Hunt, worst},
    },
    report::{Effort, Prepared, Study, study},
    task::{self, finish},
};

/// What a view asks for beside the study.
#[derive(Deserialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum TaskRequest {
    /// What a chart is drawn from. The result is for `Figures.setFindings`.
    Find { computation: Computation },
    /// The judgement of one round of the game.
    Judge { round: usize, moves: Vec<Move> },
    /// A search for a bad scenario, from the given one if `from_here`. The result is that scenario.
    Hunt { hunt: Box<Hunt>, from_here: bool },
}

enum Product {
    Json(String),
    Prepared(Box<Prepared>),
}

/// A computation in steps.
#[wasm_bindgen]
pub struct Task {
    task: task::Task<'static, JsResult<Product>>,
    product: Option<Product>,
    best: Rc<Cell<Option<f64>>>,
}

#[wasm_bindgen]
impl Task {
    /// A first estimate. Its result is a study.
    pub fn glance(scenario: &str) -> JsResult<Self> {
        let scenario = Scenario::from_json(scenario)?;
        Ok(Self::of(task::Task::new(async move |pace| {
            to_json(&study(&scenario, Effort::Glance, pace).await?).map(Product::Json)
        })))
    }

    /// The full analysis. After its steps, every chunk of its `plan` must be merged; its result is a study.
    pub fn analysis(scenario: &str) -> JsResult<Self> {
        let scenario = Scenario::from_json(scenario)?;
        Ok(Self::of(task::Task::new(async move |pace| {
            Ok(Product::Prepared(Prepared::new(&scenario, Effort::Full, pace).await?.into()))
        })))
    }

    /// A further computation, whose result is JSON.
    pub fn requested(
        scenario: &str,
        #[wasm_bindgen(unchecked_param_type = "TaskRequest")] request: JsValue,
    ) -> JsResult<Self> {
        let scenario = Scenario::from_json(scenario)?;
        let request = from_js(request)?;
        let best = Rc::new(Cell::new(None));
        let found = Rc::clone(&best);
        let task = task::Task::new(async move |pace| {
            let json = match request {
                TaskRequest::Find { computation } => to_json(&computation.run(&scenario, pace).await?),
                TaskRequest::Judge { round, moves } => to_json(&judge(&scenario, round, &moves, pace).await?),
                TaskRequest::Hunt { mut hunt, from_here } => {
                    hunt.start = from_here.then_some(scenario);
                    to_json(&worst(&hunt, pace, |ratio| found.set(Some(ratio))).await?.scenario)
                }
            };
            json.map(Product::Json)
        });
        Ok(Self { best, ..Self::of(task) })
    }

    /// The worst ratio that a search has found so far.
    pub fn best(&self) -> Option<f64> {
        self.best.get()
    }

    /// Does a few milliseconds of work. Returns null when there is no more.
    #[wasm_bindgen(unchecked_return_type = "Progress | null")]
    pub fn step(&mut self) -> JsResult {
        match self.task.step() {
            Ok(product) => self.product = Some(product?),
            Err(progress) => return to_js(&progress),
        }
        Ok(JsValue::NULL)
    }

    /// The sampling that is left, for a [`Sampler`].
    pub fn plan(&mut self) -> JsResult<String> {
        to_json(self.prepared()?.plan())
    }

    /// The number of chunks in the plan.
    pub fn chunks(&mut self) -> JsResult<usize> {
        Ok(self.prepared()?.plan().chunks())
    }

    /// Takes in the next chunk.
    pub fn merge(&mut self, chunk: &str) -> JsResult<()> {
        self.prepared()?.merge(from_json(chunk)?);
        Ok(())
    }

    /// The result as JSON.
    pub fn result(&mut self) -> JsResult<String> {
        match self.product.take().ok_or_else(|| Error::new("the task has not ended"))? {
            Product::Json(json) => Ok(json),
            Product::Prepared(prepared) => to_json(&prepared.finish()),
        }
    }

    fn of(task: task::Task<'static, JsResult<Product>>) -> Self {
        Self { task, product: None, best: Rc::default() }
    }

    fn prepared(&mut self) -> JsResult<&mut Prepared> {
        match &mut self.product {
            Some(Product::Prepared(prepared)) => Ok(prepared),
            _ => Err(Error::new("the task has no plan").into()),
        }
    }
}

/// The study of a scenario without a pause, for a page that is being printed.
#[wasm_bindgen(js_name = studyAtOnce)]
pub fn study_at_once(scenario: &str) -> JsResult<String> {
    to_json(&at_once(&Scenario::from_json(scenario)?, Effort::Full)?)
}

pub fn at_once(scenario: &Scenario, effort: Effort) -> stochsched::Result<Study> {
    finish(async |pace| study(scenario, effort, pace).await)
}

/// Computes chunks of another task's plan.
#[wasm_bindgen]
pub struct Sampler(Instance, Plan);

#[wasm_bindgen]
impl Sampler {
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, plan: &str) -> JsResult<Self> {
        Ok(Self(Instance::new(&Scenario::from_json(scenario)?)?, from_json(plan)?))
    }

    pub fn chunk(&self, chunk: usize) -> JsResult<String> {
        to_json(&self.1.chunk(&self.0, chunk))
    }
}
