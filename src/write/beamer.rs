//! The steps of a run as a Beamer document: on each frame, the figure and its narration.

use std::fmt::{self, Write};

use super::sheet::Sheet;
use super::tex::{CHARACTER_MACRO, escaped};
use super::tikz::{within_reach_of_tex, write_picture};
use crate::error::Error;
use crate::shapes::{Picture, Theme};

/// The room for the figure on a 16:9 frame, in millimetres.
const FIGURE_ROOM: [f64; 2] = [104.0, 72.0];

/// The size that a slide's picture should have, in pixels: its type is then a little over Beamer's
/// smallest.
pub const SLIDE_PICTURE: [f64; 2] = [582.0, 403.0];

pub struct Slide {
    pub title: String,
    pub text: String,
    pub picture: Picture,
}

pub fn beamer(
    title: &str,
    notes: &str,
    slides: impl Iterator<Item = Slide>,
) -> Result<String, Error> {
    let mut out = format!(
        "% Slides from hitseg. Compile with pdflatex; lualatex also sets non-Latin text, \
         given a font.\n\
         \\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n{CHARACTER_MACRO}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamertemplate{{footline}}{{\\hfill\\insertframenumber\\kern1em\\vskip4pt}}\n\
         \\definecolor{{hitseg}}{{HTML}}{{0072B2}}\n\\usecolortheme[named=hitseg]{{structure}}\n\
         \\begin{{document}}\n\n\\begin{{frame}}[plain]\n\\centering\n\
         {{\\usebeamercolor[fg]{{structure}}\\LARGE {}\\par}}\n",
        escaped(if title.trim().is_empty() { "Hitting segments by LP rounding" } else { title }),
    );
    for paragraph in notes.lines().filter(|line| !line.trim().is_empty()) {
        _ = writeln!(out, "\\medskip{{\\small {}\\par}}", escaped(paragraph));
    }
    out.push_str(
        "\\bigskip{\\footnotesize After Raman, Sarkar and Yadav, arXiv:2605.14499\\par}\n\
         \\end{frame}\n",
    );
    for slide in slides {
        let sheet = within_reach_of_tex(Sheet::new(&slide.picture, Theme::Light))?;
        _ = write_frame(&mut out, &sheet, &slide);
    }
    Ok(out + "\n\\end{document}\n")
}

fn write_frame(out: &mut String, sheet: &Sheet, slide: &Slide) -> fmt::Result {
    let [width, _] = FIGURE_ROOM;
    writeln!(
        out,
        "\n\\begin{{frame}}{{{}}}\n\\begin{{columns}}\n\\column{{{width}mm}}\n\\centering\n\
         \\resizebox{{{width}mm}}{{!}}{{%",
        escaped(&slide.title)
    )?;
    write_picture(out, sheet, "")?;
    writeln!(
        out,
        "}}\n\\column{{44mm}}\n\\raggedright\\small {}\n\\end{{columns}}\n\\end{{frame}}",
        escaped(&slide.text)
    )
}
