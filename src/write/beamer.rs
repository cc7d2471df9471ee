//! Beamer documents: a title frame, then frames of a figure and its text.

use std::fmt::Write;

use super::capacity;
use super::sheet::{Length, POINTS_PER_PIXEL, Sheet};
use super::tex::{CHARACTER_MACRO, FONTS, escaped, shortened};
use super::tikz::write_picture;
use crate::error::Error;
use crate::shapes::{Picture, Theme};

/// The most room for the figure on a 16:9 frame, in millimetres.
const FIGURE_ROOM: [f64; 2] = [104.0, 72.0];
/// For the figure and the text together.
const WIDTH: f64 = 148.0;
const MILLIMETRES_PER_PIXEL: f64 = POINTS_PER_PIXEL * 25.4 / 72.0;
/// In characters. More cannot be read on a slide, and much more is past what TeX can measure.
const LONGEST_TITLE: usize = 200;
const LONGEST_TEXT: usize = 4_000;

/// The size that a slide's picture should have, in pixels: its type is then a little over Beamer's
/// smallest.
pub const SLIDE_PICTURE: [f64; 2] = [582.0, 403.0];

/// Its words are plain text.
pub struct Slide {
    pub title: String,
    pub text: String,
    pub picture: Picture,
}

/// The notes are LaTeX.
pub fn beamer(
    title: &str,
    notes: &str,
    slides: impl Iterator<Item = Slide>,
) -> Result<String, Error> {
    let mut out = opening(&escaped(&shortened(title, LONGEST_TITLE)), notes);
    for Slide { title, text, picture } in slides {
        out += &frame(&picture, &escaped(&shortened(&title, LONGEST_TITLE)), &paragraphs(&text))?;
    }
    Ok(out + "\n\\end{document}\n")
}

/// All that comes before the first [`frame`], from a title and notes in LaTeX.
pub fn opening(title: &str, notes: &str) -> String {
    let title = if title.trim().is_empty() { "Hitting segments by LP rounding" } else { title };
    format!(
        "% Slides from hitseg. Compile with pdflatex, or for other scripts than Latin with lualatex.\n\
         \\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{amssymb,array,mathtools,tikz}}\n\
         {FONTS}{CHARACTER_MACRO}\n{}\\begin{{document}}\n\n\\begin{{frame}}[plain]\n\\centering\n\
         {{\\usebeamercolor[fg]{{structure}}\\LARGE {title}\\par}}\n\
         \\medskip\\hitsegfit{{50mm}}{{\\centering {notes}}}\\par\n\
         \\bigskip{{\\footnotesize After Raman, Sarkar and Yadav, arXiv:2605.14499\\par}}\n\
         \\end{{frame}}\n",
        include_str!("slides.tex"),
    )
}

/// Plain text as LaTeX.
pub fn paragraphs(text: &str) -> String {
    let text = shortened(text, LONGEST_TEXT);
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).map(escaped).collect();
    // Thousands of one-letter lines would be higher than TeX can measure.
    lines.join(if lines.len() > 100 { "\n" } else { "\\par\\smallskip\n" })
}

/// The title and the body are LaTeX. The body gets the width that the picture leaves, and shrinks
/// to fit.
pub fn frame(picture: &Picture, title: &str, body: &str) -> Result<String, Error> {
    let sheet = Sheet::new(picture, Theme::Light);
    capacity::check(&sheet)?;
    let [width, height] = [picture.width, picture.height].map(|side| side * MILLIMETRES_PER_PIXEL);
    let scale = (FIGURE_ROOM[0] / width).min(FIGURE_ROOM[1] / height);
    // Beamer holds many copies of a frame that is not fragile.
    let mut out = format!(
        "\n\\begin{{frame}}[fragile]\n\\frametitle{{{title}}}\n\\begin{{columns}}\n\
         \\column{{{}mm}}\n\\centering\n",
        Length(scale * width),
    );
    _ = write_picture(&mut out, &sheet, scale, "");
    _ = writeln!(
        out,
        "\\column{{{}mm}}\n\\hitsegfit{{{}mm}}{{%\n{body}%\n}}\n\\end{{columns}}\n\\end{{frame}}",
        Length(WIDTH - scale * width),
        FIGURE_ROOM[1],
    );
    Ok(out)
}
