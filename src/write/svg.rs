//! A picture as SVG, in pixels.

use std::fmt::{self, Write};

use super::sheet::{Label, Length, Mark, Outline, Piece, Sheet, percent};
use super::xml::escaped;
use crate::shapes::{Align, Paint, Picture, Theme, Xy};

pub fn svg(picture: &Picture, theme: Theme, title: &str) -> String {
    let mut out = String::new();
    _ = write_document(&mut out, &Sheet::new(picture, theme), title);
    out
}

fn write_document(out: &mut String, sheet: &Sheet, title: &str) -> fmt::Result {
    let (width, height) = (Length(sheet.size.x), Length(sheet.size.y));
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" fill=\"none\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\" font-family=\"Helvetica, Arial, sans-serif\">"
    )?;
    if !title.is_empty() {
        writeln!(out, "<title>{}</title>", escaped(title))?;
    }
    for mark in &sheet.marks {
        match mark {
            Mark::Outline(outline) => write_outline(out, sheet, outline)?,
            Mark::Label(label) => write_label(out, sheet, label)?,
        }
    }
    writeln!(out, "</svg>")
}

fn write_outline(out: &mut String, sheet: &Sheet, outline: &Outline) -> fmt::Result {
    if let [Piece::Circle(centre, radius)] = outline.pieces[..] {
        let [x, y, radius] = [centre.x, centre.y, radius].map(Length);
        write!(out, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"")?;
    } else {
        let xy = |at: Xy| format!("{} {}", Length(at.x), Length(at.y));
        out.push_str("<path d=\"");
        for &piece in &outline.pieces {
            match piece {
                Piece::Move(to) => write!(out, "M{}", xy(to))?,
                Piece::Line(to) => write!(out, "L{}", xy(to))?,
                Piece::Curve(controls) => write!(out, "C{}", controls.map(xy).join(" "))?,
                Piece::Close => out.push('Z'),
                Piece::Circle(..) => {}
            }
        }
        out.push('"');
    }
    if let Some(fill) = outline.fill {
        write_paint(out, sheet, "fill", fill)?;
    }
    if let Some(stroke) = outline.stroke {
        write_paint(out, sheet, "stroke", stroke.paint)?;
        write!(out, " stroke-width=\"{}\"", Length(stroke.width))?;
        if stroke.dashed {
            write!(out, " stroke-dasharray=\"{}\"", Length(stroke.dash_length()))?;
        }
    }
    writeln!(out, "/>")
}

fn write_label(out: &mut String, sheet: &Sheet, label: &Label) -> fmt::Result {
    let [x, y, size] = [label.baseline.x, label.baseline.y, label.size].map(Length);
    write!(out, "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\"")?;
    out.push_str(match label.align {
        Align::Left => "",
        Align::Centre => " text-anchor=\"middle\"",
        Align::Right => " text-anchor=\"end\"",
    });
    if label.bold {
        out.push_str(" font-weight=\"bold\"");
    }
    write_paint(out, sheet, "fill", label.paint)?;
    writeln!(out, ">{}</text>", escaped(label.text))
}

fn write_paint(out: &mut String, sheet: &Sheet, role: &str, paint: Paint) -> fmt::Result {
    write!(out, " {role}=\"#{:06x}\"", sheet.rgb(paint.ink))?;
    match percent(paint) {
        100 => Ok(()),
        _ => write!(out, " {role}-opacity=\"{}\"", Length(paint.opacity)),
    }
}
