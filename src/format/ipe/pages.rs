//! A document's pages with their layers and views, and the choice of one view.

use std::collections::BTreeMap;

use super::FIGURE_STAMP;
use super::matrix::Matrix;
use super::xml::{self, Element, Spot, Visitor};
use crate::error::Error;
use crate::format::field::Quoted;
use crate::format::reading::{PageSummary, ReadOptions};
use crate::words::count;

/// The first version of Ipe 7's format.
const OLDEST_VERSION: u32 = 70_000;

#[derive(Default)]
pub struct Page {
    /// Where its tag starts.
    pub offset: usize,
    title: String,
    pub layers: Layers,
    views: Vec<View>,
    /// For each layer that holds anything.
    contents: BTreeMap<usize, Contents>,
    /// The link in a figure that hitseg exported.
    pub stamp: Option<String>,
}

/// They are numbered in the order of their definitions.
#[derive(Default)]
pub struct Layers(BTreeMap<String, usize>);

impl Layers {
    /// The layer of an object of the page. Without a known one, it is the one before it's.
    pub fn of(&self, object: &Element, previous: usize) -> Result<usize, Error> {
        Ok(object.get("layer")?.and_then(|name| self.0.get(&name).copied()).unwrap_or(previous))
    }

    pub fn names(&self) -> impl Iterator<Item = (&str, usize)> {
        self.0.iter().map(|(name, &number)| (name.as_str(), number))
    }
}

#[derive(Default)]
pub struct View {
    name: String,
    /// The visible layers, each with its transformation.
    pub layers: BTreeMap<usize, Matrix>,
    /// Symbols that it draws in place of others.
    pub symbols: BTreeMap<String, String>,
}

#[derive(Clone, Copy, Default)]
struct Contents {
    has_marks: bool,
    has_segments: bool,
}

#[derive(Default)]
pub struct Document {
    pub title: String,
    pub pages: Vec<Page>,
    /// The depth of the open page's objects.
    object_depth: Option<usize>,
    depth: usize,
    layer: usize,
    is_in_path: bool,
}

pub fn is_filled_area(path: &Element) -> Result<bool, Error> {
    Ok(path.get("fill")?.is_some() && path.get("stroke")?.is_none())
}

impl Document {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let mut document = Self::default();
        xml::walk(text, &mut document)?;
        if document.pages.is_empty() {
            document.pages.push(Page::default());
        }
        for page in document.pages.iter_mut().filter(|page| page.views.is_empty()) {
            let all = (0..page.layers.0.len().max(1)).map(|layer| (layer, Matrix::IDENTITY));
            page.views.push(View { layers: all.collect(), ..View::default() });
        }
        Ok(document)
    }

    pub fn summary(&self) -> Vec<PageSummary> {
        let names = |page: &Page| page.views.iter().map(|view| view.name.clone()).collect();
        let summary = |page: &Page| PageSummary { title: page.title.clone(), views: names(page) };
        self.pages.iter().map(summary).collect()
    }

    /// From 0. Unless they are given: the first page that is not blank, and its first view that
    /// shows both marks and segments, or else either.
    pub fn choose(&self, options: &ReadOptions) -> Result<[usize; 2], Error> {
        let given = |name: &'static str, number: Option<usize>, owner: &str, total: usize| {
            let cause = |n| format!("there is no {name} {n}: {owner} has {}", count(total, name));
            match number {
                Some(n) if !(1..=total).contains(&n) => Err(Error::option(name, cause(n))),
                _ => Ok(number.map(|n| n - 1)),
            }
        };
        let is_drawn_on = |page: &Page| !page.contents.is_empty() || page.stamp.is_some();
        let number = given("page", options.page, "the document", self.pages.len())?;
        let number = number.or_else(|| self.pages.iter().position(is_drawn_on)).unwrap_or(0);
        let Page { views, contents, .. } = &self.pages[number];
        let lacks = |view: &View| {
            let shown = || view.layers.keys().filter_map(|layer| contents.get(layer));
            u8::from(!shown().any(|c| c.has_marks)) + u8::from(!shown().any(|c| c.has_segments))
        };
        let view = given("view", options.view, &format!("page {}", number + 1), views.len())?;
        let view = view.or_else(|| (0..views.len()).min_by_key(|&view| lacks(&views[view])));
        Ok([number, view.unwrap_or(0)])
    }

    fn open_root(&mut self, root: &Element) -> Result<(), Error> {
        let version = root.get("version")?.and_then(|version| version.parse().ok());
        let cause = match root.name() {
            "ipe" if version.is_some_and(|v: u32| (60_000..OLDEST_VERSION).contains(&v)) => {
                "this drawing is from Ipe 6; convert it with ipe6upgrade".into()
            }
            "ipe" | "ipepage" => return Ok(()),
            "ipeselection" => return self.open_page(root, 0),
            "ipestyle" => "this is an Ipe style sheet, which holds no drawing".into(),
            "Workbook" | "office:document" => {
                "this is a workbook as plain XML; save it as .xlsx, .ods or CSV".into()
            }
            name => format!("this is a document of the kind {}, not Ipe's", Quoted(name)),
        };
        Err(root.spot.error(cause))
    }

    fn open_page(&mut self, page: &Element, depth: usize) -> Result<(), Error> {
        let title = page.get("title")?.unwrap_or_default();
        self.pages.push(Page { offset: page.spot.offset, title, ..Page::default() });
        (self.object_depth, self.layer) = (Some(depth + 1), 0);
        Ok(())
    }
}

impl Page {
    pub fn view(&self, number: usize) -> &View {
        &self.views[number]
    }

    /// Takes in a layer, a view or a part of one.
    fn define(&mut self, element: &Element) -> Result<(), Error> {
        let get = |name| element.get(name).map(Option::unwrap_or_default);
        let layers = &mut self.layers.0;
        // Ipe gives a page without layers this one.
        let number = |name: &str| layers.get(name).copied().or((layers.is_empty()).then_some(0));
        match (element.name(), self.views.last_mut()) {
            ("layer", _) => {
                let next = layers.len();
                layers.entry(get("name")?).or_insert(next);
            }
            ("view", _) => {
                let visible = get("layers")?;
                let visible = visible.split_ascii_whitespace().filter_map(number);
                let layers = visible.map(|layer| (layer, Matrix::IDENTITY)).collect();
                self.views.push(View { name: get("name")?, layers, ..View::default() });
            }
            ("transform", Some(view)) => {
                let matrix = Matrix::parse(&get("matrix")?).map_err(|c| element.spot.error(c))?;
                if let Some(own) = number(&get("layer")?).and_then(|n| view.layers.get_mut(&n)) {
                    *own = matrix;
                }
            }
            ("map", Some(view)) if get("kind")? == "symbol" => {
                view.symbols.insert(get("from")?, get("to")?);
            }
            _ => {}
        }
        Ok(())
    }
}

impl Visitor for Document {
    fn open(&mut self, element: &Element, depth: usize) -> Result<(), Error> {
        (self.depth, self.is_in_path) = (depth + 1, false);
        let (Some(object_depth), Some(page)) = (self.object_depth, self.pages.last_mut()) else {
            match (depth, element.name()) {
                (0, _) => self.open_root(element)?,
                (1, "info") => self.title = element.get("title")?.unwrap_or_default(),
                (1, "page") => self.open_page(element, depth)?,
                _ => {}
            }
            return Ok(());
        };
        page.define(element)?;
        if depth == object_depth {
            self.layer = page.layers.of(element, self.layer)?;
        }
        if let Some(link) =
            element.get("custom")?.as_deref().and_then(|c| c.strip_prefix(FIGURE_STAMP))
        {
            page.stamp = Some(link.into());
        }
        match element.name() {
            "use" if element.get("name")?.is_some_and(|name| name.starts_with("mark/")) => {
                page.contents.entry(self.layer).or_default().has_marks = true;
            }
            "path" => self.is_in_path = !is_filled_area(element)?,
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, words: &str) {
        if let Some(page) = self.pages.last_mut()
            && self.is_in_path
            && words.contains('l')
        {
            page.contents.entry(self.layer).or_default().has_segments = true;
        }
    }

    fn close(&mut self, _: Spot) -> Result<(), Error> {
        self.object_depth = self.object_depth.filter(|&depth| depth < self.depth);
        (self.depth, self.is_in_path) = (self.depth.saturating_sub(1), false);
        Ok(())
    }
}
