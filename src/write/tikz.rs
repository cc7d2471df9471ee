//! A picture as a TikZ picture.

use std::fmt::{self, Write};

use super::sheet::{Label, Length, Mark, Outline, POINTS_PER_PIXEL, Piece, Sheet, percent};
use super::tex::{CHARACTER_MACRO, escaped};
use crate::error::Error;
use crate::shapes::{Align, Paint, Picture, Theme, Xy};

/// Text is set at this size and scaled, since TeX's own fonts come in a few sizes only.
pub const FONT_POINTS: f64 = 10.0;
/// TeX holds a whole page in its memory, whose usual size is 5,000,000 words.
const MAX_PIECES: usize = 100_000;

/// A document that compiles by itself; its `tikzpicture` can be pasted into any other.
pub fn tikz(picture: &Picture, theme: Theme) -> Result<String, Error> {
    let sheet = within_reach_of_tex(Sheet::new(picture, theme))?;
    let [width, height] =
        [picture.width, picture.height].map(|side| Length(side * POINTS_PER_PIXEL));
    let mut out = format!(
        "% A figure from hitseg. Compile this file, or copy the tikzpicture into your own:\n\
         % it needs \\usepackage{{tikz}} and nothing else.\n\
         \\documentclass{{article}}\n\
         \\usepackage[papersize={{{width}bp,{height}bp}},margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n"
    );
    _ = write_picture(&mut out, &sheet, &format!("{CHARACTER_MACRO}\n"));
    Ok(out + "\\end{document}\n")
}

pub fn within_reach_of_tex(sheet: Sheet) -> Result<Sheet, Error> {
    let pieces = sheet.marks.iter().map(|mark| match mark {
        Mark::Outline(outline) => outline.pieces.len(),
        Mark::Label(_) => 1,
    });
    if pieces.sum::<usize>() > MAX_PIECES {
        let cause = "the picture has too many shapes for TeX's memory; export it as SVG or Ipe";
        return Err(Error::NotApplicable(cause.into()));
    }
    Ok(sheet)
}

pub fn write_picture(out: &mut String, sheet: &Sheet, definitions: &str) -> fmt::Result {
    writeln!(
        out,
        "\\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}bp, y=-{POINTS_PER_PIXEL}bp, line cap=round, \
         line join=round,\n  every node/.style={{inner sep=0, \
         font=\\sffamily\\fontsize{{{FONT_POINTS}}}{{12}}\\selectfont}}]"
    )?;
    out.push_str(definitions);
    for ink in sheet.inks() {
        writeln!(out, "\\definecolor{{hitseg{ink:?}}}{{HTML}}{{{:06X}}}", sheet.rgb(ink))?;
    }
    writeln!(out, "\\clip (0,0) rectangle {};", xy(sheet.size))?;
    for mark in &sheet.marks {
        match mark {
            Mark::Outline(outline) => write_outline(out, outline)?,
            Mark::Label(label) => write_label(out, label)?,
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

fn write_outline(out: &mut String, outline: &Outline) -> fmt::Result {
    let mut style: Vec<_> = outline.fill.iter().map(|&fill| paint("fill", fill)).collect();
    if let Some(stroke) = outline.stroke {
        style.push(paint("draw", stroke.paint));
        style.push(format!("line width={}bp", Length(stroke.width * POINTS_PER_PIXEL)));
        if stroke.dashed {
            let dash = Length(stroke.dash_length() * POINTS_PER_PIXEL);
            style.push(format!("dash pattern=on {dash}bp off {dash}bp"));
        }
    }
    write!(out, "\\path[{}]", style.join(", "))?;
    for &piece in &outline.pieces {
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

fn write_label(out: &mut String, label: &Label) -> fmt::Result {
    let anchor = match label.align {
        Align::Left => "base west",
        Align::Centre => "base",
        Align::Right => "base east",
    };
    writeln!(
        out,
        "\\node[anchor={anchor}, scale={}, {}] at {} {{{}{}}};",
        Length(label.size * POINTS_PER_PIXEL / FONT_POINTS),
        paint("text", label.paint),
        xy(label.baseline),
        if label.bold { "\\bfseries " } else { "" },
        escaped(label.text),
    )
}
