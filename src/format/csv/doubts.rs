//! Refuses a table in which an unknown column might change the answer, and guesses what it holds.

use super::column::Column;
use super::header::by_place;
use crate::error::Error;
use crate::format::field::Quoted;
use crate::format::reading::{Looks, Reading, TableSummary, within};
use crate::instance::Instance;
use crate::ordering::Order;
use crate::words::listed;

/// For all the tables that gave these parts of the drawing.
pub fn check_columns(reading: &mut Reading, parts: &[Instance]) -> Result<(), Error> {
    let has_segments = parts.iter().any(|part| !part.segments.is_empty());
    let mut refusal = Ok(());
    for table in reading.tables.iter_mut().filter(|table| !table.is_unclear) {
        if let Some(cause) = table.doubt(has_segments) {
            table.is_unclear = true;
            if !table.is_lenient {
                refusal =
                    refusal.and(Err(Error::input(within(&table.part, ", ", "the table"), cause)));
            }
        }
    }
    refusal
}

impl TableSummary {
    fn has(&self, column: Column) -> bool {
        self.columns.iter().any(|own| own.role == Some(column.name()))
    }

    fn places(&self, test: fn(Looks) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&place| test(self.columns[place].looks)).collect()
    }

    fn named(&self, places: &[usize]) -> String {
        let name = |&place: &usize| match self.columns[place].name.as_str() {
            "" => by_place(place),
            name => Quoted(name).to_string(),
        };
        listed(&places.iter().take(6).map(name).collect::<Vec<_>>())
    }

    fn doubt(&mut self, has_segments: bool) -> Option<String> {
        let numeric = self.places(|looks| looks.like_coordinates);
        let patchy = self.places(|looks| looks.like_coordinates && looks.is_patchy);
        let weights = self.places(|looks| looks.like_weights);
        let kinds = self.places(|looks| looks.like_kinds);
        let may_lack_ends = !has_segments && !self.has(Column::X2) && !self.has(Column::Kind);
        let is_one_weight = self.lacks_weights && numeric.len() == 1 && numeric == weights;
        if may_lack_ends && !is_one_weight && (numeric.len() > 1 || !patchy.is_empty()) {
            self.guess_coordinates();
            let ends = self.named(if patchy.len() > 1 { &patchy } else { &numeric });
            return Some(format!(
                "no column is named x2 or y2, so it would have no segments; \
                 their ends might be in {ends}"
            ));
        }
        let (places, column, cause) = if !kinds.is_empty() && !self.has(Column::Kind) {
            (kinds, Column::Kind, "no column is named kind; what each row is")
        } else if !weights.is_empty() && self.lacks_weights {
            (weights, Column::Weight, "no point has a weight; the weights")
        } else {
            return None;
        };
        self.columns[places[0]].guess = Some(column.name());
        Some(format!("{cause} might be in {}", self.named(&places)))
    }

    /// Gives the unknown columns of numbers the roles that no column has, in the usual order.
    pub(super) fn guess_coordinates(&mut self) {
        use Column::{Weight, X, X1, X2, Y, Y1, Y2};
        let mut places = self.places(|looks| looks.like_coordinates);
        let looks = |place: usize| self.columns[place].looks;
        // An x and its y stand side by side and are filled together; ends are not in every row.
        let mut pairs = Vec::new();
        let is_pair =
            |two: &[usize]| two[0] + 1 == two[1] && looks(two[0]).filled == looks(two[1]).filled;
        while let Some(at) = places.windows(2).position(is_pair) {
            pairs.push([places.remove(at), places.remove(at)]);
        }
        if self.has(X) {
            pairs.order_by_key(|&[x, _]| !looks(x).is_patchy);
        }
        let has_start = self.has(X) && pairs.len() > 1;
        let roles = [[X, Y], [X1, Y1], [X2, Y2]].into_iter().filter(|&[x, _]| x != X1 || has_start);
        let (whole, halves): (Vec<_>, Vec<_>) =
            roles.partition(|&[x, y]| !self.has(x) && !self.has(y));
        let singles = halves.into_iter().flatten().chain([Weight]).filter(|&role| !self.has(role));
        let paired = pairs.into_iter().flatten().zip(whole.into_iter().flatten());
        for (place, role) in paired.chain(places.into_iter().zip(singles)).collect::<Vec<_>>() {
            self.columns[place].guess = Some(role.name());
        }
    }

    /// What to put in [`ReadOptions::columns`](crate::format::ReadOptions) to follow the guesses.
    pub fn guesses(&self, is_alone: bool) -> Vec<(String, &'static str)> {
        let table = if is_alone { String::new() } else { format!("{}:", self.number) };
        let guess = |place: usize| {
            let name = &self.columns[place].name;
            let is_unique = self.columns.iter().filter(|other| other.name == *name).count() == 1;
            let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_');
            let name = match is_unique && is_plain && !name.is_empty() {
                true => name.clone(),
                false => by_place(place).replace(' ', ""),
            };
            Some((format!("{table}{name}"), self.columns[place].guess?))
        };
        (0..self.columns.len())
            .filter(|&at| self.columns[at].guess.is_some())
            .filter_map(guess)
            .collect()
    }
}
