//! The steps of a run as a Beamer document: on each frame, the figure and its narration.

use std::fmt::{self, Write};

use super::figure::Figure;
use super::tex::{CHARACTER_MACRO, escaped};
use super::tikz::write_picture;
use crate::scene::{Scene, Theme};

/// The room for the figure on a 16:9 frame, in millimetres.
const FIGURE_ROOM: [f64; 2] = [104.0, 72.0];

pub struct Slide {
    pub heading: String,
    pub narration: String,
    pub scene: Scene,
}

/// Takes the slides one at a time, so that only one scene is held.
pub fn beamer(title: &str, notes: &str, slides: &mut dyn Iterator<Item = Slide>) -> String {
    let mut out = format!(
        "% Slides from hitseg. Compile with pdflatex; lualatex also sets non-Latin text, \
         given a font.\n\
         \\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n{CHARACTER_MACRO}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamertemplate{{footline}}[frame number]\n\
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
    slides.for_each(|slide| _ = write_frame(&mut out, &slide));
    out + "\n\\end{document}\n"
}

fn write_frame(out: &mut String, Slide { heading, narration, scene }: &Slide) -> fmt::Result {
    let [room_width, room_height] = FIGURE_ROOM;
    let width = room_width.min(room_height * scene.width / scene.height).floor();
    writeln!(
        out,
        "\n\\begin{{frame}}{{{}}}\n\\begin{{columns}}\n\\column{{{room_width}mm}}\n\\centering\n\
         \\resizebox{{{width}mm}}{{!}}{{%",
        escaped(heading)
    )?;
    write_picture(out, &Figure::new(scene, Theme::Light), "")?;
    writeln!(
        out,
        "}}\n\\column{{44mm}}\n\\raggedright\\small {}\n\\end{{columns}}\n\\end{{frame}}",
        escaped(narration)
    )
}
