//! Arithmetic on named facts, as a lesson writes it and as a learner types it.

use std::f64::consts::E;

use super::mistake;
use crate::error::Error;

/// The parser recurses, and no answer by hand is this long.
const MAX_LENGTH: usize = 200;

/// Gives the value of a name and its bracketed argument, which may be empty.
pub type Lookup<'a> = &'a dyn Fn(&str, &str) -> Result<f64, Error>;

/// Reads numbers, `e`, `+ - * / ^ %`, brackets, and facts such as `mass(a b)`.
pub fn evaluate(text: &str, lookup: Lookup) -> Result<f64, Error> {
    if text.len() > MAX_LENGTH {
        return Err(Error::TooLarge { what: "characters in a number", limit: MAX_LENGTH });
    }
    let mut parser = Parser { text, rest: text, lookup };
    let value = parser.sum()?;
    if !parser.rest.trim().is_empty() {
        return Err(parser.unreadable());
    }
    if value.is_finite() { Ok(value) } else { Err(mistake(text, "it has no finite value")) }
}

/// A learner's number: 0.75, 0,75, 3/4, 75% or 1 + 2/e. Facts are not on offer.
pub fn typed_number(text: &str) -> Result<f64, Error> {
    evaluate(text, &|_, _| Err(mistake(text, NOT_A_NUMBER)))
}

const NOT_A_NUMBER: &str = "write a number such as 2, 0.75, 3/4 or 1/e";

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    lookup: Lookup<'a>,
}

impl<'a> Parser<'a> {
    fn unreadable(&self) -> Error {
        mistake(self.text, NOT_A_NUMBER)
    }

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

    fn close(&mut self) -> Result<(), Error> {
        if self.takes(")") { Ok(()) } else { Err(mistake(self.text, "a bracket is left open")) }
    }

    fn sum(&mut self) -> Result<f64, Error> {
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

    fn product(&mut self) -> Result<f64, Error> {
        let mut value = self.power()?;
        loop {
            if self.takes("*×·") {
                value *= self.power()?;
            } else if self.takes("/") {
                value /= self.power()?;
            } else {
                return Ok(value);
            }
        }
    }

    fn power(&mut self) -> Result<f64, Error> {
        if self.takes("-−") {
            return Ok(-self.power()?);
        }
        let base = self.atom()? / if self.takes("%") { 100.0 } else { 1.0 };
        Ok(if self.takes("^") { base.powf(self.power()?) } else { base })
    }

    fn atom(&mut self) -> Result<f64, Error> {
        if self.takes("(") {
            let value = self.sum()?;
            return self.close().map(|()| value);
        }
        match self.take_while(|c| c.is_ascii_alphabetic() || c == '_') {
            "" => {
                let digits = self.take_while(|c| c.is_ascii_digit() || c == '.' || c == ',');
                digits.replace(',', ".").parse().map_err(|_| self.unreadable())
            }
            "e" => Ok(E),
            name if self.takes("(") => {
                let argument = self.take_while(|c| c != ')');
                self.close()?;
                (self.lookup)(name, argument)
            }
            name => (self.lookup)(name, ""),
        }
    }
}
