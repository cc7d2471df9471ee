//! Finds the columns by name.

use csv::StringRecord;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Kind,
    X,
    Y,
    X2,
    Y2,
    Weight,
    Label,
    Group,
    Mass,
    Title,
    Notes,
}

/// In the order of the variants, which is the order in which they are written.
pub const NAMES: [&str; 11] =
    ["kind", "x", "y", "x2", "y2", "weight", "label", "group", "mass", "title", "notes"];

impl Column {
    pub const NUMERIC: [Self; 6] = [Self::X, Self::Y, Self::X2, Self::Y2, Self::Weight, Self::Mass];

    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }
}

#[derive(Default)]
pub struct Header {
    places: [Option<usize>; NAMES.len()],
    /// Up to the last column that has a name.
    pub width: usize,
    pub unknown: Vec<String>,
    pub repeated: Option<&'static str>,
}

impl Header {
    /// `None` unless the row names both x and y.
    pub fn of(cells: &StringRecord) -> Option<Self> {
        let mut header = Self::default();
        for (place, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.trim().is_empty()) {
            header.width = place + 1;
            match column_named(cell) {
                Some(column) if header.places[column].is_some() => {
                    header.repeated = Some(NAMES[column]);
                }
                Some(column) => header.places[column] = Some(place),
                None => header.unknown.push(cell.trim().into()),
            }
        }
        [Column::X, Column::Y]
            .iter()
            .all(|&c| header.places[c as usize].is_some())
            .then_some(header)
    }

    /// Empty if the table or the row lacks the column.
    pub fn cell<'a>(&self, cells: &'a StringRecord, column: Column) -> &'a str {
        self.places[column as usize].and_then(|place| cells.get(place)).unwrap_or_default()
    }
}

/// Case, spacing and a unit in brackets do not matter: "X 2 (mm)" is x2.
fn column_named(cell: &str) -> Option<usize> {
    let is_padding = |c: char| c.is_whitespace() || "_-.*#\"'\u{feff}\u{200b}".contains(c);
    let letters = cell.split(['(', '[']).next()?.chars().filter(|&c| !is_padding(c));
    let name: String = letters.map(|c| super::number::narrowed(c).to_ascii_lowercase()).collect();
    let name = match name.trim_end_matches(':') {
        "x1" => "x",
        "y1" => "y",
        "weights" => "weight",
        "labels" => "label",
        name => name,
    };
    NAMES.iter().position(|&known| known == name)
}
