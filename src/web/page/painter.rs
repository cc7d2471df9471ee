//! Paints a scene on a canvas.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use js_sys::Array;
use wasm_bindgen::{Clamped, JsValue};
use web_sys::{CanvasRenderingContext2d, ImageData};

use super::raster::Raster;
use crate::shapes::{Align, BASELINE, Font, Ink, Paint, Picture, Shape, Stroke, Theme, Xy};

/// The scene has made room for text of these faces' widths.
const FONTS: &str = "Helvetica, Arial, 'Liberation Sans', Roboto, sans-serif";
/// With more batched strokes than this, filling in the pixels ourselves is faster than a canvas.
const MOST_ON_CANVAS: usize = 2_000;

pub fn paint(
    context: &CanvasRenderingContext2d,
    raster: &mut Raster,
    scene: &Picture,
    theme: Theme,
    ratio: f64,
) {
    let mut painter = Painter {
        context,
        theme,
        fill: None,
        line: None,
        dash: None,
        font: None,
        opacity: None,
        width: None,
    };
    _ = context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0);
    context.set_line_cap("round");
    context.set_line_join("round");
    context.set_text_baseline("alphabetic");

    let leading = scene.shapes.iter().map_while(|(_, shape)| match shape {
        Shape::Strokes { ends, stroke } => Some((ends, stroke)),
        _ => None,
    });
    let mut rasterised = 0;
    if leading.clone().map(|(ends, _)| ends.len()).sum::<usize>() > MOST_ON_CANVAS {
        let [width, height] =
            [scene.width, scene.height].map(|side| (side * ratio).ceil() as usize);
        raster.clear(width, height, Ink::Paper.rgb(theme));
        for (ends, Stroke { paint, width, .. }) in leading {
            raster.strokes(ends, ratio, width * ratio, paint.ink.rgb(theme), paint.opacity);
            rasterised += 1;
        }
        if let Ok(image) =
            ImageData::new_with_u8_clamped_array(Clamped(raster.bytes()), width as u32)
        {
            _ = context.put_image_data(&image, 0.0, 0.0);
        }
    } else {
        painter.fill_with(Ink::Paper.solid());
        context.fill_rect(0.0, 0.0, scene.width + 1.0, scene.height + 1.0);
    }
    scene.shapes[rasterised..].iter().for_each(|(_, shape)| painter.shape(shape));
}

/// Remembers the context's state, because each call is costly, and most of all one with a string.
struct Painter<'a> {
    context: &'a CanvasRenderingContext2d,
    theme: Theme,
    fill: Option<Ink>,
    line: Option<Ink>,
    dash: Option<f64>,
    opacity: Option<f64>,
    width: Option<f64>,
    font: Option<(f64, bool, Align)>,
}

impl Painter<'_> {
    fn shape(&mut self, shape: &Shape) {
        let context = self.context;
        context.begin_path();
        match shape {
            Shape::Path { corners, closed, fill, stroke } => {
                corners.iter().for_each(|corner| context.line_to(corner.x, corner.y));
                if *closed {
                    context.close_path();
                }
                self.finish(*fill, *stroke);
            }
            Shape::Capsule { ends: [from, to], radius, fill, stroke } => {
                let side = (to.y - from.y).atan2(to.x - from.x) - FRAC_PI_2;
                _ = context.arc(to.x, to.y, radius.max(0.0), side, side + PI);
                _ = context.arc(from.x, from.y, radius.max(0.0), side + PI, side + TAU);
                context.close_path();
                self.finish(*fill, *stroke);
            }
            Shape::Wedge { centre, radius, share, fill } => {
                context.move_to(centre.x, centre.y);
                _ = context.arc(centre.x, centre.y, *radius, -FRAC_PI_2, share * TAU - FRAC_PI_2);
                self.finish(Some(*fill), None);
            }
            Shape::Text { at, text, font: Font { size, bold, align, paint } } => {
                self.text(*at, text, (*size, *bold, *align), *paint);
            }
            Shape::Strokes { ends, stroke } => {
                for [from, to] in ends {
                    context.move_to(from.x, from.y);
                    // A canvas drops a stroke of length zero, caps and all.
                    context.line_to(to.x + 0.01, to.y);
                }
                self.finish(None, Some(*stroke));
            }
        }
    }

    fn colour(&self, ink: Ink) -> String {
        format!("#{:06x}", ink.rgb(self.theme))
    }

    fn set_opacity(&mut self, opacity: f64) {
        if self.opacity.replace(opacity) != Some(opacity) {
            self.context.set_global_alpha(opacity);
        }
    }

    fn fill_with(&mut self, paint: Paint) {
        self.set_opacity(paint.opacity);
        if self.fill.replace(paint.ink) != Some(paint.ink) {
            self.context.set_fill_style_str(&self.colour(paint.ink));
        }
    }

    fn finish(&mut self, fill: Option<Paint>, stroke: Option<Stroke>) {
        if let Some(fill) = fill {
            self.fill_with(fill);
            self.context.fill();
        }
        let Some(stroke) = stroke else { return };
        if self.line.replace(stroke.paint.ink) != Some(stroke.paint.ink) {
            self.context.set_stroke_style_str(&self.colour(stroke.paint.ink));
        }
        let dash = if stroke.dashed { stroke.dash_length() } else { 0.0 };
        if self.dash.replace(dash) != Some(dash) {
            let pattern: Array = stroke.dashed.then_some(JsValue::from(dash)).into_iter().collect();
            _ = self.context.set_line_dash(&pattern);
        }
        self.set_opacity(stroke.paint.opacity);
        if self.width.replace(stroke.width) != Some(stroke.width) {
            self.context.set_line_width(stroke.width);
        }
        self.context.stroke();
    }

    fn text(&mut self, at: Xy, text: &str, font: (f64, bool, Align), paint: Paint) {
        if self.font.replace(font) != Some(font) {
            let (size, bold, align) = font;
            self.context.set_font(&format!("{} {size:.1}px {FONTS}", if bold { 700 } else { 400 }));
            self.context.set_text_align(match align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            });
        }
        self.fill_with(paint);
        _ = self.context.fill_text(text, at.x, at.y + BASELINE * font.0);
    }
}
