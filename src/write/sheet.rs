//! A picture reduced to what all three formats share: outlines and labels, near the picture.

use std::f64::consts::TAU;
use std::fmt;

use super::clip::{MARGIN, clipped};
use crate::shapes::{Align, BASELINE, Font, Ink, Layer, Paint, Picture, Shape, Stroke, Theme, Xy};

/// PostScript points in a CSS pixel.
pub const POINTS_PER_PIXEL: f64 = 0.75;
/// TeX holds a whole path in its memory, and slows down with the square of its length.
const MAX_STROKES_IN_PATH: usize = 50;

#[derive(Clone, Copy)]
pub enum Piece {
    Move(Xy),
    Line(Xy),
    /// A cubic: two controls, then its end.
    Curve([Xy; 3]),
    Close,
    Circle(Xy, f64),
}

pub struct Outline {
    pub layer: Layer,
    pub pieces: Vec<Piece>,
    pub fill: Option<Paint>,
    pub stroke: Option<Stroke>,
}

pub struct Label<'a> {
    pub layer: Layer,
    pub baseline: Xy,
    pub text: &'a str,
    pub size: f64,
    pub bold: bool,
    pub align: Align,
    pub paint: Paint,
}

pub enum Mark<'a> {
    Outline(Outline),
    Label(Label<'a>),
}

pub struct Sheet<'a> {
    pub size: Xy,
    /// The first is the background.
    pub marks: Vec<Mark<'a>>,
    theme: Theme,
    /// Of the shape that is being added.
    layer: Layer,
}

impl<'a> Sheet<'a> {
    pub fn new(picture: &'a Picture, theme: Theme) -> Self {
        let size = Xy { x: picture.width, y: picture.height };
        let mut sheet = Self { size, marks: Vec::new(), theme, layer: Layer::Background };
        sheet.outline(sheet.frame(), Some(Paint { ink: Ink::Paper, opacity: 1.0 }), None);
        for (layer, shape) in &picture.shapes {
            sheet.layer = *layer;
            sheet.add(shape);
        }
        sheet
    }

    /// The picture's edge.
    pub fn frame(&self) -> Vec<Piece> {
        let Xy { x, y } = self.size;
        polyline(&[Xy::default(), Xy { x, y: 0.0 }, self.size, Xy { x: 0.0, y }], true)
    }

    /// As 0xRRGGBB.
    pub fn rgb(&self, ink: Ink) -> u32 {
        ink.rgb(self.theme)
    }

    pub fn paints(&self) -> impl Iterator<Item = Paint> {
        let paints = self.marks.iter().flat_map(|mark| match mark {
            Mark::Outline(outline) => [outline.fill, outline.stroke.map(|stroke| stroke.paint)],
            Mark::Label(label) => [Some(label.paint), None],
        });
        paints.flatten()
    }

    /// Each once, in order of use.
    pub fn inks(&self) -> Vec<Ink> {
        let mut inks = Vec::new();
        for Paint { ink, .. } in self.paints() {
            if !inks.contains(&ink) {
                inks.push(ink);
            }
        }
        inks
    }

    fn add(&mut self, shape: &'a Shape) {
        let is_near = |at: Xy| {
            [(at.x, self.size.x), (at.y, self.size.y)]
                .iter()
                .all(|(value, size)| (-MARGIN..=size + MARGIN).contains(value))
        };
        match *shape {
            Shape::Path { ref corners, closed, fill, stroke } => {
                self.outline(polyline(&clipped(corners, closed, self.size), closed), fill, stroke);
            }
            Shape::Capsule { ends, radius, fill, stroke } => {
                if let (&[from, to], true) = (&clipped(&ends, false, self.size)[..], radius > 0.0) {
                    self.outline(capsule([from, to], radius), fill, stroke);
                }
            }
            Shape::Wedge { centre, radius, share, fill } if is_near(centre) && share > 0.0 => {
                self.outline(wedge(centre, radius, share), Some(fill), None);
            }
            Shape::Text { at, ref text, font: Font { size, bold, align, paint } }
                if is_near(at) && is_visible(paint) && !text.trim().is_empty() =>
            {
                let baseline = Xy { x: at.x, y: at.y + BASELINE * size };
                self.marks.push(Mark::Label(Label {
                    layer: self.layer,
                    baseline,
                    text,
                    size,
                    bold,
                    align,
                    paint,
                }));
            }
            Shape::Strokes { ref ends, stroke } => {
                for ends in ends.chunks(MAX_STROKES_IN_PATH) {
                    let lines = ends.iter().map(|ends| clipped(ends, false, self.size));
                    let pieces = lines.flat_map(|line| polyline(&line, false)).collect();
                    self.outline(pieces, None, Some(stroke));
                }
            }
            Shape::Wedge { .. } | Shape::Text { .. } => {}
        }
    }

    fn outline(&mut self, pieces: Vec<Piece>, fill: Option<Paint>, stroke: Option<Stroke>) {
        let fill = fill.filter(|&paint| is_visible(paint));
        let stroke = stroke.filter(|stroke| is_visible(stroke.paint) && stroke.width > 0.0);
        if !pieces.is_empty() && (fill.is_some() || stroke.is_some()) {
            self.marks.push(Mark::Outline(Outline { layer: self.layer, pieces, fill, stroke }));
        }
    }
}

/// Opacity in whole percent, since Ipe must name each one.
pub fn percent(paint: Paint) -> u8 {
    (100.0 * paint.opacity.min(1.0)).round() as u8
}

fn is_visible(paint: Paint) -> bool {
    percent(paint) > 0
}

fn polyline(corners: &[Xy], closed: bool) -> Vec<Piece> {
    let [first, rest @ ..] = corners else { return Vec::new() };
    let rest = if rest.is_empty() { corners } else { rest };
    let lines = rest.iter().map(|&at| Piece::Line(at));
    [Piece::Move(*first)].into_iter().chain(lines).chain(closed.then_some(Piece::Close)).collect()
}

fn capsule([from, to]: [Xy; 2], radius: f64) -> Vec<Piece> {
    if from == to {
        return vec![Piece::Circle(from, radius)];
    }
    let side = (to - from).unit().turned() * radius;
    let mut pieces = vec![Piece::Move(to - side)];
    pieces.extend(arc(to, side * -1.0, 0.5));
    pieces.push(Piece::Line(from + side));
    pieces.extend(arc(from, side, 0.5).chain([Piece::Close]));
    pieces
}

fn wedge(centre: Xy, radius: f64, share: f64) -> Vec<Piece> {
    let up = Xy { x: 0.0, y: -radius };
    let start = [Piece::Move(centre), Piece::Line(centre + up)];
    start.into_iter().chain(arc(centre, up, share)).chain([Piece::Close]).collect()
}

/// This share of a circle, clockwise from `centre + start`.
fn arc(centre: Xy, start: Xy, share: f64) -> impl Iterator<Item = Piece> {
    // A cubic follows a quarter of a circle to within 0.03% of its radius.
    let arcs = (4.0 * share).ceil();
    let sweep = TAU * share / arcs;
    let handle = 4.0 / 3.0 * (sweep / 4.0).sin() / (sweep / 4.0).cos();
    let on_tangent = move |angle: f64, along: f64| {
        let (sin, cos) = angle.sin_cos();
        let out = start * cos + start.turned() * sin;
        centre + out + out.turned() * along
    };
    (0..arcs as u8).map(move |arc| {
        let (from, to) = (f64::from(arc) * sweep, f64::from(arc + 1) * sweep);
        Piece::Curve([on_tangent(from, handle), on_tangent(to, -handle), on_tangent(to, 0.0)])
    })
}

/// A length to a hundredth, which no eye or printer tells from the exact one.
pub struct Length(pub f64);

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", (100.0 * self.0).round() / 100.0 + 0.0)
    }
}
