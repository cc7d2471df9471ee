//! A picture as an Ipe 7 document, in points, with y growing upward.

use std::fmt::{self, Write};

use super::sheet::{Label, Length, Mark, Outline, POINTS_PER_PIXEL, Piece, Sheet, percent};
use super::tikz::FONT_POINTS;
use super::{tex, xml};
use crate::shapes::{Align, Paint, Picture, Theme, Xy};

/// `stamp` travels with the figure, unseen.
pub fn ipe(picture: &Picture, theme: Theme, title: &str, stamp: &str) -> String {
    let mut out = String::new();
    _ = write_document(&mut out, &Sheet::new(picture, theme), title, stamp);
    out
}

fn points(pixels: f64) -> Length {
    Length(pixels * POINTS_PER_PIXEL)
}

fn xy(sheet: &Sheet, at: Xy) -> String {
    format!("{} {}", points(at.x), points(sheet.size.y - at.y))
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
    out.push_str("</ipestyle>\n<page>\n<layer name=\"alpha\"/>\n");
    out.push_str("<view layers=\"alpha\" active=\"alpha\"/>\n");
    for (number, mark) in sheet.marks.iter().enumerate() {
        match mark {
            Mark::Outline(background) if number == 0 => {
                let extra = format!(" layer=\"alpha\" custom=\"{stamp}\"");
                write_outline(out, sheet, background, &extra)?;
            }
            Mark::Outline(outline) => write_outline(out, sheet, outline, "")?,
            Mark::Label(label) => write_label(out, sheet, label)?,
        }
    }
    writeln!(out, "</page>\n</ipe>")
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
    let xy = |at| xy(sheet, at);
    for &piece in &outline.pieces {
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
fn write_label(out: &mut String, sheet: &Sheet, label: &Label) -> fmt::Result {
    let align = match label.align {
        Align::Left => "left",
        Align::Centre => "center",
        Align::Right => "right",
    };
    writeln!(
        out,
        "<text matrix=\"{scale} 0 0 {scale} {}\" transformations=\"affine\" pos=\"0 0\" \
         stroke=\"{:?}\"{} type=\"label\" halign=\"{align}\" valign=\"baseline\">\
         \\sffamily{} {}</text>",
        xy(sheet, label.baseline),
        label.paint.ink,
        opacity("opacity", label.paint),
        if label.bold { "\\bfseries" } else { "" },
        xml::escaped(&tex::escaped(label.text)),
        scale = points(label.size / FONT_POINTS),
    )
}
