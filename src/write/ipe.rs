//! A picture as an Ipe 7 document, in points, with y growing upward.

use std::fmt::{self, Write};

use super::sheet::{Label, Length, Mark, Outline, POINTS_PER_PIXEL, Piece, Sheet, percent};
use super::tikz::FONT_POINTS;
use super::{tex, xml};
use crate::shapes::{Align, Layer, Paint, Picture, Rect, Theme, Xy};

/// `stamp` travels with the figure, unseen.
pub fn ipe(picture: &Picture, theme: Theme, title: &str, stamp: &str) -> String {
    let mut out = String::new();
    _ = write_document(&mut out, &Sheet::new(picture, theme), title, stamp);
    out
}

fn points(pixels: f64) -> Length {
    Length(pixels * POINTS_PER_PIXEL)
}

fn origin(sheet: &Sheet) -> Xy {
    Xy { x: 0.0, y: sheet.size.y }
}

fn xy(origin: Xy, at: Xy) -> String {
    format!("{} {}", points(at.x - origin.x), points(origin.y - at.y))
}

fn write_document(out: &mut String, sheet: &Sheet, title: &str, stamp: &str) -> fmt::Result {
    let paper = format!("{} {}", points(sheet.size.x), points(sheet.size.y));
    writeln!(
        out,
        "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n\
         <ipe version=\"70218\" creator=\"hitseg\">\n<info title=\"{}\"/>\n\
         <preamble>{}</preamble>\n<ipestyle name=\"hitseg\">\n\
         <layout paper=\"{paper}\" origin=\"0 0\" frame=\"{paper}\" crop=\"no\"/>\n\
         <pathstyle cap=\"1\" join=\"1\"/>",
        xml::escaped(title),
        tex::CHARACTER_MACRO,
    )?;
    for ink in sheet.inks() {
        let [_, rgb @ ..] = sheet.rgb(ink).to_be_bytes();
        let [r, g, b] = rgb.map(|channel| f64::from(channel) / 255.0);
        writeln!(out, "<color name=\"{ink:?}\" value=\"{r:.3} {g:.3} {b:.3}\"/>")?;
    }
    let mut is_used = [false; 101];
    sheet.paints().for_each(|paint| is_used[usize::from(percent(paint))] = true);
    for percent in (1..100).filter(|&percent| is_used[percent]) {
        writeln!(out, "<opacity name=\"{percent}%\" value=\"0.{percent:02}\"/>")?;
    }
    let mut symbols = Symbols::default();
    let (mut page, mut layers) = (String::new(), Vec::new());
    for (number, mark) in sheet.marks.iter().enumerate() {
        let (Mark::Outline(Outline { layer, .. }) | Mark::Label(Label { layer, .. })) = mark;
        let name = format!("{layer:?}").to_lowercase();
        let mut extra = format!(" layer=\"{name}\"");
        if number == 0 {
            write!(extra, " custom=\"{stamp}\"")?;
        }
        match mark {
            Mark::Outline(outline) if *layer == Layer::Points => {
                symbols.mark(&mut page, sheet, outline, &extra)?
            }
            Mark::Outline(outline) => write_outline(&mut page, sheet, outline, &extra)?,
            Mark::Label(label) => write_label(&mut page, sheet, label, &extra)?,
        }
        if !layers.contains(&name) {
            layers.push(name);
        }
    }
    for (number, body) in symbols.bodies.iter().enumerate() {
        writeln!(
            out,
            "<symbol name=\"{}\" transformations=\"translations\">\n{body}</symbol>",
            Symbols::name(number)
        )?;
    }
    out.push_str("</ipestyle>\n<page>\n");
    layers.iter().try_for_each(|name| writeln!(out, "<layer name=\"{name}\"/>"))?;
    writeln!(
        out,
        "<view layers=\"{}\" active=\"{}\"/>",
        layers.join(" "),
        layers[layers.len() - 1]
    )?;
    writeln!(out, "{page}</page>\n</ipe>")
}

/// A mark's symbol for each outline that a point has.
#[derive(Default)]
struct Symbols {
    bodies: Vec<String>,
}

impl Symbols {
    /// The letters say that a mark chooses its own stroke and fill.
    fn name(number: usize) -> String {
        format!("mark/point-{number}(sf)")
    }

    /// Writes one point, or a batch of dots.
    fn mark(
        &mut self,
        out: &mut String,
        sheet: &Sheet,
        outline: &Outline,
        extra: &str,
    ) -> fmt::Result {
        let Some(stroke) = outline.stroke else { return Ok(()) };
        let mut body = String::new();
        let centre = |pieces: &[Piece]| {
            let corners = pieces.iter().filter_map(|piece| match *piece {
                Piece::Move(at)
                | Piece::Line(at)
                | Piece::Circle(at, _)
                | Piece::Curve([_, _, at]) => Some(at),
                Piece::Close => None,
            });
            Rect::around(corners).unwrap_or_default().centre
        };
        let places: Vec<_> = if outline.fill.is_some() {
            let (centre, pen) = (centre(&outline.pieces), points(stroke.width));
            writeln!(body, "<path stroke=\"sym-stroke\" fill=\"sym-fill\" pen=\"{pen}\">")?;
            write_pieces(&mut body, &outline.pieces, centre)?;
            vec![centre]
        } else {
            writeln!(body, "<path fill=\"sym-stroke\"{}>", opacity("opacity", stroke.paint))?;
            let dot = Piece::Circle(Xy::default(), stroke.width / 2.0);
            write_pieces(&mut body, &[dot], Xy::default())?;
            outline.pieces.chunks(2).map(centre).collect()
        };
        let known = self.bodies.iter().position(|other| *other == body);
        let name = Self::name(known.unwrap_or(self.bodies.len()));
        self.bodies.extend(known.is_none().then_some(body));
        places.into_iter().try_for_each(|at| {
            let (at, ink) = (xy(origin(sheet), at), stroke.paint.ink);
            writeln!(
                out,
                "<use{extra} name=\"{name}\" pos=\"{at}\" stroke=\"{ink:?}\" fill=\"Paper\"/>"
            )
        })
    }
}

fn opacity(attribute: &str, paint: Paint) -> String {
    match percent(paint) {
        100 => format!(" {attribute}=\"opaque\""),
        percent => format!(" {attribute}=\"{percent}%\""),
    }
}

fn write_outline(out: &mut String, sheet: &Sheet, outline: &Outline, extra: &str) -> fmt::Result {
    write!(out, "<path{extra}")?;
    if let Some(fill) = outline.fill {
        write!(out, " fill=\"{:?}\"{}", fill.ink, opacity("opacity", fill))?;
    }
    if let Some(stroke) = outline.stroke {
        let role = if outline.fill.is_some() { "stroke-opacity" } else { "opacity" };
        let (ink, pen) = (stroke.paint.ink, points(stroke.width));
        write!(out, " stroke=\"{ink:?}\" pen=\"{pen}\"{}", opacity(role, stroke.paint))?;
        if stroke.dashed {
            write!(out, " dash=\"[{}] 0\"", points(stroke.dash_length()))?;
        }
    }
    out.push_str(">\n");
    write_pieces(out, &outline.pieces, origin(sheet))
}

/// A path's contents and its closing tag.
fn write_pieces(out: &mut String, pieces: &[Piece], origin: Xy) -> fmt::Result {
    let xy = |at| xy(origin, at);
    for &piece in pieces {
        match piece {
            Piece::Move(to) => writeln!(out, "{} m", xy(to))?,
            Piece::Line(to) => writeln!(out, "{} l", xy(to))?,
            Piece::Curve(controls) => writeln!(out, "{} c", controls.map(xy).join(" "))?,
            Piece::Close => out.push_str("h\n"),
            Piece::Circle(centre, radius) => {
                writeln!(out, "{0} 0 0 {0} {1} e", points(radius), xy(centre))?;
            }
        }
    }
    writeln!(out, "</path>")
}

/// Ipe's text is LaTeX, inside XML.
fn write_label(out: &mut String, sheet: &Sheet, label: &Label, extra: &str) -> fmt::Result {
    let align = match label.align {
        Align::Left => "left",
        Align::Centre => "center",
        Align::Right => "right",
    };
    writeln!(
        out,
        "<text{extra} matrix=\"{scale} 0 0 {scale} {}\" transformations=\"affine\" pos=\"0 0\" \
         stroke=\"{:?}\"{} type=\"label\" halign=\"{align}\" valign=\"baseline\">\
         \\sffamily{} {}</text>",
        xy(origin(sheet), label.baseline),
        label.paint.ink,
        opacity("opacity", label.paint),
        if label.bold { "\\bfseries" } else { "" },
        xml::escaped(&tex::escaped(label.text)),
        scale = points(label.size / FONT_POINTS),
    )
}
