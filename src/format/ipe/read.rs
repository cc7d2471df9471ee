//! Reads the objects that one view of one page shows, and reports what it left out.

use std::collections::BTreeSet;

use super::clip::{Clip, MOST_SIDES};
use super::matrix::{Matrix, Place, numbers};
use super::pages::{Document, Page, View, is_filled_area};
use super::path::straight_pieces;
use super::xml::{self, Element, Spot, Visitor};
use crate::error::Error;
use crate::format::field::{self, Quoted};
use crate::format::gaps;
use crate::format::link::Link;
use crate::format::reading::Reading;
use crate::geometry::snap::Slack;
use crate::instance::{Instance, Point, Segment};
use crate::words::{count, listed};

/// More hidden layers than this are not named.
const MOST_NAMED: usize = 6;

pub fn read(text: &str, reading: &mut Reading) -> Result<Instance, Error> {
    let document = Document::parse(text)?;
    reading.pages = document.summary();
    let [page, view] = document.choose(&reading.options)?;
    reading.page_and_view = Some([page + 1, view + 1]);
    let (pages, views) = (document.pages.len(), reading.pages[page].views.len());
    if pages > 1 || views > 1 {
        reading.warn(format!(
            "only view {} of {views} on page {} of {pages} was read",
            view + 1,
            page + 1
        ));
    }
    let page = &document.pages[page];
    if let Some(link) = &page.stamp {
        return stamped(link, reading);
    }
    let mut drawing = Drawing {
        page,
        view: page.view(view),
        layer: 0,
        open: Vec::new(),
        clips: Vec::new(),
        path: String::new(),
        found: Found::default(),
    };
    xml::walk(text, &mut drawing)?;
    Ok(Instance { title: document.title.clone(), ..drawing.found.report(page, reading) })
}

fn stamped(link: &str, reading: &mut Reading) -> Result<Instance, Error> {
    const FIGURE: &str = "this is a figure that hitseg exported";
    if link.is_empty() {
        let cause = format!("{FIGURE}, without its instance; open the JSON or CSV instead");
        return Err(Error::input("the file", cause));
    }
    reading.warn(format!(
        "{FIGURE}: the instance stored in it was opened, without any change made in Ipe"
    ));
    Ok(Link::decode(link)?.instance)
}

/// What an element that is still open is to us.
#[derive(Clone, Copy)]
enum Open {
    Page,
    /// With the map from its objects' coordinates to the page's, and whether it has a clip.
    Group(Matrix, bool),
    Path(Matrix),
    Notes,
    Skipped,
}

struct Drawing<'a> {
    page: &'a Page,
    view: &'a View,
    /// Of the latest object of the page.
    layer: usize,
    open: Vec<Open>,
    /// Of the open groups.
    clips: Vec<Clip>,
    /// The text of the open path.
    path: String,
    found: Found,
}

#[derive(Default)]
struct Found {
    instance: Instance,
    slack: Slack,
    /// Nouns, and how many of each.
    skipped: Vec<(&'static str, usize)>,
    hidden_objects: usize,
    hidden_layers: BTreeSet<usize>,
    clipped: usize,
    ignored_clips: usize,
}

impl Visitor for Drawing<'_> {
    fn open(&mut self, element: &Element, _: usize) -> Result<(), Error> {
        let is_page = matches!(element.name(), "page" | "ipeselection");
        let opened = match (self.open.last(), element.name()) {
            _ if is_page && element.spot.offset == self.page.offset => Open::Page,
            (Some(Open::Page), "notes") => Open::Notes,
            (_, "layer" | "view" | "bitmap" | "pagevariant") => Open::Skipped,
            (_, name) if name.starts_with("x-") => Open::Skipped,
            (Some(Open::Page), _) => {
                self.layer = self.page.layers.of(element, self.layer)?;
                match self.view.layers.get(&self.layer) {
                    Some(&transform) => self.open_object(element, transform)?,
                    None => self.found.hide(self.layer),
                }
            }
            (Some(&Open::Group(outer, _)), _) => self.open_object(element, outer)?,
            _ => Open::Skipped,
        };
        self.open.push(opened);
        Ok(())
    }

    fn text(&mut self, words: &str) {
        match self.open.last() {
            Some(Open::Path(_)) => self.path.push_str(words),
            Some(Open::Notes) => self.found.instance.notes.push_str(&words.replace("\r\n", "\n")),
            _ => {}
        }
    }

    fn close(&mut self, spot: Spot) -> Result<(), Error> {
        match self.open.pop() {
            Some(Open::Group(_, true)) => _ = self.clips.pop(),
            Some(Open::Path(matrix)) => {
                let mut added = Ok(());
                let curved = straight_pieces(&self.path, matrix, &mut |ends| {
                    added = self.found.add_segment(ends, &self.clips);
                    added.is_ok()
                });
                self.found.skip("curve", curved.map_err(|cause| spot.error(cause))?);
                self.path.clear();
                added?;
            }
            _ => {}
        }
        Ok(())
    }
}

impl Drawing<'_> {
    fn open_object(&mut self, element: &Element, outer: Matrix) -> Result<Open, Error> {
        let here = |cause| element.spot.error(cause);
        let own = element.get("matrix")?.map(|text| Matrix::parse(&text)).transpose();
        let matrix = own.map_err(here)?.map_or(outer, |own| outer.after(own));
        let restricted = matrix.restricted(&element.get("transformations")?.unwrap_or_default());
        Ok(match element.name() {
            "group" => {
                let clip = element.get("clip")?;
                let is_clipped = clip.map_or(Ok(false), |text| self.clip(&text, restricted));
                Open::Group(restricted, is_clipped.map_err(here)?)
            }
            "path" if is_filled_area(element)? => self.found.skip("filled area", 1),
            "path" => Open::Path(restricted),
            "use" if element.get("name")?.is_some_and(|name| self.is_mark(&name)) => {
                let at = element.get("pos")?.map_or(Ok([0.0; 2]), |at| numbers(&at, "position"));
                // The restriction is on a mark's shape, not on its place.
                let place = at.and_then(|at| matrix.place(at)).map_err(here)?;
                self.found.add_point(place, &self.clips)?;
                Open::Skipped
            }
            "use" => self.found.skip("other symbol", 1),
            "text" => self.found.skip("text object", 1),
            "image" => self.found.skip("image", 1),
            _ => self.found.skip("unknown element", 1),
        })
    }

    fn is_mark(&self, symbol: &str) -> bool {
        self.view.symbols.get(symbol).map_or(symbol, String::as_str).starts_with("mark/")
    }

    /// Returns whether the path could be followed.
    fn clip(&mut self, path: &str, matrix: Matrix) -> Result<bool, String> {
        let room = MOST_SIDES - self.clips.iter().map(|clip| clip.sides.len()).sum::<usize>();
        let clip = Clip::parse(path, matrix)?.filter(|clip| clip.sides.len() <= room);
        let is_followed = clip.is_some();
        self.found.ignored_clips += usize::from(!is_followed);
        self.clips.extend(clip);
        Ok(is_followed)
    }
}

impl Found {
    fn add_point(&mut self, place: Place, clips: &[Clip]) -> Result<(), Error> {
        if !clips.iter().all(|clip| clip.shows(place)) {
            self.clipped += 1;
            return Ok(());
        }
        self.slack.add_point(place.slack);
        field::add_point(&mut self.instance, Point::new(place.at, 1.0))
    }

    fn add_segment(&mut self, ends: [Place; 2], clips: &[Clip]) -> Result<(), Error> {
        let cut = |parts: Vec<_>, clip: &Clip| parts.iter().flat_map(|&p| clip.cut(p)).collect();
        let parts = clips.iter().fold(vec![ends], cut);
        self.clipped += usize::from(parts != [ends]);
        parts.into_iter().try_for_each(|[from, to]| {
            self.slack.add_segment(from.slack.max(to.slack));
            field::add_segment(&mut self.instance, Segment::new(from.at, to.at))
        })
    }

    fn skip(&mut self, noun: &'static str, how_many: usize) -> Open {
        match self.skipped.iter_mut().find(|(known, _)| *known == noun) {
            Some((_, total)) => *total += how_many,
            None if how_many > 0 => self.skipped.push((noun, how_many)),
            None => {}
        }
        Open::Skipped
    }

    fn hide(&mut self, layer: usize) -> Open {
        self.hidden_objects += 1;
        self.hidden_layers.insert(layer);
        Open::Skipped
    }

    fn report(mut self, page: &Page, reading: &mut Reading) -> Instance {
        if self.hidden_objects > 0 {
            let hidden = page.layers.names().filter(|(_, n)| self.hidden_layers.contains(n));
            let mut names: Vec<_> =
                hidden.take(MOST_NAMED).map(|(name, _)| Quoted(name).to_string()).collect();
            let (objects, layers) =
                (count(self.hidden_objects, "object"), self.hidden_layers.len());
            names.extend((layers > MOST_NAMED).then(|| format!("{} more", layers - MOST_NAMED)));
            let plural = if layers == 1 { "" } else { "s" };
            reading
                .warn(format!("left out {objects} on the hidden layer{plural} {}", listed(&names)));
        }
        if self.clipped > 0 {
            let objects = count(self.clipped, "object");
            reading.warn(format!("left out what a clipping path hides of {objects}"));
        }
        if self.ignored_clips > 0 {
            reading.warn(format!(
                "ignored {} with splines, arcs or very many sides, so more was read than Ipe shows",
                count(self.ignored_clips, "clipping path")
            ));
        }
        if !self.skipped.is_empty() {
            let list: Vec<_> = self.skipped.iter().map(|&(noun, n)| count(n, noun)).collect();
            let list = list.join(", ");
            reading.warn(format!("skipped {list}: only marks and straight paths are read"));
        }
        if let Some(moves) = gaps::close(&mut self.instance, &self.slack) {
            reading.warn(format!("to undo Ipe's rounding to six digits, {moves}"));
        }
        if self.instance.points.is_empty() {
            reading.warn("the drawing has no marks; in Ipe, make points with the mark tool".into());
        }
        self.instance
    }
}
