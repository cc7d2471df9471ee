//! Walks the document's objects, and reports what it skipped.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::FIGURE_STAMP;
use super::path::{Matrix, numbers, straight_pieces};
use crate::error::Error;
use crate::format::field::{self, Quoted, line_and_column};
use crate::format::link::Link;
use crate::instance::{Instance, Point};
use crate::words::count;

/// Groups nest a few deep in any real drawing.
const MAX_DEPTH: usize = 200;

pub fn read(text: &str) -> Result<(Instance, Vec<String>), Error> {
    let mut drawing = Drawing { text, ..Drawing::default() };
    let mut reader = Reader::from_str(text);
    loop {
        drawing.offset = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|cause| {
            drawing.offset = reader.error_position() as usize;
            drawing.error(format!("this is not valid XML: {cause}"))
        })?;
        match event {
            Event::Start(element) => drawing.open(&element)?,
            Event::Empty(element) => drawing.open(&element).and_then(|()| drawing.close())?,
            Event::End(_) => drawing.close()?,
            Event::Text(words) => drawing.collect(&words),
            Event::CData(words) => drawing.collect(&words),
            Event::GeneralRef(name) => {
                drawing.collect(&unescape(&format!("&{};", &*name)).unwrap_or_default());
            }
            Event::Eof => return drawing.finish(),
            _ => {}
        }
    }
}

/// What an element that is still open is to us.
#[derive(Clone, Copy)]
enum Open {
    Root,
    /// A page or a group, with the map from its objects' coordinates to the page's.
    Objects(Matrix),
    Path(Matrix),
    Notes,
    Skipped,
}

#[derive(Default)]
struct Drawing<'a> {
    text: &'a str,
    /// Where the latest tag starts.
    offset: usize,
    open: Vec<Open>,
    has_root: bool,
    /// The text of the open path.
    path: String,
    instance: Instance,
    /// Nouns, and how many of each.
    skipped: Vec<(&'static str, usize)>,
    stamp: Option<String>,
}

impl Drawing<'_> {
    fn error(&self, cause: String) -> Error {
        Error::input(format!("line {}", line_and_column(self.text, self.offset).0), cause)
    }

    fn attribute(&self, element: &BytesStart, name: &str) -> Result<Option<String>, Error> {
        let mut attributes = element.attributes();
        // The check for a repeated attribute takes quadratic time.
        for attribute in attributes.with_checks(false) {
            let attribute =
                attribute.map_err(|_| self.error("an attribute is malformed".into()))?;
            if attribute.key.0 == name {
                let value = &attribute.value;
                return Ok(Some(unescape(value).as_deref().unwrap_or(value).into()));
            }
        }
        Ok(None)
    }

    fn skip(&mut self, noun: &'static str, how_many: usize) -> Open {
        match self.skipped.iter_mut().find(|(known, _)| *known == noun) {
            Some((_, total)) => *total += how_many,
            None if how_many > 0 => self.skipped.push((noun, how_many)),
            None => {}
        }
        Open::Skipped
    }

    fn open(&mut self, element: &BytesStart) -> Result<(), Error> {
        if self.open.len() == MAX_DEPTH {
            return Err(Error::TooLarge { what: "levels of nesting", limit: MAX_DEPTH });
        }
        let is_blank = self.instance.points.is_empty() && self.instance.segments.is_empty();
        let opened = match (self.open.last(), element.name().0) {
            (None, "ipe" | "ipepage") => Open::Root,
            (None, "ipeselection") => Open::Objects(Matrix::IDENTITY),
            (None, name) => {
                let cause = format!("this is a document of the kind {}, not Ipe's", Quoted(name));
                return Err(self.error(cause));
            }
            (Some(Open::Root), "info") => {
                self.instance.title = self.attribute(element, "title")?.unwrap_or_default();
                Open::Skipped
            }
            (Some(Open::Root), "page") if is_blank => Open::Objects(Matrix::IDENTITY),
            (Some(Open::Root), "page") => self.skip("later page", 1),
            (Some(&Open::Objects(outer)), _) => self.open_object(element, outer)?,
            _ => Open::Skipped,
        };
        self.has_root = true;
        self.open.push(opened);
        Ok(())
    }

    fn open_object(&mut self, element: &BytesStart, outer: Matrix) -> Result<Open, Error> {
        let get = |name| self.attribute(element, name);
        let matrix = get("matrix")?.map_or(Ok(outer), |text| outer.after(&text));
        let matrix = matrix.map_err(|cause| self.error(cause))?;
        let custom = get("custom")?;
        if let Some(link) = custom.as_deref().and_then(|text| text.strip_prefix(FIGURE_STAMP)) {
            self.stamp = Some(link.into());
            return Ok(Open::Skipped);
        }
        Ok(match element.name().0 {
            "group" => Open::Objects(matrix),
            "path" if get("fill")?.is_some() && get("stroke")?.is_none() => {
                self.skip("filled area", 1)
            }
            "path" => Open::Path(matrix),
            "use" if get("name")?.is_some_and(|name| name.starts_with("mark/")) => {
                let at = get("pos")?.map_or(Ok([0.0; 2]), |text| numbers(&text, "position"));
                let at = at.and_then(|at| matrix.place(at)).map_err(|cause| self.error(cause))?;
                field::add_point(&mut self.instance, Point::new(at, 1.0))?;
                Open::Skipped
            }
            "use" => self.skip("other symbol", 1),
            "text" => self.skip("text object", 1),
            "image" => self.skip("image", 1),
            "notes" => Open::Notes,
            "layer" | "view" | "bitmap" => Open::Skipped,
            _ => self.skip("unknown element", 1),
        })
    }

    fn collect(&mut self, words: &str) {
        match self.open.last() {
            Some(Open::Path(_)) => self.path.push_str(words),
            Some(Open::Notes) => self.instance.notes.push_str(&words.replace("\r\n", "\n")),
            _ => {}
        }
    }

    fn close(&mut self) -> Result<(), Error> {
        let Some(Open::Path(matrix)) = self.open.pop() else { return Ok(()) };
        let mut added = Ok(());
        let curved = straight_pieces(&self.path, matrix, &mut |segment| {
            added = field::add_segment(&mut self.instance, segment);
            added.is_ok()
        });
        self.skip("curve", curved.map_err(|cause| self.error(cause))?);
        self.path.clear();
        added
    }

    fn finish(self) -> Result<(Instance, Vec<String>), Error> {
        if !self.open.is_empty() || !self.has_root {
            return Err(self.error("the XML ends too early; the file may be cut off".into()));
        }
        const FIGURE: &str = "this is a figure that hitseg exported";
        match self.stamp.as_deref() {
            Some("") => {
                let cause = format!("{FIGURE}, without its instance; open the JSON or CSV instead");
                return Err(Error::input("the file", cause));
            }
            Some(link) => {
                let warning = format!(
                    "{FIGURE}: the instance stored in it was opened, without any change made in Ipe"
                );
                return Ok((Link::decode(link)?.instance, vec![warning]));
            }
            None => {}
        }
        let mut warnings = Vec::new();
        if !self.skipped.is_empty() {
            let list: Vec<_> = self.skipped.iter().map(|&(noun, n)| count(n, noun)).collect();
            let list = list.join(", ");
            warnings.push(format!("skipped {list}: only marks and straight paths are read"));
        }
        if self.instance.points.is_empty() {
            warnings
                .push("the drawing has no marks; in Ipe, make points with the mark tool".into());
        }
        Ok((self.instance, warnings))
    }
}
