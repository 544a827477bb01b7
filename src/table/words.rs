//! The words of a header or a label, in one spelling.

/// Bytes in a text whose words are looked up; a longer one is prose.
const LONGEST: usize = 120;
/// Letters with their accented forms.
const ACCENTS: [(char, &str); 7] =
    [('a', "àáâãä"), ('c', "ç"), ('e', "èéêë"), ('i', "ìíîï"), ('n', "ñ"), ('o', "òóôõöº°"), ('u', "ùúûü")];
/// LaTeX commands that only choose a font.
pub const FONTS: &str = "text textbf textit textsf texttt textrm textsc emph underline mathrm mathbf mathit \
                         mathsf mathcal mathbb boldsymbol bm operatorname";

/// Whether `word` is one of the space-separated `words`.
#[inline(never)]
pub fn among(word: &str, words: &str) -> bool {
    // The search for a substring is much faster than the split, and mostly fails.
    words.contains(word) && words.as_bytes().split(|&byte| byte == b' ').any(|known| known == word.as_bytes())
}

/// The words of a text in lower case and without accents, and without the subscript of a symbol such as p_j.
pub fn words(text: &str) -> Vec<String> {
    if text.len() > LONGEST {
        return Vec::new();
    }
    let mut plain = String::new();
    let mut follows_small = false;
    for c in text.chars().filter(|c| !('\u{300}'..='\u{36f}').contains(c)) {
        if follows_small && c.is_uppercase() || matches!(c, 'ⱼ' | 'ᵢ') {
            plain.push(' ');
        }
        follows_small = c.is_lowercase();
        plain.extend(c.to_lowercase().map(unaccented));
    }
    let mut words: Vec<String> = plain
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(|word| if among(word, "pj wj rj μj σj") { word.replace('j', "") } else { word.to_owned() })
        .collect();
    if words.len() > 1 {
        words.retain(|word| !among(word, "j i") && !among(word, FONTS));
    }
    words
}

fn unaccented(c: char) -> char {
    match c {
        _ if c.is_ascii() => c,
        '²' => '2',
        'µ' => 'μ',
        'ⱼ' | 'ᵢ' => 'j',
        _ => ACCENTS.iter().find(|(_, forms)| forms.contains(c)).map_or(c, |&(letter, _)| letter),
    }
}
