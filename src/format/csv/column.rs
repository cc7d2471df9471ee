//! What a column can hold, and the names that it goes by.

use super::number::narrowed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    /// A segment's first end, in a table whose x and y are for points alone.
    X1,
    Y1,
    Ignored,
}

/// In the order of the variants, which is the order in which they are written.
pub const NAMES: [&str; 14] = [
    "kind", "x", "y", "x2", "y2", "weight", "label", "group", "mass", "title", "notes", "x1", "y1",
    "ignore",
];

const WEIGHT_NAMES: [&str; 6] = ["cost", "costs", "w", "wt", "price", "prices"];

/// Numbers that are neither weights nor coordinates.
const BOOKKEEPING: [&str; 24] = [
    "id",
    "idx",
    "index",
    "i",
    "no",
    "nr",
    "num",
    "number",
    "row",
    "rowid",
    "level0",
    "fid",
    "objectid",
    "point",
    "node",
    "vertex",
    "segment",
    "name",
    "colour",
    "color",
    "layer",
    "year",
    "date",
    "timestamp",
];

impl Column {
    const ALL: [Self; NAMES.len()] = {
        use Column::*;
        [Kind, X, Y, X2, Y2, Weight, Label, Group, Mass, Title, Notes, X1, Y1, Ignored]
    };
    pub const NUMERIC: [Self; 8] =
        [Self::X, Self::Y, Self::X1, Self::Y1, Self::X2, Self::Y2, Self::Weight, Self::Mass];

    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    pub fn of_role(role: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|column| column.name().eq_ignore_ascii_case(role.trim()))
    }

    /// What a column of this name holds, unless it is a coordinate.
    pub fn named(name: &str) -> Option<Self> {
        match meaning(&key(name)) {
            Meaning::Exact(column) | Meaning::Likely(column) => Some(column),
            _ => None,
        }
    }
}

/// Which of several coordinates on one axis a name stands for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ordinal {
    Plain,
    Zero,
    Start,
    One,
    Two,
    End,
    /// Such as longitude: it counts only when nothing is called x.
    Map,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Exact(Column),
    /// It counts when it is the only name for that column.
    Likely(Column),
    /// With its axis: 0 for x and 1 for y.
    Coordinate(usize, Ordinal),
    Unknown,
}

/// Case, spacing and a unit in brackets do not matter: "X 2 (mm)" is x2.
pub fn key(name: &str) -> String {
    let is_padding = |c: char| c.is_whitespace() || "_-.*#\"'\u{feff}\u{200b}".contains(c);
    let letters = name.split(['(', '[']).next().unwrap_or_default().chars();
    let letters = letters.filter(|&c| !is_padding(c)).map(|c| narrowed(c).to_ascii_lowercase());
    letters.collect::<String>().trim_end_matches(':').into()
}

pub fn meaning(key: &str) -> Meaning {
    let coordinate = |(axis, letter): (usize, char)| {
        let ordinal = match key.strip_prefix(letter).or(key.strip_suffix(letter))? {
            "" => Ordinal::Plain,
            "0" => Ordinal::Zero,
            "1" | "p1" => Ordinal::One,
            "2" | "p2" => Ordinal::Two,
            "start" | "from" | "begin" | "min" | "source" | "a" => Ordinal::Start,
            "end" | "to" | "stop" | "max" | "target" | "b" => Ordinal::End,
            "coord" | "coordinate" | "pos" | "position" | "point" | "p" => Ordinal::Map,
            _ => return None,
        };
        Some(Meaning::Coordinate(axis, ordinal))
    };
    match key {
        "weights" => Meaning::Exact(Column::Weight),
        "labels" => Meaning::Exact(Column::Label),
        "name" | "names" => Meaning::Likely(Column::Label),
        "lon" | "lng" | "long" | "longitude" | "easting" => Meaning::Coordinate(0, Ordinal::Map),
        "lat" | "latitude" | "northing" => Meaning::Coordinate(1, Ordinal::Map),
        _ if WEIGHT_NAMES.contains(&key) => Meaning::Likely(Column::Weight),
        _ => ['x', 'y'].into_iter().enumerate().find_map(coordinate).unwrap_or_else(|| {
            let column = Column::of_role(key).filter(|&column| column != Column::Ignored);
            column.map_or(Meaning::Unknown, Meaning::Exact)
        }),
    }
}

pub fn is_bookkeeping(name: &str) -> bool {
    let (key, name) = (key(name), name.trim());
    BOOKKEEPING.contains(&key.as_str())
        || key.starts_with("unnamed")
        || ["_id", " id", ".id", "Id", "ID"].iter().any(|ending| name.ends_with(ending))
}
