//! Shorthand for adding shapes to a picture.

use super::{Font, Layer, Paint, Picture, Rect, Shape, Stroke, Xy, without, xy};

/// Stroke widths and type sizes are multiplied by `scale`; places and radii are not.
pub struct Pen {
    pub scale: f64,
    /// Of the shapes that are added next.
    pub layer: Layer,
    shapes: Vec<(Layer, Shape)>,
    /// Which of the shapes give way to text, in order.
    guides: Vec<usize>,
}

impl Pen {
    pub fn new(scale: f64) -> Self {
        Self { scale, layer: Layer::Highlights, shapes: Vec::new(), guides: Vec::new() }
    }

    pub fn stroke(&self, paint: Paint, width: f64) -> Stroke {
        Stroke::new(paint, width * self.scale)
    }

    pub fn dashes(&self, paint: Paint, width: f64) -> Stroke {
        Stroke { dashed: true, ..self.stroke(paint, width) }
    }

    pub fn font(&self, paint: Paint, size: f64) -> Font {
        Font::new(paint, size * self.scale)
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push((self.layer, shape));
    }

    pub fn path(&mut self, corners: impl Into<Vec<Xy>>, stroke: Stroke) {
        let (corners, stroke) = (corners.into(), Some(stroke));
        self.add(Shape::Path { corners, closed: false, fill: None, stroke });
    }

    /// A path that breaks off wherever it would run through text, drawn before it or after.
    pub fn guide(&mut self, corners: impl Into<Vec<Xy>>, stroke: Stroke) {
        self.guides.push(self.shapes.len());
        self.path(corners, stroke);
    }

    pub fn line(&mut self, corners: impl Into<Vec<Xy>>, paint: Paint, width: f64) {
        self.path(corners, self.stroke(paint, width));
    }

    pub fn polygon(&mut self, corners: Vec<Xy>, fill: Option<Paint>, stroke: Option<Stroke>) {
        self.add(Shape::Path { corners, closed: true, fill, stroke });
    }

    pub fn rectangle(&mut self, [a, b]: [Xy; 2], fill: Option<Paint>, stroke: Option<Stroke>) {
        self.polygon(vec![a, xy(b.x, a.y), b, xy(a.x, b.y)], fill, stroke);
    }

    pub fn capsule(
        &mut self,
        ends: [Xy; 2],
        radius: f64,
        fill: Option<Paint>,
        stroke: Option<Stroke>,
    ) {
        self.add(Shape::Capsule { ends, radius, fill, stroke });
    }

    pub fn wash(&mut self, ends: [Xy; 2], radius: f64, fill: Paint) {
        self.capsule(ends, radius, Some(fill), None);
    }

    pub fn disc(&mut self, centre: Xy, radius: f64, fill: Paint) {
        self.wash([centre; 2], radius, fill);
    }

    pub fn cross(&mut self, centre: Xy, reach: f64, paint: Paint) {
        for arm in [xy(reach, reach), xy(reach, -reach)] {
            self.path([centre - arm, centre + arm], Stroke::new(paint, 0.4 * reach));
        }
    }

    pub fn batch(&mut self, ends: Vec<[Xy; 2]>, paint: Paint, pixels: f64) {
        if !ends.is_empty() {
            self.add(Shape::Strokes { ends, stroke: Stroke::new(paint, pixels) });
        }
    }

    pub fn text(&mut self, at: Xy, text: impl Into<String>, font: Font) {
        self.add(Shape::Text { at, text: text.into(), font });
    }

    pub fn finish(self, width: f64, height: f64) -> Picture {
        let extent = |(_, shape): &(Layer, Shape)| match shape {
            Shape::Text { at, text, font } => Some(font.extent(text, *at)),
            _ => None,
        };
        let texts: Vec<_> = self.shapes.iter().filter_map(extent).collect();
        let mut guides = self.guides.into_iter().peekable();
        let mut shapes = Vec::with_capacity(self.shapes.len());
        for (number, (layer, shape)) in self.shapes.into_iter().enumerate() {
            match (guides.next_if_eq(&number), shape) {
                (Some(_), Shape::Path { corners, stroke: Some(stroke), .. }) => {
                    let parts = parted(&corners, &texts, stroke.width / 2.0 + 1.5).into_iter();
                    let stroke = Some(stroke);
                    let path = |corners| Shape::Path { corners, closed: false, fill: None, stroke };
                    shapes.extend(parts.map(|part| (layer, path(part))));
                }
                (_, shape) => shapes.push((layer, shape)),
            }
        }
        Picture { width, height, shapes }
    }
}

/// The parts of a path that keep `clear` of every text.
fn parted(corners: &[Xy], texts: &[Rect], clear: f64) -> Vec<Vec<Xy>> {
    let mut parts: Vec<Vec<Xy>> = Vec::new();
    for leg in corners.windows(2) {
        let leg = [leg[0], leg[1]];
        let near = Rect::between(leg).grown(clear);
        let met = texts.iter().filter(|text| text.overlaps(near));
        let gaps = met.filter_map(|text| text.grown(clear).crossing(leg, [0.0, 1.0]));
        for shares in without([0.0, 1.0], gaps.collect()) {
            let [from, to] =
                shares.map(|s| if s == 1.0 { leg[1] } else { leg[0].toward(leg[1], s) });
            match parts.last_mut().filter(|part| part.last() == Some(&from)) {
                Some(part) => part.push(to),
                None => parts.push(vec![from, to]),
            }
        }
    }
    parts
}
