//! Recognises a table in each of pandas' orientations, and points and segments as plain arrays.

use std::collections::BTreeMap;

use super::grid::Grid;
use super::shallow::Entries;
use super::value;
use super::walk::List;
use crate::error::Error;
use crate::format::csv::{Column, names_x_and_y};
use crate::format::field::{Quoted, is_placeholder};
use crate::format::parts::joined;
use crate::format::reading::Reading;
use crate::instance::Instance;
use crate::words::count;

/// `None` if the text has none of these shapes.
pub fn read(text: &str, reading: &mut Reading) -> Option<Result<Instance, Error>> {
    let lines = Entries::of_lines(text)?;
    let &[(_, raw)] = &lines.0[..] else {
        let is_document = Entries::of(lines.values().next()?)?.get("points").is_some();
        return Some(of_rows(&lines, None).filter(|_| !is_document)?.read("record", reading));
    };
    let top = Entries::of(raw)?;
    match (top.get("points"), top.get("segments"), &top.0[..]) {
        (None, None, &[(_, points), (_, segments)]) if are_two_lists(raw, points, segments) => {
            read_lists([points, segments], &Entries::default(), reading)
        }
        (None, None, _) => {
            let is_part = !reading.part.is_empty();
            Some(grid(raw, None).filter(|grid| grid.rows > 0 || is_part)?.read("record", reading))
        }
        (Some(points), Some(segments), _) => read_lists([points, segments], &top, reading),
        (points, ..) if reading.part.is_empty() => {
            let absent = if points.is_none() { "points" } else { "segments" };
            Some(Err(Error::input("the instance", format!("{absent:?} is missing"))))
        }
        (points, segments, _) => {
            read_lists([points, segments].map(|l| l.unwrap_or("[]")), &top, reading)
        }
    }
}

/// Whether `[a, b]` is the points and then the segments, and not two rows.
fn are_two_lists(raw: &str, points: &str, segments: &str) -> bool {
    let first =
        |list| Entries::of(list)?.values().next().filter(|item| item.starts_with(['[', '{']));
    raw.starts_with('[')
        && points.starts_with('[')
        && first(points).is_some()
        && first(segments).is_some_and(|segment| !is_bare_pair(segment))
}

fn is_bare_pair(raw: &str) -> bool {
    let is_bare =
        |pair: Entries| pair.0.len() == 2 && pair.values().all(|v| !v.starts_with(['[', '{']));
    raw.starts_with('[') && Entries::of(raw).is_some_and(is_bare)
}

fn read_lists(
    [points, segments]: [&str; 2],
    document: &Entries,
    reading: &mut Reading,
) -> Option<Result<Instance, Error>> {
    if Entries::of(segments)?.values().next().is_some_and(is_bare_pair) && segments.starts_with('[')
    {
        let cause = "it is a pair of values; write the coordinates of its ends, as in \
                     [0, 0, 1, 0] or [[0, 0], [1, 0]]";
        return Some(Err(Error::input("segment 0", cause)));
    }
    let mut grids = [grid(points, Some(List::Points))?, grid(segments, Some(List::Segments))?];
    let mut about = Instance::default();
    for (key, raw) in &document.0 {
        let list = raw.starts_with('[').then(|| Entries::of(raw)).flatten();
        let (column, points) = (Column::named(key), grids[0].rows);
        match (&*key.to_ascii_lowercase(), list) {
            ("points" | "segments" | "version", _) => {}
            ("title", None) => about.title = value::text(raw).ok()?.unwrap_or_default(),
            ("notes", None) => about.notes = value::text(raw).ok()?.unwrap_or_default(),
            (_, Some(list))
                if list.0.len() == points && (column.is_some() || list.values().all(is_number)) =>
            {
                list.values().enumerate().try_for_each(|(row, raw)| grids[0].put(row, key, raw))?;
            }
            _ if column == Some(Column::Weight) => {
                let cause = format!(
                    "{} is not a list of {}, one for each point",
                    Quoted(key),
                    count(points, "number")
                );
                return Some(Err(Error::input("the instance", cause)));
            }
            _ => reading.warn(format!("the unknown key {} was ignored", Quoted(key))),
        }
    }
    let [mut points, mut segments] = grids;
    points.fill_kind("\"point\"");
    segments.fill_kind("\"segment\"");
    let (points, segments) = (points.read("point", reading), segments.read("segment", reading));
    Some(points.and_then(|points| joined(vec![about, points, segments?])))
}

fn is_number(raw: &str) -> bool {
    raw.starts_with(|c: char| c == '-' || c.is_ascii_digit())
}

/// `list` says what the rows are, if that is known.
fn grid(raw: &str, list: Option<List>) -> Option<Grid<'_>> {
    let entries = Entries::of(raw)?;
    if raw.starts_with('[') {
        return of_rows(&entries, list);
    }
    if let Some(data) = entries.get("data").filter(|data| data.starts_with('[')) {
        let data = Entries::of(data)?;
        return match entries.get("columns") {
            Some(names) => of_named_rows(&Entries::of(names)?, data.values()),
            None => of_rows(&data, list),
        };
    }
    let first = Entries::of(entries.values().next()?)?;
    let is_numbered = entries.keys().all(|key| key.bytes().all(|byte| byte.is_ascii_digit()));
    let is_by_label =
        list == Some(List::Points) && first.0.len() <= 3 && first.keys().all(str::is_empty);
    if !names_x_and_y(entries.keys()) && (names_x_and_y(first.keys()) || is_numbered || is_by_label)
    {
        return of_rows(&entries, list);
    }
    of_columns(&entries).filter(|_| entries.0.len() > 1)
}

/// Each column is a list, or an object whose keys are the rows'.
fn of_columns<'a>(columns: &Entries<'a>) -> Option<Grid<'a>> {
    let (mut grid, mut rows) = (Grid::default(), BTreeMap::new());
    for (name, raw) in &columns.0 {
        for (place, (key, cell)) in Entries::of(raw)?.0.into_iter().enumerate() {
            let next = rows.len();
            let row = if raw.starts_with('[') { place } else { *rows.entry(key).or_insert(next) };
            grid.put(row, name, cell)?;
        }
    }
    Some(grid)
}

fn of_named_rows<'a>(names: &Entries, rows: impl Iterator<Item = &'a str>) -> Option<Grid<'a>> {
    let names: Vec<_> = names.values().map(|name| value::text(name).ok()).collect::<Option<_>>()?;
    let mut grid = Grid::default();
    for (row, raw) in rows.enumerate() {
        for (place, cell) in Entries::of(raw)?.values().enumerate() {
            grid.put(row, names.get(place)?.as_deref().unwrap_or_default(), cell)?;
        }
    }
    Some(grid)
}

/// Each row is an object, or a list whose values go by their places.
fn of_rows<'a>(rows: &Entries<'a>, list: Option<List>) -> Option<Grid<'a>> {
    if let Some(first) = rows.values().next().filter(|first| first.starts_with('['))
        && let Some(names) = Entries::of(first)
        && names.values().all(|name| name.starts_with('"') && !is_number(value::unquoted(name)))
    {
        return of_named_rows(&names, rows.values().skip(1));
    }
    let mut grid = Grid::default();
    for (row, raw) in rows.values().enumerate() {
        let cells = Entries::of(raw).filter(|cells| !cells.0.is_empty())?;
        if raw.starts_with('{') {
            cells.0.iter().try_for_each(|(key, cell)| grid.put(row, key, cell))?;
            continue;
        }
        let mut flat = Vec::new();
        for cell in cells.values() {
            match cell.starts_with(['[', '{']).then(|| Entries::of(cell)).flatten() {
                None => flat.push(cell),
                Some(place) if cell.starts_with('{') => {
                    flat.extend([place.get("x")?, place.get("y")?])
                }
                Some(place) if place.0.len() == 2 => flat.extend(place.values()),
                Some(_) => return None,
            }
        }
        let names = names_by_place(&flat, list);
        for (place, cell) in flat.into_iter().enumerate() {
            match names.get(place) {
                Some(name) => grid.put(row, name, cell)?,
                None => grid.put(row, &format!("column {}", place + 1), cell)?,
            }
        }
    }
    Some(grid)
}

/// The names of a plain row's first values, as far as they can be told.
fn names_by_place(row: &[&str], list: Option<List>) -> &'static [&'static str] {
    let is_text = |raw: &&str| {
        let text = value::unquoted(raw);
        raw.starts_with('"') && !is_number(text) && !is_placeholder(text)
    };
    let texts: Vec<_> = row.iter().take(6).map(is_text).collect();
    match (list, &texts[..]) {
        (Some(List::Segments), [_, _, _, _, true]) => &["x", "y", "x2", "y2", "group"],
        (Some(List::Segments), _) | (None, [false, false, false, false]) => &["x", "y", "x2", "y2"],
        (_, [false, false, true] | [false, false, true, false]) => &["x", "y", "label", "weight"],
        (_, [true, false, false] | [true, false, false, false]) => &["label", "x", "y", "weight"],
        (_, [_, _] | [_, _, _] | [false, false, false, true]) => &["x", "y", "weight", "label"],
        (Some(List::Points), _) => &["x", "y"],
        (None, _) => &[],
    }
}
