//! OpenDocument's spreadsheets. Rows may stand in groups, and rows and cells may be repeated.

use std::collections::HashSet;

use super::archive::{Archive, Step, Tag};
use super::failure::Outcome;
use super::grid::{Area, Grid, Value};
use super::sheet::{Sheet, is_error};

pub const CONTENT: &str = "content.xml";
const MANIFEST: &str = "META-INF/manifest.xml";
/// A longer run of spaces is shortened, since a few bytes can ask for any number.
const MAX_SPACES: usize = 32;

pub fn sheets(archive: &mut Archive) -> Outcome<Vec<Sheet>> {
    if archive.has(MANIFEST) {
        archive.walk(MANIFEST, &mut |step| match step {
            Step::Open("encryption-data", _) => Err("it is protected by a password".into()),
            _ => Ok(()),
        })?;
    }
    let mut content = Content::default();
    archive.walk(CONTENT, &mut |step| content.visit(step))?;
    Ok(content.sheets)
}

#[derive(Default)]
struct Content {
    sheets: Vec<Sheet>,
    grid: Grid,
    style: String,
    /// A sheet is hidden through its style.
    hiding_styles: HashSet<String>,
    /// The present sheet's name, and whether it is hidden.
    sheet: (String, bool),
    /// The present row and column, and how often that row is repeated.
    at: [usize; 2],
    rows: usize,
    cell: Option<Cell>,
    /// How many elements are open within one that holds no cells of the sheet.
    skipped: usize,
}

struct Cell {
    columns: usize,
    /// Its rows and columns, if it is merged.
    span: [usize; 2],
    stored: Option<Value>,
    is_formula: bool,
    /// Whether its type asks for a stored value.
    needs_value: bool,
    /// What it shows; `None` until a paragraph opens.
    text: Option<String>,
    is_in_paragraph: bool,
}

impl Content {
    fn visit(&mut self, step: Step) -> Outcome<()> {
        match (step, &mut self.cell) {
            (Step::Open(..), _) if self.skipped > 0 => self.skipped += 1,
            (Step::Close(_), _) if self.skipped > 0 => self.skipped -= 1,
            _ if self.skipped > 0 => {}
            (Step::Close("table-cell" | "covered-table-cell"), _) => self.end_cell()?,
            (Step::Open(name, tag), Some(cell)) => {
                self.skipped += usize::from(!cell.open(name, &tag))
            }
            (Step::Text(words), Some(cell)) if cell.is_in_paragraph => cell.add(words),
            (Step::Close("p" | "h"), Some(cell)) => cell.is_in_paragraph = false,
            (Step::Open(name, tag), None) => self.open(name, &tag),
            (Step::Close("table-row"), None) => self.at = [self.at[0].saturating_add(self.rows), 0],
            (Step::Close("table"), None) => {
                let (name, is_hidden) = std::mem::take(&mut self.sheet);
                self.sheets.push(self.grid.take_sheet(name, is_hidden)?);
            }
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, name: &str, tag: &Tag) {
        let count = |name| tag.number(name).unwrap_or(1).max(1);
        match name {
            "shapes" | "tracked-changes" | "dde-links" => self.skipped = 1,
            "style" => self.style = tag.text("name"),
            "table-properties" if tag.flag("display") == Some(false) => {
                self.hiding_styles.insert(self.style.clone());
            }
            "table" => {
                self.sheet =
                    (tag.text("name"), self.hiding_styles.contains(&tag.text("style-name")));
                self.at = [0, 0];
            }
            "table-row" => self.rows = count("number-rows-repeated"),
            "table-cell" | "covered-table-cell" => {
                let kind = tag.text("value-type");
                self.cell = Some(Cell {
                    columns: count("number-columns-repeated"),
                    span: ["number-rows-spanned", "number-columns-spanned"].map(count),
                    stored: self.stored(&kind, tag),
                    is_formula: tag.get("formula").is_some(),
                    needs_value: !matches!(&*kind, "" | "string" | "error"),
                    text: None,
                    is_in_paragraph: false,
                });
            }
            _ => {}
        }
    }

    fn stored(&mut self, kind: &str, tag: &Tag) -> Option<Value> {
        let text = match kind {
            "string" => tag.get("string-value").filter(|text| !text.is_empty())?.into(),
            "boolean" => if tag.flag("boolean-value")? { "TRUE" } else { "FALSE" }.into(),
            "date" => tag.get("date-value")?.replace("T00:00:00", "").replace('T', " "),
            // As in PT09H30M00S.
            "time" => tag.get("time-value")?.replace(['H', 'M'], ":").replace(['P', 'T', 'S'], ""),
            _ => return Some(self.grid.number(tag.get("value")?.trim().parse().ok()?)),
        };
        Some(self.grid.text(&text))
    }

    fn end_cell(&mut self) -> Outcome<()> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let value = match (cell.stored, cell.text) {
            // A formula that failed may have 0 as its value.
            (_, Some(text)) if cell.is_formula && (is_error(&text) || text == "#N/A") => {
                self.grid.text(&text)
            }
            (Some(value), _) => value,
            (None, text) if cell.is_formula && (text.is_none() || cell.needs_value) => {
                self.grid.uncomputed()
            }
            (None, text) => self.grid.text(&text.unwrap_or_default()),
        };
        self.grid.fill(Area::new(self.at, [self.rows, cell.columns]), value)?;
        if cell.span != [1, 1] {
            self.grid.merge(Area::new(self.at, cell.span));
        }
        self.at[1] = self.at[1].saturating_add(cell.columns);
        Ok(())
    }
}

impl Cell {
    /// False for what is no part of its text, such as a comment or a picture.
    fn open(&mut self, name: &str, tag: &Tag) -> bool {
        match name {
            "p" | "h" => {
                self.add(if self.text.is_some() { "\n" } else { "" });
                self.is_in_paragraph = true;
            }
            "s" => self.add(&" ".repeat(tag.number("c").unwrap_or(1).min(MAX_SPACES))),
            "tab" => self.add("\t"),
            "line-break" => self.add("\n"),
            "annotation" | "frame" | "ruby-text" | "note" => return false,
            _ => return self.is_in_paragraph,
        }
        true
    }

    fn add(&mut self, words: &str) {
        self.text.get_or_insert_default().push_str(words);
    }
}
