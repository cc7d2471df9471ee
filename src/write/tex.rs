//! Any text as LaTeX that pdflatex compiles with no package.

use std::borrow::Cow;
use std::fmt::Write;

use super::scripts::{is_cyrillic, is_greek, is_latin, stand_in};

/// Each of these takes some text and its stand-in, and sets the text if the engine can. They hold
/// no `#`, which a Beamer frame would refuse.
pub const CHARACTER_MACRO: &str = r"\providecommand\hitsegtext{\csname @\ifdefined\Umathchar first\else second\fi oftwo\endcsname}%
\providecommand\hitsegcyrillic{\csname\ifcsname\csname f@encoding\endcsname\string\CYRA\endcsname @firstoftwo\else hitsegtext\fi\endcsname}%";

/// For the preamble of a document of our own.
pub const FONTS: &str = include_str!("fonts.tex");

/// In bytes. TeX reads no line of more than 200,000.
const LONGEST_LINE: usize = 2_000;

/// Each word is a character and then its command in mathematics.
const MATHS: &str = r"−- ×\times ·\cdot ⋅\cdot ±\pm ÷\div °^\circ ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∞\infty
    →\to ←\gets ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇔\Leftrightarrow ↦\mapsto
    ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∖\setminus ∅\emptyset ∑\Sigma ∏\Pi √\surd
    ∧\wedge ∨\vee ¬\neg ∀\forall ∃\exists ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle
    ′' ∗* •\bullet ∘\circ ∣| ℓ\ell ℤ\mathbf{Z} ℝ\mathbf{R} ℕ\mathbf{N} 𝔼\mathbf{E} ✓\surd ✗\times
    ½\frac12 ⅓\frac13 ⅔\frac23 ¼\frac14 ¾\frac34 ⅕\frac15 ⅙\frac16 ⅛\frac18
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
    µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega
    ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ᵗ^t ᵏ^k ⁿ^n ᵀ^T
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ᵢ_i ⱼ_j ₖ_k ₚ_p";

/// LaTeX knows these, and stops with an error unless the font's encoding is T1.
const NEEDS_T1: &str = "«»‹›‚„ÐðÞþĄąĘęĐđŊŋĮįŲųǪǫ˛";

fn in_mathematics(c: char) -> Option<&'static str> {
    MATHS.split_ascii_whitespace().find_map(|word| word.strip_prefix(c))
}

/// What a stretch of text needs.
#[derive(Clone, Copy, PartialEq)]
enum Script {
    Plain,
    Cyrillic,
    Other,
}

fn stretches(text: &str) -> Vec<(Script, String)> {
    let script = |c: char| match c {
        _ if is_latin(c) || c.is_control() || c.is_whitespace() => Script::Plain,
        _ if is_cyrillic(c) => Script::Cyrillic,
        _ if in_mathematics(c).is_some() => Script::Plain,
        _ => Script::Other,
    };
    let chars: Vec<char> = text.chars().collect();
    let mut stretches: Vec<(Script, String)> = Vec::new();
    // Greek letters are mathematics, unless their word holds one that mathematics lacks.
    for word in chars.chunk_by(|&a, &b| is_greek(a) && is_greek(b)) {
        let mut scripts = word.iter().map(|&c| script(c));
        let script = scripts.find(|&script| script != Script::Plain).unwrap_or(Script::Plain);
        match stretches.last_mut() {
            Some((last, text)) if *last == script && text.len() < LONGEST_LINE / 10 => {
                text.extend(word);
            }
            _ => stretches.push((script, word.iter().collect())),
        }
    }
    stretches
}

pub fn needs_fonts(text: &str) -> bool {
    !text.is_ascii() && stretches(text).iter().any(|(script, _)| *script != Script::Plain)
}

/// What to tell the user, if pdflatex cannot set all of these.
pub fn script_warning<'a>(texts: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mut all = texts.into_iter().filter(|text| !text.is_ascii()).flat_map(stretches);
    let (_, first) = all.find(|(script, _)| *script != Script::Plain)?;
    let first = shortened(&first, 20);
    Some(format!(
        "pdflatex cannot set text such as {first:?}, and prints {:?} in its place; \
         compile with lualatex or xelatex to keep it",
        stand_in(&first),
    ))
}

/// At most `most` characters, and then an ellipsis.
pub fn shortened(text: &str, most: usize) -> Cow<'_, str> {
    text.char_indices()
        .nth(most)
        .map_or(text.into(), |(cut, _)| format!("{}…", &text[..cut]).into())
}

pub fn escaped(text: &str) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    for (script, text) in stretches(text) {
        // A space at the start of a line would be lost.
        if out.len() - line_start > LONGEST_LINE {
            out.push_str("%\n{}");
            line_start = out.len();
        }
        _ = match script {
            Script::Plain => write!(out, "{}", plain(&text)),
            Script::Cyrillic => write!(out, "\\hitsegcyrillic{{{text}}}{{{}}}", stand_in(&text)),
            Script::Other => write!(out, "\\hitsegtext{{{text}}}{{{}}}", stand_in(&text)),
        };
    }
    out
}

fn plain(text: &str) -> String {
    let mut out = String::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        _ = match c {
            '#' | '%' | '&' | '_' | '{' | '}' => write!(out, "\\{c}"),
            // The upright text fonts have these, or the typewriter font does.
            '$' => write!(out, "{{\\char36}}"),
            '\\' | '~' | '^' | '"' | '`' => write!(out, "\\texttt{{\\char{}}}", c as u8),
            '<' | '>' | '|' => write!(out, "\\ensuremath{{{c}}}"),
            // Braces keep an optional argument from starting, and a ligature from forming.
            '[' | ']' => write!(out, "{{{c}}}"),
            '-' | '\'' | ',' if chars.peek() == Some(&c) => write!(out, "{c}\\kern0pt{{}}"),
            '\u{a0}' | '\u{202f}' => write!(out, "~"),
            _ if c.is_control() || c.is_whitespace() => write!(out, " "),
            _ if c.is_ascii() => write!(out, "{c}"),
            _ => match in_mathematics(c) {
                Some(command) => write!(out, "\\ensuremath{{{command}}}"),
                None if NEEDS_T1.contains(c) => write!(
                    out,
                    "{{\\ifdefined\\Umathchar\\else\\fontencoding{{T1}}\\selectfont\\fi {c}}}"
                ),
                None => write!(out, "{c}"),
            },
        };
    }
    out
}
