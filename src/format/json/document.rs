//! Builds an instance from the stream of a version 1 document's values, and words the errors.

use serde::de::IgnoredAny;

use super::walk::{List, Listener, Stop, walk};
use super::{VERSION, value};
use crate::error::Error;
use crate::format::field::{self, Quoted, line_and_column};
use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};

/// More warnings than this about unknown keys would not be read.
const MAX_UNKNOWN_KEYS: usize = 10;

/// The keys of each kind of object. The first two are required.
const DOCUMENT_KEYS: &[&str] = &["points", "segments", "version", "title", "notes"];
const POINT_KEYS: &[&str] = &["x", "y", "weight", "label", "mass"];
const SEGMENT_KEYS: &[&str] = &["from", "to", "line", "group"];

pub struct Document {
    pub instance: Instance,
    pub warnings: Vec<String>,
    /// The unknown keys that hold numbers for the points, if no point has a weight.
    pub possible_weights: Vec<String>,
}

pub struct Refusal {
    pub error: Error,
    /// Whether its shape or its keys are the fault, and not a value.
    pub may_be_tables: bool,
}

/// With `is_strict`, null and NaN are no way to leave out a weight.
pub fn read(text: &str, is_strict: bool) -> Result<Document, Refusal> {
    let mut reader = Reader::new(text, is_strict);
    let walked = walk(text, &mut reader);
    let is_in_list = reader.list.is_some();
    let is_malformed = is_in_list && walked.as_ref().is_err_and(|stop| !stop.is_data());
    let (error, may_be_tables) = match (reader.failure.take(), walked) {
        (Some(failure), _) => (failure, reader.may_be_tables),
        (None, Err(syntax)) => (reader.syntax_error(&syntax), true),
        (None, Ok(())) => match missing_key(DOCUMENT_KEYS, reader.seen_in_document) {
            Some(cause) if text.contains("\"selected\"") => {
                (Error::input("the instance", format!("{cause}; a result holds no drawing")), true)
            }
            Some(cause) => (Error::input("the instance", cause), true),
            None => return Ok(reader.finish()),
        },
    };
    // In another shape, a slip further on would be the real cause.
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    let slip = (may_be_tables && !is_malformed).then(|| values.find_map(Result::err)).flatten();
    let error = slip.map_or(error, |slip| {
        reader.list = None;
        reader.syntax_error(&slip)
    });
    // A later version may mean anything by its other keys, and may name itself after them.
    let mut version = VersionOnly(None);
    _ = walk(text, &mut version);
    Err(match version.0.and_then(later_version) {
        Some(error) => Refusal { error, may_be_tables: false },
        None => Refusal { error, may_be_tables },
    })
}

fn later_version(raw: &str) -> Option<Error> {
    let version = field::real(value::unquoted(raw)).ok().filter(|&v| v > VERSION.into())?;
    let cause = format!(
        "it has version {}, and this release reads up to version {VERSION}; use a newer hitseg",
        field::Exact(version)
    );
    Some(Error::input("the instance", cause))
}

fn missing_key(keys: &[&str], seen: u8) -> Option<String> {
    (0..2).find(|key| seen & 1 << key == 0).map(|key| format!("{:?} is missing", keys[key]))
}

struct Reader<'a> {
    text: &'a str,
    instance: Instance,
    warnings: Vec<String>,
    unknown_keys: Vec<(Option<List>, String)>,
    possible_weights: Vec<String>,
    /// How many points were given a weight, and the numbers of those that were given a gap.
    weighted: usize,
    unweighted: Vec<usize>,
    is_strict: bool,
    failure: Option<Error>,
    may_be_tables: bool,
    /// The list that is being read, and its unfinished item.
    list: Option<List>,
    point: Point,
    segment: Segment,
    /// One bit for each key that has been read.
    seen_in_document: u8,
    seen_in_item: u8,
    /// The item's latest value.
    latest: Option<&'a str>,
}

fn blank_point() -> Point {
    Point::new(Position::default(), 1.0)
}

fn blank_segment() -> Segment {
    Segment::new(Position::default(), Position::default())
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, is_strict: bool) -> Self {
        Self {
            text,
            instance: Instance::default(),
            warnings: Vec::new(),
            unknown_keys: Vec::new(),
            possible_weights: Vec::new(),
            weighted: 0,
            unweighted: Vec::new(),
            is_strict,
            failure: None,
            may_be_tables: false,
            list: None,
            point: blank_point(),
            segment: blank_segment(),
            seen_in_document: 0,
            seen_in_item: 0,
            latest: None,
        }
    }

    fn finish(mut self) -> Document {
        if self.weighted > 0 {
            self.possible_weights.clear();
            let cause =
                |first| format!("point {first}: {}", field::missing_weights(self.unweighted.len()));
            self.warnings.extend(self.unweighted.first().map(cause));
        }
        let Self { instance, warnings, possible_weights, .. } = self;
        Document { instance, warnings, possible_weights }
    }

    fn keys(&self) -> &'static [&'static str] {
        match self.list {
            None => DOCUMENT_KEYS,
            Some(List::Points) => POINT_KEYS,
            Some(List::Segments) => SEGMENT_KEYS,
        }
    }

    fn subject(&self) -> String {
        match self.list {
            None => "the instance".into(),
            Some(List::Points) => format!("point {}", self.instance.points.len()),
            Some(List::Segments) => format!("segment {}", self.instance.segments.len()),
        }
    }

    fn error_at(&self, offset: usize, cause: String) -> Error {
        let (line, column) = line_and_column(self.text, offset);
        Error::input(format!("{} (line {line}, column {column})", self.subject()), cause)
    }

    fn fail(&mut self, cause: String) -> Stop {
        self.failure = Some(match self.latest {
            Some(raw) => self.error_at(raw.as_ptr().addr() - self.text.as_ptr().addr(), cause),
            None => Error::input(self.subject(), cause),
        });
        Stop
    }

    fn stop_with(&mut self, failure: Error) -> Stop {
        self.failure = Some(failure);
        Stop
    }

    fn syntax_error(&self, error: &serde_json::Error) -> Error {
        let message = error.to_string();
        let message = message.rsplit_once(" at line ").map_or(&*message, |(before, _)| before);
        let cause = match message.rsplit_once(", expected ") {
            _ if error.is_eof() => "the JSON ends too early; the file may be cut off".into(),
            Some((_, expected)) if error.is_data() => format!("expected {expected}"),
            _ => format!("this is not valid JSON: {message}"),
        };
        let lines_before = self.text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let line_start: usize = lines_before.map(str::len).sum();
        self.error_at(line_start + error.column().saturating_sub(1), cause)
    }

    /// Whether the key is a known one.
    fn note_key(&mut self, key: &str) -> Result<bool, Stop> {
        let Some(index) = self.keys().iter().position(|&known| known == key) else {
            return Ok(false);
        };
        let seen =
            if self.list.is_some() { &mut self.seen_in_item } else { &mut self.seen_in_document };
        if *seen & 1 << index != 0 {
            return Err(self.fail(format!("{key:?} is given twice")));
        }
        *seen |= 1 << index;
        Ok(true)
    }

    fn warn_of_unknown(&mut self, key: &str, raw: &str) {
        let number = match self.list {
            Some(List::Points) => value::unquoted(raw),
            None => raw.strip_prefix('[').unwrap_or_default().trim_start(),
            Some(List::Segments) => "",
        };
        if number.starts_with(|c: char| c.is_ascii_digit())
            && self.possible_weights.len() < MAX_UNKNOWN_KEYS
            && self.possible_weights.iter().all(|known| known != key)
        {
            self.possible_weights.push(key.into());
        }
        let is_new = || !self.unknown_keys.iter().any(|(list, k)| *list == self.list && k == key);
        if self.unknown_keys.len() < MAX_UNKNOWN_KEYS && is_new() {
            self.unknown_keys.push((self.list, key.into()));
            self.warnings.push(format!(
                "the unknown key {} was ignored, first in {}; the keys there are {}",
                Quoted(key),
                self.subject(),
                self.keys().join(", ")
            ));
        }
    }

    fn store(&mut self, key: &str, raw: &str) -> Result<(), &'static str> {
        match key {
            "x" => self.point.at.x = value::coord(raw)?,
            "y" => self.point.at.y = value::coord(raw)?,
            "weight" => match value::unquoted(raw) {
                gap if !self.is_strict && (gap.is_empty() || field::is_placeholder(gap)) => {
                    self.unweighted.push(self.instance.points.len());
                }
                number => {
                    self.point.weight = field::real(number)?;
                    self.weighted += 1;
                }
            },
            "label" => self.point.label = value::text(raw)?,
            "mass" => {
                let text = value::text(raw).map_err(|_| "is not a number or a fraction")?;
                self.point.mass = text.map(|text| field::mass(text.trim())).transpose()?;
            }
            "from" => self.segment.from = value::position(raw)?,
            "to" => self.segment.to = value::position(raw)?,
            "line" => self.segment.line = value::flag(raw)?,
            "group" => self.segment.group = value::text(raw)?,
            "title" => self.instance.title = value::text(raw)?.unwrap_or_default(),
            "notes" => self.instance.notes = value::text(raw)?.unwrap_or_default(),
            "version" if field::real(value::unquoted(raw)) != Ok(VERSION.into()) => {
                return Err("is not a known version; write 1");
            }
            _ => {}
        }
        Ok(())
    }
}

impl<'a> Listener<'a> for Reader<'a> {
    fn open_list(&mut self, key: &str) -> Result<Option<List>, Stop> {
        let list = match key {
            "points" => List::Points,
            "segments" => List::Segments,
            _ => return Ok(None),
        };
        self.latest = None;
        self.note_key(key)?;
        self.list = Some(list);
        Ok(self.list)
    }

    fn close_list(&mut self) {
        self.list = None;
    }

    fn value(&mut self, key: &str, raw: &'a str) -> Result<(), Stop> {
        self.latest = Some(raw);
        let stored = if self.note_key(key)? {
            self.store(key, raw)
        } else {
            self.warn_of_unknown(key, raw);
            value::check_depth(raw)
        };
        stored.map_err(|cause| {
            self.may_be_tables = matches!(key, "from" | "to") && raw.starts_with('{');
            self.fail(format!(
                "the value {} of {} {cause}",
                Quoted(value::unquoted(raw)),
                Quoted(key)
            ))
        })?;
        // Checked here so that the message points at the value.
        match key {
            "weight" | "mass" => self.point.check().map_err(|cause| self.fail(cause)),
            _ => Ok(()),
        }
    }

    fn close_item(&mut self) -> Result<(), Stop> {
        if let Some(cause) = missing_key(self.keys(), self.seen_in_item) {
            self.may_be_tables = self.unknown_keys.iter().any(|(list, _)| *list == self.list);
            return Err(self.fail(cause));
        }
        let added = if self.list == Some(List::Points) {
            field::add_point(&mut self.instance, std::mem::replace(&mut self.point, blank_point()))
        } else {
            self.segment.check().map_err(|cause| self.fail(cause))?;
            let segment = std::mem::replace(&mut self.segment, blank_segment());
            field::add_segment(&mut self.instance, segment)
        };
        (self.seen_in_item, self.latest) = (0, None);
        added.map_err(|failure| self.stop_with(failure))
    }
}

/// Skips everything but the outermost "version".
struct VersionOnly<'a>(Option<&'a str>);

impl<'a> Listener<'a> for VersionOnly<'a> {
    fn open_list(&mut self, _: &str) -> Result<Option<List>, Stop> {
        Ok(None)
    }

    fn close_list(&mut self) {}

    fn value(&mut self, key: &str, raw: &'a str) -> Result<(), Stop> {
        if key == "version" {
            self.0 = Some(raw);
            return Err(Stop);
        }
        Ok(())
    }

    fn close_item(&mut self) -> Result<(), Stop> {
        Ok(())
    }
}
