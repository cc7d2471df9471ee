//! What the user has said about the files, and what reading them found beside the instance.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::instance::Instance;

/// Answers to what a file leaves open, for [`Instance::read_files`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Pairs of a column and what it holds: `x`, `y`, `x1`, `y1`, `x2`, `y2`, `weight`, `kind`,
    /// `label`, `group`, `mass`, `title`, `notes` or `ignore`. A column goes by its name, or by its
    /// place as in `column3`; `2:` before either confines it to the second table.
    pub columns: Vec<(String, String)>,
    /// The sheets of a workbook to read, by name.
    pub sheets: Vec<String>,
    /// The page of an Ipe document, from 1.
    pub page: Option<usize>,
    /// The view of that page, from 1.
    pub view: Option<usize>,
    /// Whether a point that all but lies on a segment is made to.
    pub snap: bool,
}

/// One opening of some files. It is filled in whether or not they can be read.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    /// What was ignored or assumed.
    pub warnings: Vec<String>,
    pub tables: Vec<TableSummary>,
    pub sheets: Vec<SheetSummary>,
    /// Whether the user has to say which sheets to read.
    pub asks_sheets: bool,
    pub pages: Vec<PageSummary>,
    /// Those that were read, from 1.
    pub page_and_view: Option<[usize; 2]>,
    /// Whether a point all but lies on a segment.
    pub has_gaps: bool,
    /// Whether a file is not Unicode, so that the user may know its code page better.
    pub assumed_code_page: bool,
    #[serde(skip)]
    pub options: ReadOptions,
    /// The file, sheet or list that is being read, when it is one of several.
    #[serde(skip)]
    pub part: String,
    /// How many tables have been met, those of sheets that were left out included.
    #[serde(skip)]
    pub tables_met: usize,
    /// The names in the options that some column answered to.
    #[serde(skip)]
    pub matched_names: Vec<String>,
    /// Whether a program passed the JSON, so that null and NaN are faults and not gaps.
    #[serde(skip)]
    pub is_from_program: bool,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TableSummary {
    /// From 1, through all the files.
    pub number: usize,
    /// The file, sheet or list, when there are several.
    pub part: String,
    pub columns: Vec<ColumnSummary>,
    /// The first rows, and the first of each other pattern of filled cells.
    pub rows: Vec<Vec<String>>,
    /// Whether the user has to say what its columns hold.
    pub is_unclear: bool,
    /// Whether an unclear column is worth only a warning.
    #[serde(skip)]
    pub is_lenient: bool,
    /// Whether it gave points, and no weight for any.
    #[serde(skip)]
    pub lacks_weights: bool,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ColumnSummary {
    /// Empty if it has none.
    pub name: String,
    /// What it was read as, in the words of [`ReadOptions::columns`].
    pub role: Option<&'static str>,
    /// What it may hold, in an unclear table.
    pub guess: Option<&'static str>,
    #[serde(skip)]
    pub looks: Looks,
}

/// What the cells of an unknown column could be.
#[derive(Clone, Copy, Default)]
pub struct Looks {
    pub like_coordinates: bool,
    pub like_weights: bool,
    pub like_kinds: bool,
    /// Some rows fill it and some do not, as with the ends of segments among points.
    pub is_patchy: bool,
    pub filled: usize,
}

#[derive(Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SheetSummary {
    pub name: String,
    pub is_read: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct PageSummary {
    pub title: String,
    /// Each view's name, which may be empty.
    pub views: Vec<String>,
}

impl Reading {
    pub fn new(options: ReadOptions) -> Self {
        Self { options, ..Self::default() }
    }

    pub fn warn(&mut self, warning: String) {
        self.warnings.push(within(&self.part, ": ", &warning));
    }

    /// Reads one of several files, sheets or lists, so that what is said of it names it.
    pub fn in_part(
        &mut self,
        name: &str,
        read: &mut dyn FnMut(&mut Self) -> Result<Instance, Error>,
    ) -> Result<Instance, Error> {
        let inner = within(&self.part, ", ", name);
        let outer = std::mem::replace(&mut self.part, inner);
        let instance = read(self);
        self.part = outer;
        instance.map_err(|error| match error {
            Error::Input { place, cause } => Error::input(within(name, ", ", &place), cause),
            other => other,
        })
    }
}

pub fn within(outer: &str, joint: &str, inner: &str) -> String {
    if outer.is_empty() || inner.is_empty() {
        [outer, inner].concat()
    } else {
        [outer, joint, inner].concat()
    }
}
