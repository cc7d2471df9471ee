//! The dual solution: a price on each segment, and what the prices load on each point.

use serde::Serialize;
use tsify::Tsify;

use super::program::Values;
use super::{MAX_SHOWN, thinned};
use crate::geometry::{Incidence, PointId, SegmentId};
use crate::lp::Fractional;

/// A solver's price below this share of the greatest is 0.
const DUST: f64 = 1e-9;

#[derive(Serialize, Tsify)]
pub struct Price {
    /// The segment, or the members of a union, which has one price.
    pub segments: Vec<SegmentId>,
    pub price: f64,
    /// The price as a fraction, where it is known exactly.
    pub text: String,
}

#[derive(Serialize, Tsify)]
pub struct Load {
    pub point: PointId,
    /// The sum of the prices of the segments through it.
    pub load: f64,
    pub weight: f64,
    /// Whether the load uses up the weight.
    pub tight: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Prices {
    /// The sum of all prices: no hitting set is cheaper.
    pub total: f64,
    /// Whether that is the cost of the masses, which proves both optimal.
    pub meets_masses: bool,
    /// How many prices are above 0.
    pub priced: usize,
    pub prices: Vec<Price>,
    pub loads: Vec<Load>,
    /// Whether there were too many to list.
    pub partial: bool,
}

fn loads(incidence: &Incidence, prices: &[f64]) -> Vec<f64> {
    let mut changes = vec![0.0; incidence.slots.len() + 1];
    for object in incidence.objects() {
        for piece in incidence.pieces(object) {
            changes[piece.start as usize] += prices[object];
            changes[piece.end as usize] -= prices[object];
        }
    }
    let (mut loads, mut level) = (vec![0.0; incidence.point_count()], 0.0);
    for (&point, change) in incidence.slots.iter().zip(changes) {
        level += change;
        loads[point] += f64::max(level, 0.0);
    }
    loads
}

pub fn prices(incidence: &Incidence, fractional: &Fractional) -> Prices {
    let (prices, values) = (&fractional.prices[..], Values::new(incidence, fractional));
    let total = prices.iter().fold(0.0, |sum, price| sum + price);
    let dust = DUST * prices.iter().copied().fold(0.0, f64::max);
    let loads = loads(incidence, prices);
    let priced: Vec<_> = incidence.objects().filter(|&object| prices[object] > dust).collect();
    let price = |object| Price {
        segments: thinned(incidence.members(object).to_vec(), MAX_SHOWN),
        price: prices[object],
        text: values.price(&[object]),
    };
    let load = |point: PointId| Load {
        point,
        load: if loads[point] > dust { loads[point] } else { 0.0 },
        weight: incidence.weights[point],
        tight: loads[point] >= incidence.weights[point] * (1.0 - 1e-6),
    };
    let points: Vec<_> =
        PointId::all(loads.len()).filter(|&point| incidence.stand_in[point] == point).collect();
    Prices {
        total,
        meets_masses: total >= fractional.value * (1.0 - 1e-6),
        priced: priced.len(),
        partial: priced.len().max(points.len()) > MAX_SHOWN,
        prices: thinned(priced, MAX_SHOWN).into_iter().map(price).collect(),
        loads: thinned(points, MAX_SHOWN).into_iter().map(load).collect(),
    }
}
