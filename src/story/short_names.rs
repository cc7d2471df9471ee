//! Long labels and groups' names, cut short so that they can still be told apart.

use crate::instance::Instance;
use crate::ordering::Order;

/// In characters. A longer name is cut short on the drawing and in sentences.
const LONGEST: usize = 18;
/// What is kept of the start of a name that differs from another only further on.
const HEAD: usize = 5;

/// Each long name, in order, with its short form.
#[derive(Default)]
pub struct ShortNames(Vec<(String, String)>);

impl ShortNames {
    pub fn new(instance: &Instance) -> Self {
        let labels = instance.points.iter().filter_map(|point| point.label.as_deref());
        let groups = instance.segments.iter().filter_map(|segment| segment.group.as_deref());
        Self::among(
            labels.chain(groups).filter(|name| name.chars().nth(LONGEST).is_some()).collect(),
        )
    }

    fn among(mut long: Vec<&str>) -> Self {
        long.order();
        long.dedup();
        let shorten = |(at, &name): (usize, &&str)| {
            let shared =
                |other: &&str| name.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
            let neighbours = [long.get(at.wrapping_sub(1)), long.get(at + 1)];
            let shared = neighbours.into_iter().flatten().map(shared).max().unwrap_or(0);
            (name.to_owned(), showing(&Vec::from_iter(name.chars()), shared))
        };
        let mut names: Vec<_> = long.iter().enumerate().map(shorten).collect();
        number_twins(&mut names);
        Self(names)
    }

    /// The user's text on one short line.
    pub fn of(&self, name: &str) -> String {
        let found = self.0.binary_search_by(|(long, _)| long.as_str().cmp(name));
        let short = found.map_or(name, |at| &self.0[at].1);
        short.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
    }
}

/// A short form in which the character at `telling` shows.
fn showing(name: &[char], telling: usize) -> String {
    let fitted = |part: &[char], room: usize| -> String {
        if part.len() <= room {
            part.iter().collect()
        } else {
            part[..room - 1].iter().chain(&['…']).collect()
        }
    };
    if telling < LONGEST - 1 {
        return fitted(name, LONGEST);
    }
    let room = LONGEST - HEAD - 1;
    let earliest = (telling + 2 - room).min(name.len() - room);
    let word =
        (earliest..telling.min(name.len() - 1) + 1).find(|&at| !name[at - 1].is_alphanumeric());
    format!("{}{}", fitted(name, HEAD + 1), fitted(&name[word.unwrap_or(earliest)..], room))
}

/// Names that differ in several distant places may still be cut to the same text.
fn number_twins(names: &mut [(String, String)]) {
    names.order_by(|a, b| a.1.cmp(&b.1));
    for twins in names.chunk_by_mut(|a, b| a.1 == b.1).filter(|twins| twins.len() > 1) {
        for (number, (_, short)) in (1..).zip(twins) {
            *short += &format!(" ({number})");
        }
    }
    names.order_by(|a, b| a.0.cmp(&b.0));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_names_that_start_alike_stay_apart() {
        let long = [
            "A name that is like no other",
            "Weather station number 1",
            "Weather station number 12",
            "Weather station number 2",
            "Distribution centre north, on the ring road",
            "Distribution centre south, on the ring road",
            "Very long corridor east, by the old door number 1",
            "Very long corridor east, by the old door number 2",
            "Very long corridor west, by the old door number 1",
            "Very long corridor west, by the old door number 2",
            "ééééééééééééééééééé",
            "éééééééééééééééééééé",
        ];
        let names = ShortNames::among(long.to_vec());
        let short = long.map(|name| names.of(name));
        assert_eq!(short[..3], ["A name that is li…", "Weath…number 1", "Weath…number 12"]);
        assert_eq!(short[4], "Distr…centre nort…");
        assert_eq!(std::collections::BTreeSet::from(short).len(), long.len());
        assert_eq!(names.of("short\tone"), "short one");
    }
}
