//! Any text as LaTeX that pdflatex compiles with no package.

use std::fmt::Write;

/// Typesets a character where the engine can, and its code point where it cannot.
pub const CHARACTER_MACRO: &str = r"\providecommand\hitsegchar[2]{\ifdefined\Umathchar#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else{\ttfamily[U+#2]}\fi\fi}";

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

pub fn escaped(text: &str) -> String {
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
            _ => match MATHS.split_ascii_whitespace().find_map(|word| word.strip_prefix(c)) {
                Some(command) => write!(out, "\\ensuremath{{{command}}}"),
                None if NEEDS_T1.contains(c) => {
                    write!(out, "{{\\fontencoding{{T1}}\\selectfont {c}}}")
                }
                None => write!(out, "\\hitsegchar{{{c}}}{{{:04X}}}", c as u32),
            },
        };
    }
    out
}
