//! Walks a document's elements, and words what is wrong with them.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::error::Error;
use crate::format::field::line_and_column;

/// Groups nest a few deep in any real drawing.
const MAX_DEPTH: usize = 200;

/// Where a tag starts.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    text: &'a str,
    pub offset: usize,
}

impl Spot<'_> {
    pub fn error(self, cause: String) -> Error {
        Error::input(format!("line {}", line_and_column(self.text, self.offset).0), cause)
    }
}

pub struct Element<'a> {
    tag: BytesStart<'a>,
    pub spot: Spot<'a>,
}

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.tag.name().0
    }

    pub fn get(&self, name: &str) -> Result<Option<String>, Error> {
        let mut attributes = self.tag.attributes();
        // The check for a repeated attribute takes quadratic time.
        for attribute in attributes.with_checks(false) {
            let attribute =
                attribute.map_err(|_| self.spot.error("an attribute is malformed".into()))?;
            if attribute.key.0 == name {
                let value = &attribute.value;
                return Ok(Some(unescape(value).as_deref().unwrap_or(value).into()));
            }
        }
        Ok(None)
    }
}

pub trait Visitor {
    /// `depth` is 0 for the root.
    fn open(&mut self, element: &Element, depth: usize) -> Result<(), Error>;
    fn text(&mut self, words: &str);
    fn close(&mut self, spot: Spot) -> Result<(), Error>;
}

pub fn walk(text: &str, visitor: &mut dyn Visitor) -> Result<(), Error> {
    let (mut reader, mut depth, mut has_root) = (Reader::from_str(text), 0, false);
    reader.config_mut().expand_empty_elements = true;
    loop {
        let spot = Spot { text, offset: reader.buffer_position() as usize };
        let event = reader.read_event().map_err(|cause| {
            let spot = Spot { text, offset: reader.error_position() as usize };
            spot.error(format!("this is not valid XML: {cause}"))
        })?;
        match event {
            Event::Start(_) if depth == MAX_DEPTH => {
                return Err(Error::TooLarge { what: "levels of nesting", limit: MAX_DEPTH });
            }
            Event::Start(tag) => {
                visitor.open(&Element { tag, spot }, depth)?;
                (depth, has_root) = (depth + 1, true);
            }
            Event::End(_) => {
                visitor.close(spot)?;
                depth = depth.saturating_sub(1);
            }
            Event::Text(words) => visitor.text(&words),
            Event::CData(words) => visitor.text(&words),
            Event::GeneralRef(name) => {
                visitor.text(&unescape(&format!("&{};", &*name)).unwrap_or_default());
            }
            Event::Eof if depth == 0 && has_root => return Ok(()),
            Event::Eof => {
                return Err(spot.error("the XML ends too early; the file may be cut off".into()));
            }
            _ => {}
        }
    }
}
