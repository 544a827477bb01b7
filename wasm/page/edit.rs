//! What the editor needs: reading, checking and varying scenarios.

use wasm_bindgen::prelude::*;

use stochsched::boundary::{JsResult, from_js, from_json, to_js};
use stochsched::{
    Error, Instance, Scenario,
    explore::{self, Knob},
    model::{FAMILIES, Family, PolicyId, expression},
    view::Settings,
};

/// The validated scenario, with its defaults filled in.
#[wasm_bindgen(js_name = readScenario, unchecked_return_type = "Scenario")]
pub fn read_scenario(json: &str) -> JsResult {
    let scenario = Scenario::from_json(json)?;
    Instance::new(&scenario)?;
    to_js(&scenario)
}

#[wasm_bindgen(unchecked_return_type = "Problem[]")]
pub fn problems(json: &str) -> JsResult {
    let checked = Scenario::from_json(json)
        .map_err(|fault| vec![fault])
        .and_then(|scenario| Instance::checked(&scenario));
    to_js(&checked.err().unwrap_or_default())
}

#[wasm_bindgen(js_name = typicalDraw)]
pub fn typical_draw(json: &str) -> JsResult<usize> {
    let scenario = Scenario::from_json(json)?;
    Ok(explore::typical_draw(&scenario, &Instance::new(&scenario)?))
}

#[wasm_bindgen(js_name = parseNumber)]
pub fn parse_number(text: &str) -> JsResult<f64> {
    Ok(expression::number(text)?)
}

#[wasm_bindgen(js_name = parseWhole)]
pub fn parse_whole(text: &str) -> JsResult<f64> {
    Ok(expression::whole_number(text)?)
}

#[wasm_bindgen(js_name = parseNumbers)]
pub fn parse_numbers(text: &str) -> JsResult<Vec<f64>> {
    Ok(expression::numbers(text)?)
}

/// Whether a text states a time in words, as `1 or 4` does.
#[wasm_bindgen(js_name = isSpoken)]
pub fn is_spoken(text: &str) -> bool {
    stochsched::model::spoken::is_spoken(text)
}

/// A time as people write it, with a note on the convention taken if there was a choice.
#[wasm_bindgen(js_name = parseTime, unchecked_return_type = "{ time: Time; note: string | null }")]
pub fn parse_time(text: &str) -> JsResult {
    #[derive(serde::Serialize)]
    struct Noted {
        time: stochsched::model::Time,
        note: Option<String>,
    }
    let (time, note) = expression::typed_time(text)?;
    to_js(&Noted { time, note })
}

#[wasm_bindgen(unchecked_return_type = "Family[]")]
pub fn families() -> JsResult {
    to_js(&FAMILIES)
}

#[wasm_bindgen(unchecked_return_type = "[id: PolicyId, label: string, gloss: string][]")]
pub fn policies() -> JsResult {
    to_js(&PolicyId::ALL.map(|id| (id, id.label(), id.gloss())))
}

#[wasm_bindgen(unchecked_return_type = "Time")]
pub fn similar(time: &str, family: &str) -> JsResult {
    to_js(&explore::similar(&from_json(time)?, Family::named(family)?)?)
}

#[wasm_bindgen(unchecked_return_type = "Scenario")]
pub fn generate(#[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: JsValue) -> JsResult {
    to_js(&explore::generate(from_js(recipe)?)?)
}

/// A seed from the system's randomness, short enough to read out in class.
#[wasm_bindgen(js_name = newSeed)]
pub fn new_seed() -> JsResult<u32> {
    Ok(getrandom::u32().map_err(|e| Error::new(format!("no randomness is available: {e}")))? % 1_000_000)
}

/// The knob's range, or null where it has no effect.
#[wasm_bindgen(js_name = knobRange, unchecked_return_type = "KnobRange | null")]
pub fn knob_range(scenario: &str, #[wasm_bindgen(unchecked_param_type = "Knob")] knob: JsValue) -> JsResult {
    to_js(&from_js::<Knob>(knob)?.range(&Scenario::from_json(scenario)?).ok())
}

/// The knob's value at a share of its range.
#[wasm_bindgen(js_name = knobValue)]
pub fn knob_value(
    #[wasm_bindgen(unchecked_param_type = "KnobRange")] range: JsValue,
    share: f64,
) -> JsResult<f64> {
    Ok(from_js::<explore::KnobRange>(range)?.at(share))
}

/// The inverse of `knobValue`.
#[wasm_bindgen(js_name = knobShare)]
pub fn knob_share(
    #[wasm_bindgen(unchecked_param_type = "KnobRange")] range: JsValue,
    value: f64,
) -> JsResult<f64> {
    Ok(from_js::<explore::KnobRange>(range)?.share(value))
}

#[wasm_bindgen(unchecked_return_type = "Scenario")]
pub fn turn(
    scenario: &str,
    #[wasm_bindgen(unchecked_param_type = "Knob")] knob: JsValue,
    value: f64,
) -> JsResult {
    to_js(&from_js::<Knob>(knob)?.turn(&Scenario::from_json(scenario)?, value)?)
}

#[wasm_bindgen(js_name = sweepKnob, unchecked_return_type = "Knob")]
pub fn sweep_knob(
    scenario: &str,
    #[wasm_bindgen(unchecked_param_type = "ViewState")] view: JsValue,
) -> JsResult {
    to_js(&from_js::<Settings>(view)?.sweep_knob(&Scenario::from_json(scenario)?))
}
