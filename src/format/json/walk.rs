//! Streams a document's values, unparsed, so that numbers stay exact and no tree is built.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

/// The two lists of an instance.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Points,
    Segments,
}

/// Ends the walk; the listener keeps the reason.
pub struct Stop;

/// Values are slices of the document, which also tells where they are.
pub trait Listener<'a> {
    /// The list that this key of the outermost object holds, if it is to be walked.
    fn open_list(&mut self, key: &str) -> Result<Option<List>, Stop>;
    fn close_list(&mut self);
    fn value(&mut self, key: &str, raw: &'a str) -> Result<(), Stop>;
    fn close_item(&mut self) -> Result<(), Stop>;
}

pub fn walk<'a>(text: &'a str, listener: &mut dyn Listener<'a>) -> serde_json::Result<()> {
    let mut deserializer = serde_json::Deserializer::from_str(text);
    Walk { level: Level::Document, listener }.deserialize(&mut deserializer)?;
    deserializer.end()
}

#[derive(Clone, Copy)]
enum Level {
    Document,
    List(List),
    Item(List),
}

struct Walk<'l, 'a> {
    level: Level,
    listener: &'l mut dyn Listener<'a>,
}

fn stopped<E: de::Error>(_: Stop) -> E {
    E::custom("stopped")
}

impl<'a> DeserializeSeed<'a> for Walk<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.level {
            Level::List(_) => deserializer.deserialize_seq(self),
            Level::Document | Level::Item(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'a> Visitor<'a> for Walk<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.level {
            Level::Document => r#"an object with "points" and "segments""#,
            Level::List(List::Points) => r#""points" to be a list"#,
            Level::List(List::Segments) => r#""segments" to be a list"#,
            Level::Item(List::Points) => r#"an object such as {"x": 0, "y": 0}"#,
            Level::Item(List::Segments) => r#"an object such as {"from": [0, 0], "to": [1, 0]}"#,
        })
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut items: S) -> Result<(), S::Error> {
        let Self { level: Level::List(list), listener } = self else { return Err(stopped(Stop)) };
        while items.next_element_seed(Walk { level: Level::Item(list), listener })?.is_some() {
            listener.close_item().map_err(stopped)?;
        }
        listener.close_list();
        Ok(())
    }

    fn visit_map<M: MapAccess<'a>>(self, mut entries: M) -> Result<(), M::Error> {
        let Self { level, listener } = self;
        while let Some(Key(key)) = entries.next_key()? {
            let list = match level {
                Level::Document => listener.open_list(&key).map_err(stopped)?,
                _ => None,
            };
            if let Some(list) = list {
                entries.next_value_seed(Walk { level: Level::List(list), listener })?;
            } else {
                listener.value(&key, entries.next_value::<&RawValue>()?.get()).map_err(stopped)?;
            }
        }
        Ok(())
    }
}

/// Borrowed unless it has escapes.
#[derive(serde::Deserialize)]
#[serde(transparent)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);
