//! One level of a JSON value, with what is inside it left as text.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::instance::{MAX_POINTS, MAX_SEGMENTS};

/// Just enough to pass a limit on points or segments, and be told so.
const MOST_ENTRIES: usize = MAX_POINTS + MAX_SEGMENTS + 1;

/// In the order of the text. A list's keys are empty.
#[derive(Default)]
pub struct Entries<'a>(pub Vec<(String, &'a str)>);

impl<'a> Entries<'a> {
    /// `None` unless it is a well-formed object or list.
    pub fn of(raw: &'a str) -> Option<Self> {
        serde_json::from_str(raw).ok()
    }

    /// The values of a text that has several, as in JSON Lines.
    pub fn of_lines(text: &'a str) -> Option<Self> {
        let values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
        let entries = values.take(MOST_ENTRIES).map(|raw| Some((String::new(), raw.ok()?.get())));
        entries.collect::<Option<_>>().map(Self)
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.0.iter().find(|(own, _)| own.eq_ignore_ascii_case(key)).map(|&(_, raw)| raw)
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(key, _)| key.as_str())
    }

    pub fn values(&self) -> impl Iterator<Item = &'a str> {
        self.0.iter().map(|&(_, raw)| raw)
    }
}

impl<'a> Deserialize<'a> for Entries<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'a> Entries<'a> {
    fn push<E: Error>(&mut self, key: String, raw: &'a RawValue) -> Result<(), E> {
        self.0.push((key, raw.get()));
        if self.0.len() > MOST_ENTRIES { Err(E::custom("too many")) } else { Ok(()) }
    }
}

impl<'a> Visitor<'a> for Entries<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_seq<S: SeqAccess<'a>>(mut self, mut items: S) -> Result<Self, S::Error> {
        while let Some(raw) = items.next_element()? {
            self.push(String::new(), raw)?;
        }
        Ok(self)
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut entries: M) -> Result<Self, M::Error> {
        while let Some((key, raw)) = entries.next_entry()? {
            self.push(key, raw)?;
        }
        Ok(self)
    }
}
