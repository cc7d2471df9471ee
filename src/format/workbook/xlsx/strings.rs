//! Text, which may come in runs of several styles, and with a guide to its pronunciation.

use super::super::archive::{Archive, Step};
use super::super::failure::Outcome;
use super::super::grid::{Grid, Value};

#[derive(Default)]
pub struct Runs {
    text: String,
    is_in_text: bool,
    is_in_guide: bool,
}

impl Runs {
    pub fn visit(&mut self, step: &Step) {
        match *step {
            Step::Open("t" | "v", _) => self.is_in_text = true,
            Step::Close("t" | "v") => self.is_in_text = false,
            Step::Open("rPh", _) => self.is_in_guide = true,
            Step::Close("rPh") => self.is_in_guide = false,
            Step::Text(words) if self.is_in_text && !self.is_in_guide => self.text += words,
            _ => {}
        }
    }

    /// What was gathered since the last time. A character may be spelled as in `_x000D_`.
    pub fn take(&mut self) -> String {
        let spelled = std::mem::take(&mut self.text);
        let (mut text, mut rest) = (String::new(), &*spelled);
        while let Some((before, after)) = rest.split_once("_x") {
            let code = after.get(..5).and_then(|code| code.strip_suffix('_'));
            let letter = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
            text += before;
            text += &letter.map_or("_x".into(), String::from);
            rest = if letter.is_some() { &after[5..] } else { after };
        }
        text + rest
    }
}

/// The texts that cells refer to by number.
pub fn shared(archive: &mut Archive, path: &str, grid: &mut Grid) -> Outcome<Vec<Value>> {
    let (mut runs, mut strings) = (Runs::default(), Vec::new());
    archive.walk(path, &mut |step| {
        match step {
            Step::Close("si") => strings.push(grid.text(&runs.take())),
            _ => runs.visit(&step),
        }
        Ok(())
    })?;
    Ok(strings)
}
