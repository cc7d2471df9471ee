//! The factors that the paper proves, and the better ones of this project's own argument.

use std::f64::consts::E;

use crate::words::Number;

/// The result that bounds a rounding's expected cost, before any scaling for unions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Theorem {
    /// Nothing is left to repair.
    OneDirection,
    Weighted,
    Unweighted,
    /// The repaired direction has whole lines only.
    Lines,
    /// `k` of `d` directions are rounded.
    Directions {
        d: usize,
        k: usize,
    },
}

impl Theorem {
    pub fn factor(self) -> f64 {
        match self {
            Self::OneDirection => 1.0,
            Self::Weighted => 1.0 + 2.0 / E,
            Self::Unweighted => 1.0 + 1.0 / (E - 1.0),
            Self::Lines => 1.0 + 1.0 / E,
            Self::Directions { d, k } => directions_factor(d, k),
        }
    }

    /// What the rain argument of docs/algorithms.md proves, where that is less than the paper's
    /// factor. It is this project's own, and has not been peer reviewed.
    pub fn improved_factor(self) -> Option<f64> {
        let (d, k) = match self {
            Self::OneDirection | Self::Unweighted | Self::Lines => return None,
            Self::Weighted => (2, 1),
            Self::Directions { d, k } => (d, k),
        };
        let factor = k as f64 + (d - k) as f64 * marked_bound(k);
        (factor < self.factor()).then_some(factor)
    }

    /// Where the paper proves it.
    pub fn source(self) -> &'static str {
        match self {
            Self::OneDirection => "Lemma 2.3",
            Self::Weighted => "Theorem 1.1",
            Self::Unweighted => "Theorem 1.2",
            Self::Lines => "Theorem 1.5",
            Self::Directions { .. } => "Theorem 1.3",
        }
    }

    pub fn formula(self) -> String {
        match self {
            Self::OneDirection => "1".into(),
            Self::Weighted => "1 + 2/e".into(),
            Self::Unweighted => "1 + 1/(e − 1)".into(),
            Self::Lines => "1 + 1/e".into(),
            Self::Directions { .. } => Number::short(self.factor()).to_string(),
        }
    }
}

/// Formula (1): k + (d - k)(k + 1)e^-k.
pub fn directions_factor(d: usize, k: usize) -> f64 {
    k as f64 + (d - k) as f64 * (k + 1) as f64 * decay(k)
}

/// k/(e^k - 1): with k directions rounded, a point is marked with at most this times its mass.
pub fn marked_bound(k: usize) -> f64 {
    k as f64 * decay(k) / (1.0 - decay(k))
}

/// e^-k. Division is exactly rounded everywhere, which `exp` is not.
fn decay(k: usize) -> f64 {
    (0..k).fold(1.0, |power, _| power / E)
}

/// The k that minimises formula (1).
pub fn best_primary_count(d: usize) -> usize {
    let better = |best, k| {
        if directions_factor(d, k) < directions_factor(d, best) { k } else { best }
    };
    // The factor is at least k, and below 30 for any d within the limits.
    (2..=d.min(30)).fold(1, better)
}
