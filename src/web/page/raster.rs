//! Fills in the pixels of very many small strokes and dots, which a canvas does far more slowly.

use std::ops::Range;

use crate::shapes::Xy;

/// A dot up to this many pixels wide is painted as a square of the same area.
const WIDEST_SQUARE_DOT: f64 = 3.5;

#[derive(Default)]
pub struct Raster {
    pixels: Vec<[u8; 4]>,
    width: usize,
    height: usize,
}

#[derive(Clone, Copy)]
struct Brush {
    /// In the order of a pixel's bytes.
    colour: u32,
    /// From 0 to 256.
    strength: u32,
}

fn pixel(rgb: u32) -> [u8; 4] {
    (rgb << 8 | 0xff).to_be_bytes()
}

impl Raster {
    pub fn clear(&mut self, width: usize, height: usize, rgb: u32) {
        (self.width, self.height) = (width, height);
        self.pixels.clear();
        self.pixels.resize(width * height, pixel(rgb));
    }

    /// RGBA, row by row.
    pub fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// `ends` are multiplied by `ratio`; `width` is in this raster's pixels.
    pub fn strokes(&mut self, ends: &[[Xy; 2]], ratio: f64, width: f64, rgb: u32, opacity: f64) {
        let brush =
            Brush { colour: u32::from_le_bytes(pixel(rgb)), strength: (256.0 * opacity) as u32 };
        let half = width as f32 / 2.0;
        for ends in ends {
            let [[x1, y1], [x2, y2]] = ends.map(|end| [end.x, end.y].map(|v| (v * ratio) as f32));
            match (x1 == x2, y1 == y2) {
                (true, true) if width <= WIDEST_SQUARE_DOT => {
                    let half = 0.886 * half;
                    self.rectangle([x1 - half, x1 + half], [y1 - half, y1 + half], brush);
                }
                (true, true) => self.disc(x1, y1, half, brush),
                (true, false) => {
                    self.rectangle([x1 - half, x1 + half], [y1.min(y2), y1.max(y2)], brush)
                }
                (false, true) => {
                    self.rectangle([x1.min(x2), x1.max(x2)], [y1 - half, y1 + half], brush)
                }
                (false, false) => self.slanted([x1, y1], [x2 - x1, y2 - y1], half, brush),
            }
        }
    }

    fn disc(&mut self, x: f32, y: f32, radius: f32, brush: Brush) {
        for row in Cells::of([y - radius, y + radius], self.height).range {
            let rise = row as f32 + 0.5 - y;
            let half = (radius * radius - rise * rise).max(0.0).sqrt();
            self.span(row, [x - half, x + half], brush);
        }
    }

    fn slanted(&mut self, [x, y]: [f32; 2], [dx, dy]: [f32; 2], half: f32, brush: Brush) {
        let across = half * (dx * dx + dy * dy).sqrt() / dy.abs();
        let [least, most] = [x.min(x + dx) - half, x.max(x + dx) + half];
        for row in Cells::of([y.min(y + dy), y.max(y + dy)], self.height).range {
            let middle = x + dx * (row as f32 + 0.5 - y) / dy;
            self.span(row, [(middle - across).max(least), (middle + across).min(most)], brush);
        }
    }

    fn span(&mut self, row: usize, across: [f32; 2], brush: Brush) {
        self.rectangle(across, [row as f32, row as f32 + 1.0], brush);
    }

    fn rectangle(&mut self, across: [f32; 2], down: [f32; 2], brush: Brush) {
        let (columns, rows) = (Cells::of(across, self.width), Cells::of(down, self.height));
        if columns.range.is_empty() {
            return;
        }
        let edges = [columns.range.start, columns.range.end - 1].map(|edge| columns.covered(edge));
        for row in rows.range.clone() {
            let strength = brush.strength * rows.covered(row);
            let paint = |pixel: &mut [u8; 4], share: u32| {
                *pixel = blend(u32::from_le_bytes(*pixel), brush.colour, share).to_le_bytes();
            };
            match &mut self.pixels[row * self.width..][columns.range.clone()] {
                [first, between @ .., last] => {
                    paint(first, (strength * edges[0]) >> 16);
                    between.iter_mut().for_each(|pixel| paint(pixel, strength >> 8));
                    paint(last, (strength * edges[1]) >> 16);
                }
                only => paint(&mut only[0], (strength * edges[0]) >> 16),
            }
        }
    }
}

/// The pixels that a stretch touches.
struct Cells {
    range: Range<usize>,
    /// In 256ths of a pixel.
    from: u32,
    to: u32,
}

impl Cells {
    fn of(stretch: [f32; 2], count: usize) -> Self {
        let [from, to] = stretch.map(|end| ((256.0 * end) as u32).min(256 * count as u32));
        let to = to.max(from);
        Self { range: from as usize / 256..to.div_ceil(256) as usize, from, to }
    }

    /// How much of one of them it covers, out of 256.
    fn covered(&self, cell: usize) -> u32 {
        let start = 256 * cell as u32;
        self.to.min(start + 256) - self.from.max(start)
    }
}

/// `share` is out of 256. Two channels are mixed by each multiplication.
#[inline(always)]
fn blend(under: u32, over: u32, share: u32) -> u32 {
    const ALTERNATE: u32 = 0x00ff_00ff;
    let mix = |shift: u32| {
        ((under >> shift & ALTERNATE) * (256 - share) + (over >> shift & ALTERNATE) * share) >> 8
    };
    mix(0) & ALTERNATE | (mix(8) & ALTERNATE) << 8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stroke_lays_down_as_much_ink_as_its_area() {
        let at = |x, y| Xy { x, y };
        let cases = [
            ([at(10.3, 20.6), at(40.3, 20.6)], 2.5, 75.0),
            ([at(10.3, 40.0), at(10.3, 10.0)], 1.0, 30.0),
            ([at(10.0, 10.0), at(40.0, 50.0)], 2.0, 100.0),
            ([at(30.2, 30.7); 2], 12.0, 113.1),
            ([at(30.2, 30.7); 2], 2.0, std::f64::consts::PI),
            ([at(-50.0, 5.0), at(500.0, 5.0)], 2.0, 128.0),
        ];
        for (ends, width, area) in cases {
            let mut raster = Raster::default();
            raster.clear(64, 64, 0x000000);
            raster.strokes(&[ends], 1.0, width, 0xff0000, 1.0);
            let red: f64 = raster.pixels.iter().map(|pixel| f64::from(pixel[0]) / 255.0).sum();
            assert!((red / area - 1.0).abs() < 0.03, "{red} for {area}");
            assert!(raster.pixels.iter().all(|pixel| pixel[1..] == [0, 0, 255]));
        }
    }
}
