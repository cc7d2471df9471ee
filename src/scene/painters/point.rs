//! One point: its outline says whether it is picked, and its filling is its mass.

use std::f64::consts::TAU;

use crate::scene::placement::Station;
use crate::shapes::{Ink, Layer, Paint, Pen, Shape, Stroke, Xy, xy};
use crate::story::Pick;

/// The filling of a pick in the answer. The segments that run over it still show.
const SOLID: f64 = 0.85;

/// Phase I's picks have a heavy ring, and a repair's are diamonds.
#[derive(Clone, Copy)]
pub struct Look {
    pub pick: Pick,
    pub ink: Ink,
    /// How far the pick shows, from 0 to 1.
    pub amount: f64,
    /// From 0 to 1: how far the mass has given way to the answer, in which a pick is solid.
    pub finality: f64,
}

impl Look {
    pub fn of(pick: Pick, amount: f64) -> Self {
        let ink = match pick {
            Pick::None => Ink::Mass,
            Pick::First => Ink::PhaseOne,
            Pick::Repair => Ink::Repair,
        };
        Self { pick, ink, amount, finality: 0.0 }
    }
}

/// `halo` is the room round the station. Fillings are light, since segments run over them.
pub fn draw(pen: &mut Pen, station: Station, halo: f64, mass: f64, look: Look) {
    let Look { pick, ink, amount, finality } = look;
    let (layer, paper) = (pen.layer, Some(Ink::Paper.solid()));
    let thin = (0.32 * halo).max(0.9);
    let edge = match pick {
        Pick::None => Stroke::new(Ink::Text.faded(1.0 - 0.4 * finality), thin),
        Pick::First => Stroke::new(ink.solid(), thin + (halo - thin).max(0.0) * amount),
        Pick::Repair => Stroke::new(ink.solid(), thin + (0.85 * halo - thin).max(0.0) * amount),
    };
    let outline = |pen: &mut Pen, fill, edge| match pick {
        Pick::Repair => pen.polygon(station.diamond(halo), fill, edge),
        Pick::First => {
            pen.capsule(station.ends(), station.radius + 0.25 * halo * amount, fill, edge)
        }
        Pick::None => pen.capsule(station.ends(), station.radius, fill, edge),
    };
    outline(pen, paper, Some(edge));
    pen.layer = if layer == Layer::Points { Layer::Masses } else { layer };
    if pick != Pick::None {
        // A small pick needs more colour to stand out.
        let tint = (0.16 + 0.8 * (1.0 - halo / 3.0).max(0.0)).min(0.6);
        outline(pen, Some(ink.faded((tint + (SOLID - tint) * finality) * amount)), None);
    }
    let radius = if pick == Pick::Repair { 0.7 * station.tip(halo) } else { station.radius };
    fill(
        pen,
        Station { radius: radius - thin / 2.0, ..station },
        if finality < 1.0 { mass } else { 0.0 },
        ink.faded((1.0 - finality) * if pick == Pick::None { 0.42 } else { 0.26 }),
    );
    pen.layer = layer;
}

/// Clockwise from twelve o'clock.
fn fill(pen: &mut Pen, station: Station, share: f64, fill: Paint) {
    const CORNERS: f64 = 40.0;
    if share >= 1.0 {
        pen.wash(station.ends(), station.radius, fill);
    } else if share > 0.0 && station.core == Xy::default() {
        pen.add(Shape::Wedge { centre: station.at, radius: station.radius, share, fill });
    } else if share > 0.0 {
        let steps = (CORNERS * share).ceil();
        let corner = |step: u8| {
            let (sin, cos) = (TAU * share * f64::from(step) / steps).sin_cos();
            station.exit(xy(sin, -cos))
        };
        pen.polygon((0..=steps as u8).map(corner).chain([station.at]).collect(), Some(fill), None);
    }
}
