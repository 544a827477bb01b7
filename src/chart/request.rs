//! What a chart is asked for with.

use serde::Deserialize;

use super::Hue;
use crate::view::Settings;

/// Which chart to lay out, and where. The page knows this type as `Request`.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Request"))]
#[serde(default)]
#[non_exhaustive]
pub struct ChartRequest {
    /// The view and its settings.
    #[serde(rename = "state")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "ViewState"))]
    pub settings: Settings,
    /// The width in CSS pixels.
    pub width: f64,
    /// The height to aim for, or 0 for the usual one. A chart takes more if it needs it.
    pub height: f64,
    /// Whether the page is dark.
    pub dark: bool,
    /// Whether the chart must explain itself, with no page around it. Its width then includes a margin.
    pub standalone: bool,
    /// Where the pointer is.
    pub pointer: Option<(f64, f64)>,
    /// The job picked by keyboard.
    pub focus: Option<usize>,
    /// The moves of each round of the game.
    pub rounds: Vec<Vec<Option<usize>>>,
}

impl ChartRequest {
    /// A chart that explains itself, `width` pixels wide.
    pub fn standalone(settings: Settings, width: f64) -> Self {
        Self { settings, width, standalone: true, ..Self::default() }
    }
}

/// The passing state of an animation or a drag. No link holds it.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Motion {
    /// How many draws the reader has made; all of the distribution is shown if absent.
    pub drawn: Option<usize>,
    /// How far the last of them has played out, from 0 to 1.
    pub phase: Option<f64>,
    /// Whether the draw shown was picked for being typical, and not by the reader.
    pub typical: bool,
    /// The scales that the chart had when a drag began.
    pub held: Vec<f64>,
    /// The job whose release mark is in hand.
    pub release: Option<usize>,
    /// The job from which an arrow is being drawn.
    pub linking: Option<usize>,
    /// The worst ratio that a search under way has found.
    pub best: Option<f64>,
    /// The colour whose word is being pointed at.
    pub lit: Option<Hue>,
}
