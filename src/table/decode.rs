//! Bytes to text, with `\n` for every kind of line end.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Refusal, reading::Attempt};
use crate::error::quote;

const FLAG: &str = "--encoding LABEL, such as windows-1252 or shift_jis";
/// Bytes from which an encoding is guessed.
const SAMPLE: usize = 1 << 16;

/// Decodes by the byte-order mark, else by `label`, else by detection; a guess adds a warning.
///
/// # Errors
///
/// If the bytes are not text in that encoding, or the label is unknown.
pub fn decode(bytes: &[u8], label: Option<&str>, warnings: &mut Vec<String>) -> Attempt<String> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?,
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?,
        _ => by_encoding(bytes, label, warnings)?,
    };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    Ok(text.replace('\r', "\n"))
}

fn by_encoding(bytes: &[u8], label: Option<&str>, warnings: &mut Vec<String>) -> Attempt<String> {
    let mark = Encoding::for_bom(bytes);
    let encoding = match (mark, label) {
        (Some((encoding, _)), _) => encoding,
        (None, Some(label)) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| Refusal::doubt(format!("unknown encoding {}", quote(label)), FLAG))?,
        (None, None) => detect(bytes, warnings)?,
    };
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if !malformed {
        return Ok(text.into_owned());
    }
    let (index, line) =
        text.lines().enumerate().find(|(_, line)| line.contains('\u{fffd}')).unwrap_or_default();
    let message =
        format!("line {} is not valid in the encoding {}: {}", index + 1, encoding.name(), quote(line));
    Err(if mark.is_some() { Refusal::fault(message) } else { Refusal::doubt(message, FLAG) })
}

fn detect(bytes: &[u8], warnings: &mut Vec<String>) -> Attempt<&'static Encoding> {
    let start = &bytes[..bytes.len().min(SAMPLE)];
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let controls = start.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    let guess = match (zeros(0), zeros(1)) {
        // In UTF-16 every digit, separator and line end has a zero byte, always on the same side.
        (even, odd) if odd > start.len() / 8 + 4 * even => UTF_16LE,
        (even, odd) if even > start.len() / 8 + 4 * odd => UTF_16BE,
        _ if start.starts_with(b"%PDF") || controls > 2 + start.len() / 20 => {
            return Err(Refusal::fault("the file is neither text nor an xlsx workbook"));
        }
        _ if is_mostly_utf8(bytes) => return Ok(UTF_8),
        _ => {
            let from = Encoding::ascii_valid_up_to(bytes).saturating_sub(100);
            let to = bytes.len().min(from + SAMPLE);
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(&bytes[from..to], to == bytes.len());
            detector.guess(None, Utf8Detection::Deny)
        }
    };
    warnings.push(format!(
        "The text is not UTF-8; its encoding was guessed as {}. Check the names.",
        guess.name()
    ));
    Ok(guess)
}

/// UTF-8 with a stray byte is still UTF-8: any other encoding would garble the rest of it.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut sound = 0;
    let mut broken = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound >= 2 * broken
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Attempt<String> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().map(|&bytes| char::from_u32(unit(bytes))).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Refusal::fault("the text is not valid in the encoding UTF-32"))
}
