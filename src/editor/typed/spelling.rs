//! Brings the many ways to type a digit or a sign down to one.

use super::failure::NOT_A_NUMBER;
use super::formula::is_built_in;

/// Zero in the scripts whose keyboards type their own digits: Arabic, Persian, Devanagari,
/// Bengali and Thai.
const ZEROS: [char; 5] = ['\u{660}', '\u{6f0}', '\u{966}', '\u{9e6}', '\u{e50}'];
const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵉᐟ", "0123456789+-()e/"];
const VULGAR: [&str; 3] = ["½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "112131234151357", "233445555668888"];
/// TeX that stands for one sign, or that only changes the looks. A longer name comes first.
const TEX: [(&str, &str); 27] = [
    ("\\left", ""),
    ("\\right", ""),
    ("\\bigl", ""),
    ("\\bigr", ""),
    ("\\Bigl", ""),
    ("\\Bigr", ""),
    ("\\displaystyle", ""),
    ("\\mathrm", ""),
    ("\\text", ""),
    ("\\dfrac", "\\frac"),
    ("\\tfrac", "\\frac"),
    ("\\cdot", "*"),
    ("\\times", "*"),
    ("\\div", "/"),
    ("\\approx", "="),
    ("\\ldots", "..."),
    ("\\dots", "..."),
    ("\\%", "%"),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("\\!", ""),
    ("\\(", ""),
    ("\\)", ""),
    ("\\[", ""),
    ("\\]", ""),
    ("{,}", ","),
];

/// In ASCII, as far as it means anything. With `has_facts`, a fact's argument stays as it is,
/// since it may be a label.
pub fn in_ascii(text: &str, has_facts: bool) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(next) = rest.chars().next() {
        let mut length = next.len_utf8();
        if has_facts && next == '(' && ends_in_fact(&plain) {
            length = rest.find(')').unwrap_or(rest.len());
            plain += &rest[..length];
        } else if let Some((command, sign)) = TEX.iter().find(|tex| rest.starts_with(tex.0)) {
            length = command.len();
            plain += sign;
        } else if RAISED[0].contains(next) {
            length = rest.find(|c| !RAISED[0].contains(c)).unwrap_or(rest.len());
            let lowered = rest[..length].chars().filter_map(|c| twin(c, RAISED[0], RAISED[1]));
            plain += &format!("^({})", lowered.collect::<String>());
        } else if let [Some(above), Some(below)] = [1, 2].map(|i| twin(next, VULGAR[0], VULGAR[i]))
        {
            // 1½ is a sum.
            let whole = plain.trim_end().trim_end_matches(|c: char| c.is_ascii_digit()).len();
            let whole = plain.split_off(whole);
            let plus = if whole.trim().is_empty() { "" } else { "+" };
            plain += &format!("({whole}{plus}{above}/{below})");
        } else {
            push_sign(&mut plain, next);
        }
        rest = &rest[length..];
    }
    plain
}

fn twin(letter: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|other| other == letter)?)
}

fn ends_in_fact(text: &str) -> bool {
    let name = text.trim_end().rsplit(|c: char| !c.is_ascii_alphabetic() && c != '_').next();
    name.is_some_and(|name| !name.is_empty() && !is_built_in(name))
}

/// Other keyboards' digits and signs, and those of pasted text.
fn push_sign(plain: &mut String, sign: char) {
    let moved = |from: char, to: char| char::from_u32(sign as u32 - from as u32 + to as u32);
    match sign {
        '！'..='～' => plain.extend(moved('！', '!')),
        '−' | '–' | '—' | '‐' | '‑' => plain.push('-'),
        '×' | '·' | '⋅' | '∙' | '∗' => plain.push('*'),
        '÷' | '⁄' | '∕' => plain.push('/'),
        '٫' | '。' => plain.push('.'),
        '’' | '٬' => plain.push('\''),
        '٪' => plain.push('%'),
        'ˆ' => plain.push('^'),
        '≈' | '≃' | '≅' | '≒' => plain.push('='),
        // The last is Cyrillic, and looks the same.
        '𝑒' | 'ℯ' | 'ⅇ' | 'е' => plain.push('e'),
        'π' => plain.push_str(" pi "),
        '√' => plain.push_str(" sqrt "),
        '…' => plain.push_str("..."),
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => {}
        _ if sign.is_whitespace() => plain.push(' '),
        _ => match ZEROS.iter().find(|&&zero| (sign as u32).wrapping_sub(zero as u32) < 10) {
            Some(&zero) => plain.extend(moved(zero, '0')),
            None => plain.push(sign),
        },
    }
}

/// Without what people write round a value: dollar signs, "=" or "k =" before it, and dots after.
pub fn bare(plain: &str) -> &str {
    let text = plain.trim_matches([' ', '$']);
    let is_name = |name: &str| name.trim().chars().all(|c| c.is_alphabetic() || c == '_');
    let text = text.split_once(['=', '~']).filter(|sides| is_name(sides.0)).map_or(text, |s| s.1);
    let text = text.trim_start_matches([' ', '$', '=']);
    text.strip_suffix("...").or(text.strip_suffix('.')).unwrap_or(text).trim_matches([' ', '$'])
}

/// A numeral with a decimal point and no marks between its thousands.
pub fn ungrouped(numeral: &str) -> Result<String, String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = |whole: &str, mark: char| {
        let mut groups = whole.split(mark);
        let first = groups.next().unwrap_or_default();
        let leads = (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0');
        leads && groups.all(|group| group.len() == 3 && is_digits(group))
    };
    let decimal_mark = numeral.rfind(['.', ',']).filter(|&at| {
        let mark = &numeral[at..=at];
        numeral.matches(mark).count() == 1
    });
    let (whole, places) =
        decimal_mark.map_or((numeral, ""), |at| (&numeral[..at], &numeral[at + 1..]));
    match whole.chars().find(|c| ".,' ".contains(*c)) {
        Some(mark) if is_grouped(whole, mark) => {
            Ok(format!("{}.{places}", whole.replace(mark, "")))
        }
        Some(_) => Err(NOT_A_NUMBER.into()),
        None if numeral.contains(',') && is_grouped(numeral, ',') => {
            Err(format!("can be read in two ways: write {whole}{places} or {whole}.{places}"))
        }
        None => Ok(numeral.replace(',', ".")),
    }
}
