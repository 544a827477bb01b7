//! Links, and the parts of the page that stay packed until they are used.

use std::io::Read;

use lzma_rust2::LzmaReader;
use stochsched::{
    Error, Scenario,
    boundary::{JsResult, from_js, to_js},
    link::{self, Link},
};
use wasm_bindgen::prelude::*;

/// Unlike the browser's own inflating, this returns at once.
#[wasm_bindgen]
pub fn inflate(packed: &[u8]) -> JsResult<Vec<u8>> {
    Ok(link::inflate(packed)?)
}

/// The inverse of `--lzma` in tools/bindgen.
#[wasm_bindgen]
pub fn unlzma(packed: &[u8]) -> JsResult<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = LzmaReader::new_mem_limit(packed, u32::MAX, None)
        .and_then(|mut reader| reader.read_to_end(&mut bytes));
    read.map_err(|_| Error::new("a part of this page is damaged, so it was not saved or loaded whole"))?;
    Ok(bytes)
}

#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(
    scenario: &str,
    #[wasm_bindgen(unchecked_param_type = "ViewState")] view: JsValue,
) -> JsResult<String> {
    Ok(Link::new(Scenario::from_json(scenario)?, from_js(view)?).encode())
}

#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Saved")]
pub fn decode_link(link: &str) -> JsResult {
    to_js(&Link::decode(link)?)
}

#[wasm_bindgen(js_name = packText)]
pub fn pack_text(text: &str) -> String {
    link::pack(text.as_bytes())
}

#[wasm_bindgen(js_name = unpackText)]
pub fn unpack_text(link: &str) -> JsResult<String> {
    Ok(String::from_utf8_lossy(&link::unpack(link)?).into_owned())
}
