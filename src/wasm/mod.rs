//! The boundary with JavaScript: conversions only. Scenarios and studies cross it as JSON text.

mod canvas;
mod card;
mod edit;
mod figures;
mod formula;
mod run;

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::Error;

type JsResult<T = JsValue> = Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::Error::new(&error.message).into()
    }
}

fn to_js(value: &impl Serialize) -> JsResult {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn to_json(value: &impl Serialize) -> JsResult<String> {
    Ok(serde_json::to_string(value).map_err(|e| Error::new(e.to_string()))?)
}

fn from_json<T: DeserializeOwned>(json: &str) -> JsResult<T> {
    Ok(serde_json::from_str(json).map_err(|e| Error::new(e.to_string()))?)
}
