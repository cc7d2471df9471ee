//! Shorthand for adding shapes to a picture.

use super::{Align, Ink, Paint, Shape, Stroke, Xy, xy};

/// A sans-serif character's usual width, as a share of the type size.
const CHARACTER_WIDTH: f64 = 0.57;

impl Ink {
    pub fn faded(self, opacity: f64) -> Paint {
        Paint { ink: self, opacity }
    }

    pub fn solid(self) -> Paint {
        self.faded(1.0)
    }
}

#[derive(Clone, Copy)]
pub struct Font {
    pub size: f64,
    bold: bool,
    align: Align,
    paint: Paint,
}

impl Font {
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn left(self) -> Self {
        Self { align: Align::Left, ..self }
    }

    pub fn right(self) -> Self {
        Self { align: Align::Right, ..self }
    }

    /// An estimate: the scene cannot measure text.
    pub fn width(self, text: &str) -> f64 {
        let character = |c: char| if c < '\u{2e80}' { CHARACTER_WIDTH } else { 1.0 };
        text.chars().map(character).sum::<f64>() * self.size
    }
}

/// Stroke widths and type sizes are multiplied by `scale`; places and radii are not.
pub struct Pen {
    pub shapes: Vec<Shape>,
    pub scale: f64,
}

impl Pen {
    pub fn stroke(&self, paint: Paint, width: f64) -> Stroke {
        Stroke { paint, width: width * self.scale, dashed: false }
    }

    pub fn dashes(&self, paint: Paint, width: f64) -> Stroke {
        Stroke { dashed: true, ..self.stroke(paint, width) }
    }

    pub fn font(&self, paint: Paint, size: f64) -> Font {
        Font { size: size * self.scale, bold: false, align: Align::Centre, paint }
    }

    pub fn path(&mut self, corners: impl Into<Vec<Xy>>, stroke: Stroke) {
        let (corners, stroke) = (corners.into(), Some(stroke));
        self.shapes.push(Shape::Path { corners, closed: false, fill: None, stroke });
    }

    pub fn line(&mut self, corners: impl Into<Vec<Xy>>, paint: Paint, width: f64) {
        self.path(corners, self.stroke(paint, width));
    }

    pub fn polygon(&mut self, corners: Vec<Xy>, fill: Option<Paint>, stroke: Option<Stroke>) {
        self.shapes.push(Shape::Path { corners, closed: true, fill, stroke });
    }

    pub fn rectangle(&mut self, [a, b]: [Xy; 2], fill: Option<Paint>, stroke: Option<Stroke>) {
        self.polygon(vec![a, xy(b.x, a.y), b, xy(a.x, b.y)], fill, stroke);
    }

    pub fn disc(&mut self, centre: Xy, radius: f64, fill: Paint) {
        self.shapes.push(Shape::Disc { centre, radius, fill: Some(fill), stroke: None });
    }

    pub fn ring(&mut self, centre: Xy, radius: f64, paint: Paint, width: f64) {
        let stroke = Some(self.stroke(paint, width));
        self.shapes.push(Shape::Disc { centre, radius, fill: None, stroke });
    }

    pub fn wedge(&mut self, centre: Xy, radius: f64, share: f64, fill: Paint) {
        if share >= 1.0 {
            self.disc(centre, radius, fill);
        } else if share > 0.0 {
            self.shapes.push(Shape::Wedge { centre, radius, share, fill });
        }
    }

    pub fn diamond(&mut self, centre: Xy, radius: f64, fill: Paint) {
        let corners = [xy(radius, 0.0), xy(0.0, radius), xy(-radius, 0.0), xy(0.0, -radius)];
        self.polygon(corners.map(|corner| centre + corner).into(), Some(fill), None);
    }

    pub fn cross(&mut self, centre: Xy, reach: f64, paint: Paint) {
        for arm in [xy(reach, reach), xy(reach, -reach)] {
            self.line([centre - arm, centre + arm], paint, 3.0);
        }
    }

    pub fn capsule(&mut self, [from, to]: [Xy; 2], radius: f64, fill: Paint, stroke: Stroke) {
        const CORNERS: usize = 12;
        let out = (to - from).unit() * radius;
        let cap = |centre: Xy, out: Xy| {
            (0..=CORNERS).map(move |corner| {
                let (sin, cos) = (std::f64::consts::PI * corner as f64 / CORNERS as f64).sin_cos();
                centre + out * sin + out.turned() * cos
            })
        };
        self.polygon(cap(to, out).chain(cap(from, out * -1.0)).collect(), Some(fill), Some(stroke));
    }

    pub fn batch(&mut self, ends: Vec<[Xy; 2]>, paint: Paint, pixels: f64) {
        if !ends.is_empty() {
            let stroke = Stroke { paint, width: pixels, dashed: false };
            self.shapes.push(Shape::Strokes { ends, stroke });
        }
    }

    pub fn text(&mut self, at: Xy, text: impl Into<String>, font: Font) {
        let Font { size, bold, align, paint } = font;
        self.shapes.push(Shape::Text { at, text: text.into(), size, bold, align, paint });
    }

    /// Centred text on a patch of paper, to be read over lines.
    pub fn tag(&mut self, at: Xy, text: &str, font: Font) {
        let half = xy((font.width(text) / 2.0 - 0.3 * font.size).max(0.0), 0.0);
        let edge = self.stroke(Paint { opacity: 0.5 * font.paint.opacity, ..font.paint }, 1.0);
        let paper = Ink::Paper.faded(0.94 * font.paint.opacity);
        self.capsule([at - half, at + half], 0.75 * font.size, paper, edge);
        self.text(at, text, font);
    }
}
