//! Numbers as they appear in sentences.

use std::fmt;

/// A number with a few significant digits and no trailing zeros.
#[derive(Clone, Copy)]
pub struct Number {
    value: f64,
    decimals: usize,
}

impl Number {
    /// For narration and labels: at most three decimals, more for a small number.
    pub fn short(value: f64) -> Self {
        Self { value, decimals: 3 }
    }

    /// For messages in which a small difference is the point.
    pub fn precise(value: f64) -> Self {
        Self { value, decimals: 9 }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.value.abs();
        // Most weights are whole, and a picture may write hundreds.
        if self.value == f64::from(self.value as i32) {
            return write!(f, "{}", self.value as i32);
        }
        let zeros = [1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8];
        let decimals = self.decimals + zeros.iter().filter(|&&step| size < step).count();
        let text = format!("{:.decimals$}", self.value);
        match text.trim_end_matches('0').trim_end_matches('.') {
            "-0" => f.write_str("0"),
            trimmed => f.write_str(trimmed),
        }
    }
}

/// "1 point", "3 points".
pub fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

/// "a", "a and b", "a, b and c".
pub fn listed(names: &[String]) -> String {
    match names.split_last() {
        None => "nothing".into(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_their_leading_digits_and_drop_trailing_zeros() {
        let shown =
            [100.0, 548.5, 1.0 / 3.0, 0.000_123_4, -1e-15].map(|v| Number::short(v).to_string());
        assert_eq!(shown, ["100", "548.5", "0.333", "0.000123", "0"]);
    }
}
