//! The one reading of a number that somebody types: a weight, a coordinate, an option, an answer.

use std::f64::consts::E;

use crate::error::Error;
use crate::geometry::Coord;
use crate::instance::Mass;

/// The parser recurses at most once for each character, and nobody types more than this.
const MAX_LENGTH: usize = 200;
const NOT_A_NUMBER: &str = "is not a number: write one such as 2, 0.75, 3/4 or 1/e";
/// Zero in the scripts whose keyboards type their own digits: Arabic, Persian, Devanagari,
/// Bengali and Thai.
const ZEROS: [char; 5] = ['\u{660}', '\u{6f0}', '\u{966}', '\u{9e6}', '\u{e50}'];

/// Gives the value of a name and its bracketed argument, which may be empty.
pub type Lookup<'a> = &'a dyn Fn(&str, &str) -> Result<f64, Error>;

/// Reads 0.75, .75, 0,75, 3/4, 75%, 7.5e-1, 10 000 or 1 + 2/e. Here and below, the error
/// completes a sentence whose subject is the text.
pub fn number(text: &str) -> Result<f64, String> {
    read(text, None).map_err(|failure| match failure {
        Failure::Unreadable(cause) => cause,
        Failure::OfName(error) => error.to_string(),
    })
}

/// A decimal keeps all of its nine places, which a float of that size cannot.
pub fn coordinate(text: &str) -> Result<Coord, String> {
    let value = number(text)?;
    let plain = in_ascii(text);
    let exact = ungrouped(plain.trim()).ok().and_then(|decimal| decimal.parse().ok());
    Ok(exact.map_or_else(|| Coord::from_f64(value), Ok)?)
}

/// A fraction stays one, so that three thirds make a whole.
pub fn mass(text: &str) -> Result<Mass, String> {
    let value = number(text)?;
    let fraction = in_ascii(text).split_once('/').and_then(|(above, below)| {
        Some(Mass::Fraction(above.trim().parse().ok()?, below.trim().parse().ok()?))
    });
    Ok(fraction.unwrap_or(Mass::Decimal(value)))
}

/// As [`number`], with names such as `mass(a b)` too.
pub fn evaluate(text: &str, lookup: Lookup) -> Result<f64, Error> {
    read(text, Some(lookup)).map_err(|failure| match failure {
        Failure::Unreadable(cause) => Error::input(quoted(text), format!("it {cause}")),
        Failure::OfName(error) => error,
    })
}

/// The text as the subject of a message.
pub fn quoted(text: &str) -> String {
    const MOST: usize = 60;
    let text = text.trim();
    let cut = text.char_indices().nth(MOST).map(|(cut, _)| cut);
    format!("\"{}{}\"", &text[..cut.unwrap_or(text.len())], if cut.is_some() { "…" } else { "" })
}

enum Failure {
    Unreadable(String),
    OfName(Error),
}

fn unreadable<T>(cause: &str) -> Result<T, Failure> {
    Err(Failure::Unreadable(cause.into()))
}

fn read(text: &str, lookup: Option<Lookup>) -> Result<f64, Failure> {
    if text.chars().nth(MAX_LENGTH).is_some() {
        return unreadable(&format!("is longer than {MAX_LENGTH} characters"));
    }
    // A name's argument may be a label, which must stay as it is.
    let plain = if lookup.is_some() { text.to_owned() } else { in_ascii(text) };
    if plain.trim().is_empty() {
        return unreadable("is empty, and must be a number");
    }
    let mut parser = Parser { rest: &plain, lookup };
    let value = parser.sum()?;
    if !parser.rest.trim().is_empty() {
        return unreadable(NOT_A_NUMBER);
    }
    // Adding zero turns -0 into 0.
    if value.is_finite() { Ok(value + 0.0) } else { unreadable("has no finite value") }
}

/// Other keyboards' digits and signs, and those of pasted text.
fn in_ascii(text: &str) -> String {
    let moved = |c: char, from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    let ascii = |c: char| match c {
        '！'..='～' => moved(c, '！', '!'),
        '−' | '–' => Some('-'),
        '÷' | '⁄' => Some('/'),
        '٫' | '。' => Some('.'),
        '’' | '٬' => Some('\''),
        '\u{200b}'..='\u{200f}' | '\u{feff}' => None,
        _ if c.is_whitespace() => Some(' '),
        _ => match ZEROS.iter().find(|&&zero| (c as u32).wrapping_sub(zero as u32) < 10) {
            Some(&zero) => moved(c, zero, '0'),
            None => Some(c),
        },
    };
    text.chars().filter_map(ascii).collect()
}

/// A numeral with a decimal point and no marks between its thousands.
fn ungrouped(numeral: &str) -> Result<String, String> {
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

struct Parser<'a> {
    rest: &'a str,
    lookup: Option<Lookup<'a>>,
}

impl<'a> Parser<'a> {
    /// Takes the next character if it is one of `signs`.
    fn takes(&mut self, signs: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(|next| signs.contains(next));
        after.inspect(|&after| self.rest = after).is_some()
    }

    fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        let taken;
        (taken, self.rest) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
        taken
    }

    fn close(&mut self) -> Result<(), Failure> {
        if self.takes(")") { Ok(()) } else { unreadable("leaves a bracket open") }
    }

    fn sum(&mut self) -> Result<f64, Failure> {
        let mut value = self.product()?;
        loop {
            if self.takes("+") {
                value += self.product()?;
            } else if self.takes("-−") {
                value -= self.product()?;
            } else {
                return Ok(value);
            }
        }
    }

    fn product(&mut self) -> Result<f64, Failure> {
        let mut value = self.power()?;
        loop {
            if self.takes("*×·") {
                value *= self.power()?;
            } else if self.takes("/") {
                let divisor = self.power()?;
                if divisor == 0.0 {
                    return unreadable("divides by zero");
                }
                value /= divisor;
            } else {
                return Ok(value);
            }
        }
    }

    fn power(&mut self) -> Result<f64, Failure> {
        if self.takes("-−") {
            return Ok(-self.power()?);
        }
        self.takes("+");
        let base = self.atom()? / if self.takes("%") { 100.0 } else { 1.0 };
        Ok(if self.takes("^") { base.powf(self.power()?) } else { base })
    }

    fn atom(&mut self) -> Result<f64, Failure> {
        if self.takes("(") {
            let value = self.sum()?;
            return self.close().map(|()| value);
        }
        match (self.take_while(|c| c.is_ascii_alphabetic() || c == '_'), self.lookup) {
            ("", _) => self.numeral(),
            ("e", _) => Ok(E),
            (_, None) => unreadable(NOT_A_NUMBER),
            (name, Some(lookup)) if self.takes("(") => {
                let argument = self.take_while(|c| c != ')');
                self.close()?;
                lookup(name, argument).map_err(Failure::OfName)
            }
            (name, Some(lookup)) => lookup(name, "").map_err(Failure::OfName),
        }
    }

    fn numeral(&mut self) -> Result<f64, Failure> {
        let digits = self.take_while(|c| c.is_ascii_digit() || ".,' ".contains(c));
        let mut decimal = ungrouped(digits.trim_end()).map_err(Failure::Unreadable)?;
        if let Some(signed) = self.rest.strip_prefix(['e', 'E']) {
            let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
            let after = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
            if after.len() < unsigned.len() {
                decimal += &self.rest[..self.rest.len() - after.len()];
                self.rest = after;
            }
        }
        decimal.parse().or_else(|_| unreadable(NOT_A_NUMBER))
    }
}
