//! `bindgen INPUT.wasm OUT_DIR --deflate|--lzma [--quick]` writes the JavaScript glue, its types, and the wasm, also packed.

use std::{env, error::Error, fs, io::Write, num::NonZeroU64, path::Path};

use lzma_rust2::{LzmaOptions, LzmaWriter};
use wasm_bindgen_cli_support::Bindgen;
use zopfli::{Format, Options};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, out, flags @ ..] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bindgen INPUT.wasm OUT_DIR --deflate|--lzma [--quick]".into());
    };
    let [is_quick, is_lzma] = ["--quick", "--lzma"].map(|name| flags.iter().any(|flag| flag == name));
    Bindgen::new()
        .input_path(input)
        .web(true)?
        .typescript(true)
        .reset_state_function(true)
        .omit_default_module_path(true)
        // A quick build keeps the functions' names, for stack traces and profiles.
        .remove_name_section(!is_quick)
        .remove_producers_section(true)
        .generate(out)?;
    let file = Path::new(out)
        .join(format!("{}_bg.wasm", Path::new(input).file_stem().unwrap_or_default().display()));
    let wasm = fs::read(&file)?;
    let mut packed = Vec::new();
    if is_lzma {
        // A fifth smaller than deflated, but slower to unpack, and only by the page's own wasm.
        let options = LzmaOptions::with_preset(if is_quick { 0 } else { 6 });
        let mut writer = LzmaWriter::new_use_header(&mut packed, &options, Some(wasm.len() as u64))?;
        writer.write_all(&wasm)?;
        writer.finish()?;
    } else if is_quick {
        packed = miniz_oxide::deflate::compress_to_vec_zlib(&wasm, 1);
    } else {
        // Zopfli packs 4% tighter than zlib, in the format that every browser unpacks by itself.
        let options = Options { iteration_count: NonZeroU64::MIN, ..Options::default() };
        zopfli::compress(options, Format::Zlib, &wasm[..], &mut packed)?;
    }
    Ok(fs::write(file.with_extension("packed"), packed)?)
}
