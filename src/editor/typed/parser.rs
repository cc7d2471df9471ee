//! Reads a formula by recursive descent. What has two readings is refused, and not guessed.

use super::failure::{Failure, NOT_A_NUMBER, unreadable};
use super::formula::{Binary, Formula, Unary, constant, function};
use super::spelling::ungrouped;
use crate::error::Error;

const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["{", "}"], ["[", "]"]];

/// Gives the value of a name and its bracketed argument, which may be empty.
pub type Lookup<'a> = &'a dyn Fn(&str, &str) -> Result<f64, Error>;

type Parsed = Result<Formula, Failure>;

pub fn parse(plain: &str, lookup: Option<Lookup>) -> Parsed {
    let mut parser = Parser { rest: plain, lookup };
    let formula = parser.sum()?;
    match parser.rest.trim_start().chars().next() {
        None => Ok(formula),
        Some(')' | '}' | ']') => unreadable("closes a bracket that was not opened"),
        Some('=') => unreadable("has two sides: give only one of them"),
        Some(_) => unreadable(NOT_A_NUMBER),
    }
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    rest: &'a str,
    lookup: Option<Lookup<'a>>,
}

impl<'a> Parser<'a> {
    fn takes(&mut self, sign: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(sign);
        after.inspect(|&after| self.rest = after).is_some()
    }

    fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        let taken;
        (taken, self.rest) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
        taken
    }

    /// With or without TeX's backslash; empty if there is none.
    fn take_name(&mut self) -> &'a str {
        let mut ahead = *self;
        ahead.takes("\\");
        let name = ahead.take_while(|c| c.is_ascii_alphabetic() || c == '_');
        if !name.is_empty() {
            *self = ahead;
        }
        name
    }

    fn next_name(mut self) -> &'a str {
        self.take_name()
    }

    fn opens_bracket(mut self) -> bool {
        BRACKETS.iter().any(|[open, _]| self.takes(open))
    }

    /// Whether a factor follows with no sign before it, as in 2e and 2(1 + e).
    fn implies_product(self) -> bool {
        self.opens_bracket() || !matches!(self.next_name(), "" | "x")
    }

    fn sum(&mut self) -> Parsed {
        let mut sum = self.product()?;
        loop {
            sum = match () {
                () if self.takes("+") => sum.with(Binary::Plus, self.product()?),
                () if self.takes("-") => sum.with(Binary::Minus, self.product()?),
                () => return Ok(sum),
            };
        }
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.power()?;
        loop {
            if self.takes("/") {
                product = quotient(product, self.power()?)?;
                if self.implies_product() {
                    return unreadable(
                        "can be read in two ways: add brackets, as in 1/(2e) or (1/2)e",
                    );
                }
            } else if self.takes("*") || (self.next_name() == "x" && self.takes("x")) {
                product = product.with(Binary::Times, self.power()?);
            } else if self.implies_product() {
                let may_be_mixed = self.next_name() == "frac" && product.places() == Some(0);
                let factor = self.power()?;
                if may_be_mixed && factor.fraction().is_some() {
                    return unreadable("can be read in two ways: put + or * before the fraction");
                }
                product = product.with(Binary::Times, factor);
            } else {
                return Ok(product);
            }
        }
    }

    fn power(&mut self) -> Parsed {
        if self.takes("-") {
            return Ok(self.power()?.under(Unary::Minus));
        }
        self.takes("+");
        let mut base = self.atom()?;
        if self.takes("%") {
            base = base.under(Unary::Percent);
        }
        let is_raised = self.takes("^") || self.takes("**");
        Ok(if is_raised { base.with(Binary::Power, self.power()?) } else { base })
    }

    fn atom(&mut self) -> Parsed {
        if let Some([_, close]) = BRACKETS.iter().find(|[open, _]| self.takes(open)) {
            let inner = self.sum()?;
            let is_at_end = self.rest.trim().is_empty();
            return match self.takes(close) {
                true => Ok(inner),
                false => unreadable(if is_at_end { "leaves a bracket open" } else { NOT_A_NUMBER }),
            };
        }
        let name = self.take_name();
        if let Some(constant) = constant(name) {
            return Ok(constant);
        }
        match (name, function(name), self.lookup) {
            ("", ..) => self.numeral(),
            (_, Some(function), _) => self.call(function),
            ("frac", ..) => quotient(self.tex_argument()?, self.tex_argument()?),
            ("log", ..) => unreadable("does not say which logarithm: write ln for the natural one"),
            (_, _, Some(lookup)) => self.fact(name, lookup),
            _ => unreadable(NOT_A_NUMBER),
        }
    }

    fn call(&mut self, function: Unary) -> Parsed {
        if !self.opens_bracket() {
            let argument = self.power()?;
            return match self.implies_product() {
                true => unreadable("can be read in two ways: add brackets, as in ln(2e) or ln(2)e"),
                false => Ok(argument.under(function)),
            };
        }
        let may_be_degree = function == Unary::Sqrt && self.rest.starts_with('[');
        let argument = self.atom()?;
        if may_be_degree && self.rest.starts_with('{') {
            let power = quotient(Formula::Numeral("1".into(), None), argument)?;
            return Ok(self.atom()?.with(Binary::Power, power));
        }
        Ok(argument.under(function))
    }

    /// As in TeX, \frac12 is a half.
    fn tex_argument(&mut self) -> Parsed {
        let rest = self.rest.trim_start();
        let Some(after) = rest.strip_prefix(|c: char| c.is_ascii_digit()) else {
            return self.atom();
        };
        self.rest = after;
        Ok(Formula::Numeral(rest[..1].into(), None))
    }

    fn fact(&mut self, name: &str, lookup: Lookup) -> Parsed {
        let has_argument = self.takes("(");
        let argument = if has_argument { self.take_while(|c| c != ')') } else { "" };
        if has_argument && !self.takes(")") {
            return unreadable("leaves a bracket open");
        }
        Ok(Formula::Named("", lookup(name, argument).map_err(Failure::OfName)?))
    }

    fn numeral(&mut self) -> Parsed {
        let written = self.take_while(|c| c.is_ascii_digit() || ".,' ".contains(c));
        let digits = ungrouped(written.trim_end()).map_err(Failure::Unreadable)?;
        let is_hexadecimal = written == "0" && self.rest.starts_with('x');
        if is_hexadecimal || digits.parse::<f64>().is_err() {
            return unreadable(NOT_A_NUMBER);
        }
        let bracketed = self.rest.strip_prefix('(').and_then(|rest| rest.split_once(')'));
        let is_period = bracketed.is_some_and(|(inside, _)| inside.parse::<u64>().is_ok());
        if is_period && written.contains(['.', ',']) {
            return unreadable("can be read in two ways: write a fraction, or * for a product");
        }
        // 2e-1 is a fifth, as in every calculator. With a space, e is the constant.
        let power = if written.ends_with(' ') { None } else { self.power_of_ten() };
        Ok(Formula::Numeral(digits.trim_end_matches('.').into(), power))
    }

    fn power_of_ten(&mut self) -> Option<i32> {
        let signed = self.rest.strip_prefix(['e', 'E'])?;
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let after = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
        let power: f64 = signed[..signed.len() - after.len()].parse().ok()?;
        self.rest = after;
        Some(power as i32)
    }
}

fn quotient(above: Formula, below: Formula) -> Parsed {
    if below.value() == 0.0 {
        return unreadable("divides by zero");
    }
    Ok(above.with(Binary::Over, below))
}
