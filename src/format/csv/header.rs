//! Finds the columns by their names, and by what the user has said of them.

use csv::StringRecord;

use super::column::{Column, Meaning, NAMES, Ordinal, key, meaning};
use crate::error::Error;
use crate::format::field::Quoted;
use crate::format::reading::Reading;
use crate::ordering::Order;

/// For each axis: a point's column, and those of a segment's ends.
const AXES: [[Column; 3]; 2] =
    [[Column::X, Column::X1, Column::X2], [Column::Y, Column::Y1, Column::Y2]];

#[derive(Clone, Default)]
pub struct Header {
    /// Up to the last column that has a name.
    pub names: Vec<String>,
    /// For each of those; `None` if it is unknown.
    pub columns: Vec<Option<Column>>,
    places: [Option<usize>; NAMES.len()],
    pub repeated: Option<String>,
}

pub fn names_x_and_y<'a>(names: impl IntoIterator<Item = &'a str>) -> bool {
    let mut found = [false; 2];
    for name in names.into_iter().filter(|name| !name.starts_with(|c: char| c.is_ascii_digit())) {
        if let Meaning::Coordinate(axis, _) = meaning(&key(name)) {
            found[axis] = true;
        }
    }
    found == [true; 2]
}

/// How the user can name a column, whatever it is called. `place` is from 0.
pub fn by_place(place: usize) -> String {
    format!("column {}", place + 1)
}

impl Header {
    /// For the table that `reading` met last.
    pub fn new(cells: &StringRecord, reading: &mut Reading) -> Result<Self, Error> {
        let mut names: Vec<String> = cells.iter().map(|cell| cell.trim().into()).collect();
        names.truncate(names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1));
        let mut header = Self { columns: vec![None; names.len()], names, ..Self::default() };
        header.follow_options(reading)?;

        let keys: Vec<_> = header.names.iter().map(|name| key(name)).collect();
        let is_free = |&(place, _): &(usize, _)| header.columns[place].is_none();
        let meanings = keys.iter().map(|key| meaning(key)).enumerate();
        let meanings: Vec<_> = meanings.filter(is_free).collect();
        header.place_by_name(&meanings, &keys);
        (0..2).for_each(|axis| header.place_coordinates(&meanings, axis));
        // With one pair of columns for both, it is called x and y.
        for [point, start, _] in AXES {
            if let (None, Some(place)) = (header.place(point), header.place(start)) {
                header.places[start as usize] = None;
                header.assign(place, point);
            }
        }
        Ok(header)
    }

    fn follow_options(&mut self, reading: &mut Reading) -> Result<(), Error> {
        let table = format!("{}:", reading.tables_met);
        for (given, role) in &reading.options.columns {
            let column = Column::of_role(role).ok_or_else(|| {
                let cause = format!("{} is none of {}", Quoted(role), NAMES.join(", "));
                Error::option("column", cause)
            })?;
            let name = given.strip_prefix(&table).unwrap_or(given).trim();
            let names = || self.names.iter();
            let place = (names().position(|own| own == name))
                .or_else(|| names().position(|own| own.to_lowercase() == name.to_lowercase()))
                .or_else(|| (0..self.names.len()).find(|&at| key(&by_place(at)) == key(name)));
            let Some(place) = place else { continue };
            if !reading.matched_names.contains(given) {
                reading.matched_names.push(given.clone());
            }
            if let Some(earlier) = self.columns[place].take() {
                self.places[earlier as usize] = None;
            }
            if let Some(rival) = self.place(column).filter(|_| column != Column::Ignored) {
                self.columns[rival] = None;
            }
            self.places[column as usize] = None;
            self.assign(place, column);
        }
        Ok(())
    }

    fn place_by_name(&mut self, meanings: &[(usize, Meaning)], keys: &[String]) {
        let chosen = self.places;
        for &(place, meaning) in meanings {
            match meaning {
                Meaning::Exact(column) if chosen[column as usize].is_some() => {}
                Meaning::Exact(column) if self.has(column) => {
                    self.repeated = Some(column.name().into())
                }
                Meaning::Exact(column) => self.assign(place, column),
                _ => {}
            }
        }
        // Beside h, w is a width.
        let is_width = |place: usize| keys[place] == "w" && keys.iter().any(|key| key == "h");
        for column in [Column::Weight, Column::Label] {
            let mut likely = meanings.iter().filter(|other| other.1 == Meaning::Likely(column));
            if let (Some(&(place, _)), None) = (likely.next(), likely.next())
                && !is_width(place)
            {
                self.assign(place, column);
            }
        }
    }

    /// The last of x, x0, x1 and x2 is a segment's far end. Of two before it, the first is a
    /// point's and the second the near end.
    fn place_coordinates(&mut self, meanings: &[(usize, Meaning)], axis: usize) {
        let [point, start, end] = AXES[axis];
        let on_axis = |&(place, meaning): &(usize, Meaning)| match meaning {
            Meaning::Coordinate(own, ordinal) if own == axis => Some((ordinal, place)),
            _ => None,
        };
        let mut found: Vec<_> = meanings.iter().filter_map(on_axis).collect();
        found.order();
        // A word counts only if both axes have it, and gives way to x and x2: "by" is no end.
        let is_worded = |ordinal| matches!(ordinal, Ordinal::Start | Ordinal::End);
        let has = |wanted: &[Ordinal]| found.iter().any(|(ordinal, _)| wanted.contains(ordinal));
        let is_complete = has(&[Ordinal::Two]) && has(&[Ordinal::Plain, Ordinal::One]);
        found.retain(|&(ordinal, _)| {
            let twin = Meaning::Coordinate(1 - axis, ordinal);
            !is_worded(ordinal) || (!is_complete && meanings.iter().any(|other| other.1 == twin))
        });
        let is_of_map = |&(ordinal, _): &(Ordinal, usize)| ordinal == Ordinal::Map;
        if self.has(point) || found.first().is_some_and(|first| first.0 == Ordinal::Plain) {
            found.retain(|other| !is_of_map(other));
        }
        if let Some(two) = found.windows(2).find(|two| two[0].0 == two[1].0) {
            self.repeated = Some(key(&self.names[two[1].1]));
        }
        found.dedup_by_key(|(ordinal, _)| *ordinal);
        found.order_by_key(|other| !is_of_map(other));
        let position = |wanted| found.iter().position(|&(ordinal, _)| ordinal == wanted);
        let has_start = found.len() > 1 || self.has(point) || self.has(start);
        let one = position(Ordinal::One).filter(|_| has_start && !self.has(end));
        if let Some(last) = position(Ordinal::Two).or(position(Ordinal::End)).or(one) {
            self.assign(found.remove(last).1, end);
        }
        found.retain(|&(ordinal, _)| !matches!(ordinal, Ordinal::Two | Ordinal::End));
        if self.has(point) {
            found.retain(|&(ordinal, _)| ordinal != Ordinal::Plain);
        } else if !found.is_empty() {
            self.assign(found.remove(0).1, point);
        }
        if let Some(&(_, place)) = found.last().filter(|_| self.has(end)) {
            self.assign(place, start);
        }
    }

    /// Unless another column holds that already.
    fn assign(&mut self, place: usize, column: Column) {
        if !self.has(column) {
            self.places[column as usize] = Some(place);
            self.columns[place] = Some(column);
        }
    }

    pub fn place(&self, column: Column) -> Option<usize> {
        self.places[column as usize]
    }

    pub fn has(&self, column: Column) -> bool {
        self.place(column).is_some()
    }

    /// Empty if the table or the row lacks the column.
    pub fn cell<'a>(&self, cells: &'a StringRecord, column: Column) -> &'a str {
        self.place(column).and_then(|place| cells.get(place)).unwrap_or_default()
    }

    /// The name by which the user knows the column.
    pub fn name_of(&self, column: Column) -> &str {
        self.place(column).map_or(column.name(), |place| &self.names[place])
    }

    pub fn unknown(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(|&place| self.columns[place].is_none())
    }
}
