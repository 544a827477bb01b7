//! `bindgen INPUT.wasm OUT_DIR [--deflate]` writes the JavaScript glue, its types, and the wasm, deflated too if asked.

use std::{
    env,
    error::Error,
    fs::{self, File},
    num::NonZeroU64,
    path::Path,
};

use wasm_bindgen_cli_support::Bindgen;
use zopfli::{Format, Options};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, out, flags @ ..] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bindgen INPUT.wasm OUT_DIR [--deflate]".into());
    };
    Bindgen::new()
        .input_path(input)
        .web(true)?
        .typescript(true)
        .reset_state_function(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(out)?;
    if !flags.iter().any(|flag| flag == "--deflate") {
        return Ok(());
    }
    // Zopfli packs 4% tighter than zlib, in the format that every browser unpacks by itself.
    let wasm = Path::new(out).join("stochsched_bg.wasm");
    let options = Options { iteration_count: NonZeroU64::MIN, ..Options::default() };
    zopfli::compress(
        options,
        Format::Zlib,
        &fs::read(&wasm)?[..],
        File::create(wasm.with_extension("zlib"))?,
    )?;
    Ok(())
}
