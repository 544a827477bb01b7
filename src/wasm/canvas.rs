//! Draws a scene on a canvas.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::JsResult;
use crate::{
    Error,
    chart::{FINE, Scene},
};

/// Gives the canvas `ratio` pixels to a CSS pixel, which plotters-canvas does not do, and draws.
pub fn paint(scene: &Scene, canvas: HtmlCanvasElement, ratio: f64) -> JsResult<()> {
    let refusal = || Error::new("the canvas cannot be drawn on");
    let (width, height) = scene.size();
    let size = ((width * ratio).round() as u32, (height * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != size {
        canvas.set_width(size.0);
        canvas.set_height(size.1);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or_else(refusal)?.unchecked_into();
    context.set_transform(1.0 / FINE, 0.0, 0.0, 1.0 / FINE, 0.0, 0.0)?;
    context.set_line_join("round");
    Ok(scene.draw_finely(CanvasBackend::with_canvas_object(canvas).ok_or_else(refusal)?, ratio)?)
}
