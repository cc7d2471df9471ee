//! What was typed, as a tree: its value, and its TeX, which shows how it was read.

use std::f64::consts::{E, PI};

pub enum Formula {
    /// Digits with a decimal point, and the power of ten that followed them.
    Numeral(String, Option<i32>),
    /// A constant or a fact, with its TeX.
    Named(&'static str, f64),
    Unary(Unary, Box<Self>),
    Binary(Binary, Box<Self>, Box<Self>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    Minus,
    Percent,
    Exp,
    Ln,
    Sqrt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Over,
    Power,
}

/// How tightly a formula holds together, and so where it needs brackets.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Signed,
    Product,
    Factor,
    Atom,
}

pub fn constant(name: &str) -> Option<Formula> {
    match &*name.to_ascii_lowercase() {
        "e" => Some(Formula::Named("e", E)),
        "pi" => Some(Formula::Named("\\pi", PI)),
        _ => None,
    }
}

pub fn function(name: &str) -> Option<Unary> {
    match &*name.to_ascii_lowercase() {
        "exp" => Some(Unary::Exp),
        "ln" => Some(Unary::Ln),
        "sqrt" => Some(Unary::Sqrt),
        _ => None,
    }
}

pub fn is_built_in(name: &str) -> bool {
    constant(name).is_some() || function(name).is_some() || name == "x"
}

impl Formula {
    pub fn under(self, operation: Unary) -> Self {
        Self::Unary(operation, self.into())
    }

    pub fn with(self, operation: Binary, right: Self) -> Self {
        Self::Binary(operation, self.into(), right.into())
    }

    pub fn value(&self) -> f64 {
        match self {
            Self::Numeral(digits, power) => {
                format!("{digits}e{}", power.unwrap_or(0)).parse().unwrap_or(f64::NAN)
            }
            Self::Named(_, value) => *value,
            Self::Unary(operation, inner) => match (operation, inner.value()) {
                (Unary::Minus, value) => -value,
                (Unary::Percent, value) => value / 100.0,
                (Unary::Exp, value) => value.exp(),
                (Unary::Ln, value) => value.ln(),
                (Unary::Sqrt, value) => value.sqrt(),
            },
            Self::Binary(operation, left, right) => {
                match (operation, left.value(), right.value()) {
                    (Binary::Plus, left, right) => left + right,
                    (Binary::Minus, left, right) => left - right,
                    (Binary::Times, left, right) => left * right,
                    (Binary::Over, left, right) => left / right,
                    (Binary::Power, left, right) => left.powf(right),
                }
            }
        }
    }

    /// If it is digits alone.
    pub fn whole(&self) -> Option<u64> {
        if let Self::Numeral(digits, None) = self { digits.parse().ok() } else { None }
    }

    /// If it is one whole number over another.
    pub fn fraction(&self) -> Option<[u64; 2]> {
        let Self::Binary(Binary::Over, above, below) = self else { return None };
        Some([above.whole()?, below.whole()?])
    }

    /// The place of a decimal's last digit: 3 for 0.135, 13.5% and 1.35 × 10⁻¹. Others have none.
    pub fn places(&self) -> Option<i32> {
        match self {
            Self::Numeral(digits, power) => {
                let places = digits.split_once('.').map_or(0, |(_, places)| places.len() as i32);
                places.checked_sub(power.unwrap_or(0))
            }
            Self::Unary(Unary::Minus, inner) => inner.places(),
            Self::Unary(Unary::Percent, inner) => inner.places()?.checked_add(2),
            Self::Binary(Binary::Times, left, right) => match &**right {
                Self::Binary(Binary::Power, base, power)
                    if base.whole() == Some(10) && power.places() == Some(0) =>
                {
                    left.places()?.checked_sub(power.value() as i32)
                }
                _ => None,
            },
            _ => None,
        }
    }

    pub fn tex(&self) -> String {
        use Binding::{Atom, Factor, Product, Signed};
        match self {
            Self::Numeral(digits, None) => digits.clone(),
            Self::Numeral(digits, Some(power)) => format!("{digits} \\cdot 10^{{{power}}}"),
            Self::Named(tex, _) => (*tex).into(),
            Self::Unary(operation, inner) => match operation {
                Unary::Minus => format!("-{}", inner.bound(Product)),
                Unary::Percent => format!("{}\\%", inner.bound(Atom)),
                Unary::Exp => format!("e^{{{}}}", inner.tex()),
                Unary::Ln => format!("\\ln({})", inner.tex()),
                Unary::Sqrt => format!("\\sqrt{{{}}}", inner.tex()),
            },
            Self::Binary(operation, left, right) => match operation {
                Binary::Plus => format!("{} + {}", left.tex(), right.bound(Product)),
                Binary::Minus => format!("{} - {}", left.tex(), right.bound(Product)),
                Binary::Times => format!("{} \\cdot {}", left.bound(Signed), right.bound(Factor)),
                Binary::Over => format!("\\frac{{{}}}{{{}}}", left.tex(), right.tex()),
                Binary::Power => format!("{}^{{{}}}", left.bound(Atom), right.tex()),
            },
        }
    }

    fn bound(&self, least: Binding) -> String {
        let binding = match self {
            Self::Binary(Binary::Plus | Binary::Minus, ..) => Binding::Sum,
            Self::Unary(Unary::Minus, _) => Binding::Signed,
            Self::Binary(Binary::Times, ..) | Self::Numeral(_, Some(_)) => Binding::Product,
            Self::Binary(..) | Self::Unary(..) => Binding::Factor,
            Self::Numeral(..) | Self::Named(..) => Binding::Atom,
        };
        if binding < least { format!("\\left({}\\right)", self.tex()) } else { self.tex() }
    }
}
