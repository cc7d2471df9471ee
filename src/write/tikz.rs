//! A picture as a TikZ picture.

use std::fmt::{self, Write};

use super::capacity::{self, LONGEST_LABEL, MOST_BYTES_IN_ANY_FRAME};
use super::sheet::{Label, Length, Mark, Outline, POINTS_PER_PIXEL, Piece, Sheet, percent};
use super::tex::{CHARACTER_MACRO, FONTS, escaped, needs_fonts, shortened};
use crate::error::Error;
use crate::shapes::{Align, Paint, Picture, Theme, Xy};

/// Text is set at this size and scaled, since TeX's own fonts come in a few sizes only.
pub const FONT_POINTS: f64 = 10.0;
/// TeX reads no line of more than 200,000 bytes.
const PIECES_ON_A_LINE: usize = 100;

/// A document that compiles by itself; its `tikzpicture` can be pasted into any other.
pub fn tikz(picture: &Picture, theme: Theme) -> Result<String, Error> {
    let sheet = Sheet::new(picture, theme);
    capacity::check(&sheet)?;
    let is_foreign = |mark: &Mark| matches!(mark, Mark::Label(label) if needs_fonts(label.text));
    let (fonts, macros) = if sheet.marks.iter().any(is_foreign) {
        (FONTS, format!("{CHARACTER_MACRO}\n"))
    } else {
        ("", String::new())
    };
    let mut drawn = String::new();
    _ = write_picture(&mut drawn, &sheet, 1.0, &macros);
    let advice = if drawn.len() > MOST_BYTES_IN_ANY_FRAME {
        "% It is large: in Beamer, put it in a frame marked [fragile].\n"
    } else {
        ""
    };
    let [width, height] =
        [picture.width, picture.height].map(|side| Length(side * POINTS_PER_PIXEL));
    Ok(format!(
        "% A figure from hitseg. Compile this file, or copy the tikzpicture into your own:\n\
         % it needs \\usepackage{{tikz}} and nothing else.\n{advice}\
         \\documentclass{{article}}\n\
         \\usepackage[papersize={{{width}bp,{height}bp}},margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n{fonts}\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         {drawn}\\end{{document}}\n"
    ))
}

/// At a `scale` of 1, 96 pixels make an inch.
pub fn write_picture(out: &mut String, sheet: &Sheet, scale: f64, macros: &str) -> fmt::Result {
    let unit = (1e4 * scale * POINTS_PER_PIXEL).floor() / 1e4;
    writeln!(
        out,
        "\\begin{{tikzpicture}}[x={unit}bp, y=-{unit}bp, line cap=round, \
         line join=round,\n  every node/.style={{inner sep=0, \
         font=\\sffamily\\fontsize{{{FONT_POINTS}}}{{12}}\\selectfont}}]"
    )?;
    out.push_str(macros);
    for ink in sheet.inks() {
        writeln!(out, "\\definecolor{{hitseg{ink:?}}}{{HTML}}{{{:06X}}}", sheet.rgb(ink))?;
    }
    writeln!(out, "\\clip (0,0) rectangle {};", xy(sheet.size))?;
    for mark in &sheet.marks {
        match mark {
            Mark::Outline(outline) => write_outline(out, outline, unit)?,
            Mark::Label(label) => write_label(out, label, unit)?,
        }
    }
    writeln!(out, "\\end{{tikzpicture}}%")
}

fn xy(at: Xy) -> String {
    format!("({},{})", Length(at.x), Length(at.y))
}

fn paint(role: &str, paint: Paint) -> String {
    match percent(paint) {
        100 => format!("{role}=hitseg{:?}", paint.ink),
        _ => format!("{role}=hitseg{:?}, {role} opacity={}", paint.ink, Length(paint.opacity)),
    }
}

fn write_outline(out: &mut String, outline: &Outline, unit: f64) -> fmt::Result {
    let mut style: Vec<_> = outline.fill.iter().map(|&fill| paint("fill", fill)).collect();
    if let Some(stroke) = outline.stroke {
        style.push(paint("draw", stroke.paint));
        style.push(format!("line width={}bp", Length(stroke.width * unit)));
        if stroke.dashed {
            let dash = Length(stroke.dash_length() * unit);
            style.push(format!("dash pattern=on {dash}bp off {dash}bp"));
        }
    }
    write!(out, "\\path[{}]", style.join(", "))?;
    for (number, &piece) in outline.pieces.iter().enumerate() {
        if number > 0 && number % PIECES_ON_A_LINE == 0 {
            out.push('\n');
        }
        match piece {
            Piece::Move(to) => write!(out, " {}", xy(to))?,
            Piece::Line(to) => write!(out, " -- {}", xy(to))?,
            Piece::Curve([a, b, to]) => {
                write!(out, " .. controls {} and {} .. {}", xy(a), xy(b), xy(to))?;
            }
            Piece::Close => out.push_str(" -- cycle"),
            Piece::Circle(centre, radius) => {
                write!(out, " {} circle[radius={}]", xy(centre), Length(radius))?;
            }
        }
    }
    writeln!(out, ";")
}

fn write_label(out: &mut String, label: &Label, unit: f64) -> fmt::Result {
    let anchor = match label.align {
        Align::Left => "base west",
        Align::Centre => "base",
        Align::Right => "base east",
    };
    writeln!(
        out,
        "\\node[anchor={anchor}, scale={}, {}] at {} {{{}{}}};",
        Length(label.size * unit / FONT_POINTS),
        paint("text", label.paint),
        xy(label.baseline),
        if label.bold { "\\bfseries " } else { "" },
        escaped(&shortened(label.text, LONGEST_LABEL)),
    )
}
