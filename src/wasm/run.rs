//! What a worker does: analyses and sweeps in steps, and chunks of samples.

use wasm_bindgen::prelude::*;

use super::{Outcome, from_js, from_json, to_js, to_json};
use crate::{
    Error, Instance, Scenario,
    evaluate::Plan,
    explore::sweep_report,
    report::{Effort, Prepared, study},
    task::Task,
};

enum Product {
    Json(String),
    Prepared(Box<Prepared>),
}

/// A computation in steps.
#[wasm_bindgen]
pub struct Run {
    task: Task<'static, Outcome<Product>>,
    product: Option<Product>,
}

#[wasm_bindgen]
impl Run {
    /// A first estimate. Its result is a study.
    pub fn glance(scenario: &str) -> Outcome<Self> {
        let scenario = Scenario::from_json(scenario)?;
        Ok(Self::of(Task::new(async move |pace| {
            to_json(&study(&scenario, Effort::Glance, pace).await?).map(Product::Json)
        })))
    }

    /// The full analysis. After its steps, every chunk of its `plan` must be merged; its result is a study.
    pub fn analysis(scenario: &str) -> Outcome<Self> {
        let scenario = Scenario::from_json(scenario)?;
        Ok(Self::of(Task::new(async move |pace| {
            Ok(Product::Prepared(Prepared::new(&scenario, Effort::Full, pace).await?.into()))
        })))
    }

    /// A sweep.
    pub fn sweep(
        scenario: &str,
        #[wasm_bindgen(unchecked_param_type = "Knob")] knob: JsValue,
    ) -> Outcome<Self> {
        let (scenario, knob) = (Scenario::from_json(scenario)?, from_js(knob)?);
        Ok(Self::of(Task::new(async move |pace| {
            to_json(&sweep_report(&scenario, knob, pace).await?).map(Product::Json)
        })))
    }

    /// Does a few milliseconds of work. Returns null when there is no more.
    #[wasm_bindgen(unchecked_return_type = "Progress | null")]
    pub fn step(&mut self) -> Outcome {
        match self.task.step() {
            Ok(product) => self.product = Some(product?),
            Err(progress) => return to_js(&progress),
        }
        Ok(JsValue::NULL)
    }

    /// The sampling that is left, for a [`Sampler`].
    pub fn plan(&mut self) -> Outcome<String> {
        to_json(self.prepared()?.plan())
    }

    /// The number of chunks in the plan.
    pub fn chunks(&mut self) -> Outcome<usize> {
        Ok(self.prepared()?.plan().chunks())
    }

    /// Takes in the next chunk.
    pub fn merge(&mut self, chunk: &str) -> Outcome<()> {
        self.prepared()?.merge(from_json(chunk)?);
        Ok(())
    }

    /// The result as JSON.
    pub fn result(&mut self) -> Outcome<String> {
        match self.product.take().ok_or_else(|| Error::new("the run has not ended"))? {
            Product::Json(json) => Ok(json),
            Product::Prepared(prepared) => to_json(&prepared.finish()),
        }
    }

    fn of(task: Task<'static, Outcome<Product>>) -> Self {
        Self { task, product: None }
    }

    fn prepared(&mut self) -> Outcome<&mut Prepared> {
        match &mut self.product {
            Some(Product::Prepared(prepared)) => Ok(prepared),
            _ => Err(Error::new("the run has no plan").into()),
        }
    }
}

/// Computes chunks of another run's plan.
#[wasm_bindgen]
pub struct Sampler(Instance, Plan);

#[wasm_bindgen]
impl Sampler {
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, plan: &str) -> Outcome<Self> {
        Ok(Self(Instance::new(&Scenario::from_json(scenario)?)?, from_json(plan)?))
    }

    pub fn chunk(&self, chunk: usize) -> Outcome<String> {
        to_json(&self.1.chunk(&self.0, chunk))
    }
}
