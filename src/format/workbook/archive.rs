//! Walks the XML files in a zip archive, without holding any of them.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{BufReader, Cursor, Read};

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::failure::{Outcome, damaged};

const MAX_UNPACKED_BYTES: u64 = 1 << 30;
const MAX_DEPTH: usize = 200;

/// Names are without their prefixes, which every program may choose for itself.
pub enum Step<'a> {
    Open(&'a str, Tag<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    pub fn get(&self, name: &str) -> Option<Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        // The check for a repeated attribute takes quadratic time.
        attributes.with_checks(false);
        let named = attributes.map_while(Result::ok).find(|own| local(own.key.0) == name);
        named.map(|attribute| match attribute.value.contains('&') {
            true => unescape(&attribute.value).unwrap_or_default().into_owned().into(),
            false => attribute.value,
        })
    }

    pub fn text(&self, name: &str) -> String {
        self.get(name).unwrap_or_default().into()
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.get(name).map(|value| matches!(value.trim(), "1" | "true"))
    }
}

fn local(name: &str) -> &str {
    name.rsplit_once(':').map_or(name, |(_, local)| local)
}

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    places: HashMap<String, usize>,
    /// The sizes in the archive's directory may be false.
    bytes_left: u64,
}

/// Programs differ in the case and the slashes of a path.
fn key(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Outcome<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let named = |place| Some((key(&zip.name_for_index(place)?.ok()?), place));
        let places = (0..zip.len()).filter_map(named).collect();
        Ok(Self { zip, places, bytes_left: MAX_UNPACKED_BYTES })
    }

    pub fn has(&self, path: &str) -> bool {
        self.places.contains_key(&key(path))
    }

    pub fn walk(&mut self, path: &str, visit: &mut dyn FnMut(Step) -> Outcome<()>) -> Outcome<()> {
        let place = self.places.get(&key(path)).ok_or_else(|| damaged(format!("no {path}")))?;
        let mut file = self.zip.by_index(*place).map_err(damaged)?.take(self.bytes_left);
        let outcome = walk(path, &mut file, visit);
        self.bytes_left = file.limit();
        if self.bytes_left == 0 {
            return Err(format!(
                "it is too large: the limit is {MAX_UNPACKED_BYTES} bytes unpacked"
            ));
        }
        outcome
    }
}

fn walk(
    path: &str,
    file: &mut dyn Read,
    visit: &mut dyn FnMut(Step) -> Outcome<()>,
) -> Outcome<()> {
    let mut reader = Reader::from_reader(BufReader::new(file));
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut depth) = (Vec::new(), 0);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer);
        match event.map_err(|cause| damaged(format!("{path}: {cause}")))? {
            Event::Start(_) if depth == MAX_DEPTH => {
                return Err(damaged(format!("{path} is nested more than {MAX_DEPTH} deep")));
            }
            Event::Start(tag) => {
                depth += 1;
                visit(Step::Open(local(tag.name().0), Tag(&tag)))?;
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Step::Close(local(tag.name().0)))?;
            }
            Event::Text(words) => visit(Step::Text(&words))?,
            Event::CData(words) => visit(Step::Text(&words))?,
            Event::GeneralRef(name) => {
                visit(Step::Text(&unescape(&format!("&{};", &*name)).unwrap_or_default()))?;
            }
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(damaged(format!("{path} ends too early"))),
            _ => {}
        }
    }
}
